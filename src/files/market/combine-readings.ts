import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { getOrAdd, memoize } from '../../engine/collections.ts';
import { type Instrument, keyOf } from '../../engine/contracts/instrument.ts';
import { priceText } from '../../engine/contracts/premium.ts';
import type { Market, Settlement } from '../../engine/market/market.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import type { Problem } from '../grid/report.ts';
import type { MarketReading } from './read-market-file.ts';

const MOST_CONFLICTS_SHOWN = 10;

/** Where a contract and date come twice the later row wins, and a note shows any conflict. */
export function combineReadings(readings: readonly MarketReading[]): {
  market: Market;
  conflicts: Problem[];
} {
  const histories = new Map<string, { instrument: Instrument; days: Map<IsoDate, Settlement> }>();
  const daysOf = memoize(
    (instrument: Instrument) =>
      getOrAdd(histories, keyOf(instrument), () => ({
        instrument,
        days: new Map<IsoDate, Settlement>(),
      })).days,
  );
  const conflicts: Problem[] = [];
  let unlisted = 0;

  for (const { file, rows } of readings) {
    for (const { date, instrument, settlement, line } of rows) {
      const days = daysOf(instrument);
      const before = days.get(date)?.settle;
      const now = settlement.settle;
      days.set(date, settlement);
      if (!before || !now || priceText(before) === priceText(now)) continue;
      const message = `${keyOf(instrument)} on ${date} is both ${priceText(before)} and ${priceText(now)}. The later price is used.`;
      if (conflicts.length < MOST_CONFLICTS_SHOWN)
        conflicts.push({ severity: 'note', message, line, file });
      else unlisted += 1;
    }
  }
  if (unlisted > 0)
    conflicts.push({
      severity: 'note',
      message: `${countOf(unlisted, 'more price')} came twice. In each case the later price is used.`,
    });
  return { market: { histories }, conflicts };
}
