import { TextArea } from '../../../ui/fields/text-input.tsx';

interface TextToCopyProps {
  readonly label: string;
  readonly rows: number;
  readonly value: string;
}

/** A read-only field whose whole text is selected when it gets the focus. */
export const TextToCopy = (props: TextToCopyProps) => (
  <TextArea readOnly onFocus={({ target }) => target.select()} {...props} />
);
