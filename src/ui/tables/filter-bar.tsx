import { Button } from '../button.tsx';
import { TextInput } from '../fields/text-input.tsx';
import { Cluster } from '../layout.tsx';

interface FilterBarProps {
  readonly filter: string;
  readonly placeholder: string;
  readonly onFilter: (text: string) => void;
  /** How many rows the filter leaves. */
  readonly count: number;
  /** Removes the rows that match. Without it, there is no Remove button. */
  readonly onRemove?: () => void;
}

/** A field that filters a list, and a button that removes the matching rows. */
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
