import { useMemo, useState } from 'react';
import { formatDate } from '../../engine/calendar/date-names.ts';
import { seriesTitle } from '../../engine/contracts/series.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { currentTradeDate } from '../../state/today.ts';
import { readLink } from '../../state/link/link.ts';
import { keepWork, keptWork } from '../../state/view/kept-work.ts';
import { goTo, useView } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';

/** `links` are the work left in each series, the latest first. */
export function ResumeOffer({ links }: { links: readonly string[] }) {
  const [isDismissed, setDismissed] = useState(false);
  const hasOwnWork = useView(({ draft, prices }) => draft.length + prices.size > 0);
  const [latest, ...earlier] = useMemo(
    () => links.map((link) => readLink(link, currentTradeDate()).view),
    [links],
  );
  if (!latest || isDismissed || hasOwnWork) return null;
  const others = earlier.filter(
    ({ series, draft }) => series !== latest.series && draft.length > 0,
  );

  const resume = () => {
    setDismissed(true);
    // Leaving the current series keeps its work, so the resumed work is kept after that.
    goTo(latest);
    for (const view of others) if (keptWork(view.series).draft.length === 0) keepWork(view);
  };

  const actions = (
    <>
      <Button onClick={resume}>Resume</Button>
      <Button look="quiet" onClick={() => setDismissed(true)}>
        Dismiss
      </Button>
    </>
  );
  return (
    <Notice actions={actions}>
      You were working on {seriesTitle(latest.series)}, as of {formatDate(latest.date)}
      {others.length > 0 && `, and on ${countOf(others.length, 'draft')} in other series`}.
    </Notice>
  );
}
