import { useState } from 'react';
import { Button } from '../button.tsx';
import { Cluster, Stack } from '../layout.tsx';
import { Notice } from '../notice.tsx';
import { Select } from './choices.tsx';
import type { Parsed } from './field.tsx';
import { TextInput } from './text-input.tsx';

export interface FormField<Name extends string> {
  readonly name: Name;
  readonly label: string;
  readonly size?: number;
  readonly placeholder?: string;
  /** With these, the field is a drop-down list. */
  readonly options?: readonly (readonly [string, string])[];
}

interface RowFormProps<Name extends string, Value> {
  readonly label: string;
  readonly fields: readonly FormField<Name>[];
  readonly initial: Readonly<Record<Name, string>>;
  readonly action: string;
  readonly parse: (typed: Record<Name, string>) => Parsed<Value>;
  readonly onSubmit: (value: Value) => void;
}

/** Fields that are checked together. What was typed stays, so the next row is a small edit. */
export function RowForm<Name extends string, Value>({
  label,
  fields,
  initial,
  action,
  parse,
  onSubmit,
}: RowFormProps<Name, Value>) {
  const [typed, setTyped] = useState<Record<Name, string>>(initial);
  const [error, setError] = useState<string>();

  return (
    <form
      aria-label={label}
      className="screen-only"
      onSubmit={(event) => {
        event.preventDefault();
        const result = parse(typed);
        setError(result.ok ? undefined : result.error);
        if (result.ok) onSubmit(result.value);
      }}
    >
      <Stack tight>
        <Cluster fields>
          {fields.map(({ name, options, ...field }) => {
            const change = (text: string) => setTyped({ ...typed, [name]: text });
            return options ? (
              <Select<string>
                key={name}
                label={field.label}
                caption={field.label}
                value={typed[name]}
                options={options}
                onChange={change}
              />
            ) : (
              <TextInput key={name} {...field} value={typed[name]} onText={change} />
            );
          })}
          <Button look="primary" type="submit">
            {action}
          </Button>
        </Cluster>
        {error && <Notice tone="error">{error}</Notice>}
      </Stack>
    </form>
  );
}
