import { Undo2 } from 'lucide-react';
import { useChanges } from '../state/toasts.ts';
import { undo } from '../state/workspace/undo.ts';
import { Button } from '../ui/button.tsx';

/** Keeps every change within reach after its toast has gone, also where there is no keyboard. */
export function UndoButton() {
  const latest = useChanges((changes) => changes.at(-1));
  return (
    <Button
      look="quiet"
      label="Undo the last change"
      title={latest ? `Undo: ${latest.message}` : 'There is nothing to undo.'}
      disabled={!latest}
      onClick={() => undo()}
    >
      <Undo2 />
    </Button>
  );
}
