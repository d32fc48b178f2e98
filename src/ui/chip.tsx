import { X } from 'lucide-react';
import { Button } from './button.tsx';
import styles from './chip.module.css';

interface ChipProps {
  readonly name: string;
  readonly onOpen: () => void;
  readonly onRemove: () => void;
}

/** A button that opens a saved item, with a second button that removes it. */
export const Chip = ({ name, onOpen, onRemove }: ChipProps) => (
  <span className={styles.chip}>
    <Button look="item" data-closes onClick={onOpen}>
      {name}
    </Button>
    <Button look="quiet" label={`Remove ${name}`} onClick={onRemove}>
      <X />
    </Button>
  </span>
);
