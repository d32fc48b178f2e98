import { formatDate, formatRecentDate } from '../../engine/calendar/date-names.ts';
import { yearOf } from '../../engine/calendar/iso-date.ts';
import { ownPriceOn } from '../../engine/market/market.ts';
import { firstPricedDay, monthsOf } from '../../engine/market/price-record.ts';
import { usePriceChanges } from '../../state/derived/board.ts';
import { writeSource } from '../../state/derived/notation.ts';
import { usePriceRecord } from '../../state/derived/seasons.ts';
import { useSeries, useSnapshot } from '../../state/derived/snapshot.ts';
import { Badge, Hint, Toned } from '../../ui/text.tsx';

/** Says where the product's latest prices are from, and how far back its history goes. */
export function MarketStatus() {
  const { market, date } = useSnapshot();
  const { product } = useSeries();
  const { isMadeUp } = usePriceRecord();
  const { latest } = usePriceChanges();
  if (isMadeUp || !latest) return <Badge>Sample prices</Badge>;

  const sources = monthsOf(market, product)
    .flatMap((contract) => ownPriceOn(market, contract, latest) ?? [])
    .map((price) => (price.source === 'linked' ? 'Linked' : writeSource(price, latest)));
  // A day that has no futures price has a typed spread.
  const names = [...new Set(sources)].join(' and ') || 'Typed';
  const first = firstPricedDay(market, product, date) ?? latest;
  const start = yearOf(first) < yearOf(latest) - 1 ? yearOf(first) : formatDate(first);
  return (
    <Hint>
      <Toned tone={latest < date ? 'accent' : undefined}>
        {names} prices of {formatRecentDate(latest, date)}
      </Toned>
      {first < latest && `, with history from ${start}`}
    </Hint>
  );
}
