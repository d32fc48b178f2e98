import { Button } from '../button.tsx';
import { TextInput } from '../fields/text-input.tsx';
import { Cluster } from '../layout.tsx';

interface FilterBarProps {
  readonly filter: string;
  readonly placeholder: string;
  readonly onFilter: (text: string) => void;
  /** How many rows the filter leaves. */
  readonly count: number;
  /** Without it, there is nothing to remove. */
  readonly onRemove?: () => void;
}

/** Narrows a list, and removes what is left in it. */
export const FilterBar = ({ filter, placeholder, onFilter, count, onRemove }: FilterBarProps) => (
  <Cluster fields apart>
    <TextInput
      label="Filter"
      type="search"
      size={placeholder.length}
      placeholder={placeholder}
      value={filter}
      onText={onFilter}
    />
    <Button disabled={!onRemove} onClick={onRemove}>
      Remove {filter.trim() ? `these ${count.toLocaleString('en-US')}` : 'all'}
    </Button>
  </Cluster>
);
