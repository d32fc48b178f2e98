import { formatYears } from '../../../engine/calendar/date-names.ts';
import { earlierSeries, yearOfSeries } from '../../../engine/market/seasons.ts';
import { usePriceRecord, useSeasonalHistory } from '../../../state/derived/seasons.ts';
import { useView } from '../../../state/view/view-store.ts';
import { Hint } from '../../../ui/text.tsx';

/** Names each earlier year that is not in the counts, with the reason. */
export function YearsLeftOut() {
  const { thisYear, earlier } = useSeasonalHistory();
  const available = earlierSeries(usePriceRecord(), thisYear.series).map(yearOfSeries);
  const skipped = useView(({ skippedYears }) => skippedYears);
  const unsent = useView(({ unsentYears }) => unsentYears);
  const reasons = [
    [
      'Not counted, because there is no price at this point',
      earlier.filter(({ atThisPoint }) => !atThisPoint).map(({ year }) => year),
    ],
    ['Not chosen', available.filter((year) => skipped.includes(year) && !unsent.includes(year))],
    ['These years of the sender’s did not fit into the link', unsent],
  ] as const;
  const sentences = reasons.flatMap(([reason, years]) =>
    years.length > 0 ? `${reason}: ${formatYears(years)}.` : [],
  );
  return sentences.length > 0 && <Hint>{sentences.join(' ')}</Hint>;
}
