import { formatDay } from '../../engine/calendar/date-names.ts';
import { lastDayIn } from '../../state/sources/usda-check.ts';
import type { MarketPreview } from '../../state/reading/reader.worker.ts';
import { currentTradeDate } from '../../state/today.ts';
import { Notice } from '../../ui/notice.tsx';
import { CheckAtStart, ReportLink } from './usda-parts.tsx';

/** What the import's preview adds when one of its files is USDA's report. */
export function UsdaPreview({ files, usdaPrices }: MarketPreview) {
  if (!files.some(({ isUsdaReport }) => isUsdaReport)) return null;
  const day = lastDayIn(usdaPrices);
  if (!day) {
    return (
      <p>
        Your prices are unchanged. <ReportLink />
      </p>
    );
  }
  return (
    <>
      <Notice>
        These are USDA’s settlements of <b>{formatDay(day)}</b>
        {day < currentTradeDate() && ', and not today’s'}. Oil and meal are not in the report.
      </Notice>
      <CheckAtStart />
    </>
  );
}
