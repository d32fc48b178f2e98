import { openDialog } from '../../state/dialogs.ts';
import { updatePrices, useIsUpdating } from '../../state/sources/updates.ts';
import { Button } from '../../ui/button.tsx';
import { Cluster } from '../../ui/layout.tsx';

export function SourceButtons() {
  const isUpdating = useIsUpdating();
  return (
    <Cluster className="screen-only">
      <Button onClick={() => openDialog('sources')}>Sources</Button>
      <Button look="primary" disabled={isUpdating} onClick={() => void updatePrices()}>
        {isUpdating ? 'Updating…' : 'Update prices'}
      </Button>
    </Cluster>
  );
}
