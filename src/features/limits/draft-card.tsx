import { seriesTitle } from '../../engine/contracts/series.ts';
import { useSeries, useSnapshot } from '../../state/derived/snapshot.ts';
import { Card } from '../../ui/card.tsx';
import { DraftRoom } from './draft-room.tsx';
import { useDraftCheck } from './use-draft-check.ts';
import { UnreadHint, Verdict } from './verdict.tsx';

/** The Chain screen's draft beside the book. No other card of the Limits screen counts it. */
export function DraftCard() {
  const check = useDraftCheck(useSnapshot());
  const series = useSeries();
  return (
    <Card
      title="With your draft"
      subtitle={seriesTitle(series)}
      actions={<Verdict rows={check.rows} />}
    >
      <DraftRoom check={check} />
      <UnreadHint />
    </Card>
  );
}
