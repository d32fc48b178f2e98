import { useState } from 'react';
import { Button } from '../button.tsx';
import { Cluster } from '../layout.tsx';
import { TextInput } from './text-input.tsx';

interface NameFormProps {
  readonly label: string;
  /** The name that is used if the user types none. */
  readonly suggestion: string;
  readonly action?: string;
  readonly onSave: (name: string) => void;
}

export const LONGEST_NAME = 80;

export function NameForm({ label, suggestion, action = 'Save', onSave }: NameFormProps) {
  const [name, setName] = useState('');
  return (
    <form
      className="screen-only"
      onSubmit={(event) => {
        event.preventDefault();
        onSave(name.trim() || suggestion);
        setName('');
      }}
    >
      <Cluster fields>
        <TextInput
          label={label}
          size={22}
          maxLength={LONGEST_NAME}
          placeholder={suggestion}
          value={name}
          onText={setName}
        />
        <Button type="submit">{action}</Button>
      </Cluster>
    </form>
  );
}
