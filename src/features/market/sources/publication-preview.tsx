import { formatDay } from '../../../engine/calendar/date-names.ts';
import type { PublishedSource } from '../../../sources/table.ts';
import { lastDayIn, NO_PRICES } from '../../../state/prices/packed-market.ts';
import type { MarketPreview } from '../../../state/reading/reader.worker.ts';
import { currentTradeDate } from '../../../state/today.ts';
import { Notice } from '../../../ui/notice.tsx';
import { PublicationLink } from './publication-link.tsx';
import { DailyUpdate } from './update-status.tsx';

interface Props {
  readonly source: PublishedSource;
  readonly preview: MarketPreview;
}

/** What the import's preview adds when one of its files is a source's own publication. */
export function PublicationPreview({ source, preview: { files, prices } }: Props) {
  if (!files.some(({ sourceId }) => sourceId === source.id)) return null;
  const day = lastDayIn(prices[source.id] ?? NO_PRICES);
  if (!day) {
    return (
      <p>
        Your prices are unchanged. <PublicationLink source={source} />
      </p>
    );
  }
  return (
    <>
      <Notice>
        These are {source.name}’s settlements of <b>{formatDay(day)}</b>
        {day < currentTradeDate() && ', and not today’s'}.
      </Notice>
      <DailyUpdate source={source} />
    </>
  );
}
