import { useState } from 'react';
import { forgetKey, giveKey } from '../../../../sources/databento/page-requests.ts';
import type { RelayStatus } from '../../../../sources/databento/relay.ts';
import { disconnect } from '../../../../state/sources/connections.ts';
import { Button } from '../../../../ui/button.tsx';
import { Checkbox } from '../../../../ui/fields/choices.tsx';
import { TextInput } from '../../../../ui/fields/text-input.tsx';
import { Cluster, Stack } from '../../../../ui/layout.tsx';
import { Notice } from '../../../../ui/notice.tsx';
import { Hint } from '../../../../ui/text.tsx';
import type { SourceProps } from '../forms.ts';

const KEYS_PAGE = 'https://databento.com/portal/keys';

interface Props {
  readonly onStatus: (status: RelayStatus) => void;
}

/** Hands the key to the command. The page holds it only for as long as it is in this field. */
export function KeyForm({ onStatus }: Props) {
  const [key, setKey] = useState('');
  const [isRemembered, setRemembered] = useState(false);
  const [isTesting, setTesting] = useState(false);
  const [error, setError] = useState<string>();

  function send() {
    if (isTesting || !key.trim()) return;
    setTesting(true);
    setError(undefined);
    giveKey(key, isRemembered)
      .then(onStatus, (failure: unknown) => setError((failure as Error).message))
      .finally(() => setTesting(false));
  }

  // This is not a <form>, since a browser would then offer to save the key as a password.
  return (
    <Stack tight>
      <Cluster fields>
        <TextInput
          label="Databento key"
          autoFocus
          type="password"
          placeholder="db-…"
          size={34}
          value={key}
          onText={setKey}
          onKeyDown={(event) => event.key === 'Enter' && send()}
        />
        <Button look="primary" disabled={isTesting || !key.trim()} onClick={send}>
          {isTesting ? 'Testing the key…' : 'Use this key'}
        </Button>
      </Cluster>
      <Checkbox checked={isRemembered} onChange={setRemembered}>
        Remember it on this computer, in a file that only I can read
      </Checkbox>
      {error && <Notice tone="error">{error}</Notice>}
      <Hint>
        Copy it from{' '}
        <a href={KEYS_PAGE} target="_blank" rel="noreferrer">
          your Databento account
        </a>
        . The spreadboard command holds it, and it is never put in a backup or a link. You will see
        the price before anything is billed.
      </Hint>
    </Stack>
  );
}

type KeyOrigin = NonNullable<RelayStatus['key']>;

const WHERE_HELD: Record<KeyOrigin, string> = {
  environment: 'The command has your key from DATABENTO_API_KEY.',
  memory: 'The command holds your key until it stops.',
  file: 'The command remembers your key on this computer.',
};

export function HeldKey({ source, from, onStatus }: Props & SourceProps & { from: KeyOrigin }) {
  const [error, setError] = useState<string>();
  function forget() {
    disconnect(source.id);
    forgetKey().then(onStatus, (failure: unknown) => setError((failure as Error).message));
  }
  return (
    <>
      <Hint>
        {WHERE_HELD[from]}{' '}
        {from !== 'environment' && (
          <Button look="link" onClick={forget}>
            Forget the key
          </Button>
        )}
      </Hint>
      {error && <Notice tone="error">{error}</Notice>}
    </>
  );
}
