import { type Series, seriesMonths } from '../../engine/contracts/series.ts';
import { listedSeries } from '../../engine/listing/listed-series.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { chooseSeries } from '../../state/view/moves.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';

/** Offers the pair that the hedge will be in after this roll or, if that is not listed, the next to expire. */
export function LastDayNotice({ series }: { series: Series }) {
  const later = listedSeries(series.product, useAsOf()).filter(
    ({ expiry }) => expiry > series.expiry,
  );
  const next = later.find(({ first }) => first === series.second) ?? later[0];
  return (
    <Notice
      actions={
        next && <Button onClick={() => chooseSeries(next)}>Compare {seriesMonths(next)}</Button>
      }
    >
      <b>These options expire today</b>, so they can no longer protect a later roll.
    </Notice>
  );
}
