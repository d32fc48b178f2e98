import type { IsoDate } from '../calendar/iso-date.ts';
import { groupBy } from '../collections.ts';
import type { Instrument } from '../contracts/instrument.ts';
import type { History, Market, Settlement } from './market.ts';

type Source = NonNullable<Settlement['source']>;

/** A screen uses few of a market's instruments, so each one's days are merged when first asked for. */
function mergedOnDemand(instrument: Instrument, merge: () => History['days']): History {
  let days: History['days'] | undefined;
  return {
    instrument,
    get days() {
      return (days ??= merge());
    },
  };
}

/**
 * Merges several markets into one. Where two have an instrument on the same day, the later market's
 * prices are used.
 */
export function stacked(markets: readonly Market[]): Market {
  const layers = groupBy(
    markets.flatMap(({ histories }) => [...histories]),
    ([key]) => key,
  );
  const histories = new Map<string, History>();
  for (const [key, entries] of layers) {
    const parts = entries.map(([, history]) => history);
    const [first] = parts;
    if (!first) continue;
    const merge = () => new Map(parts.flatMap(({ days }) => [...days]));
    histories.set(key, parts.length === 1 ? first : mergedOnDemand(first.instrument, merge));
  }
  return { histories };
}

function overlaidDays(
  beneath: History | undefined,
  over: History,
  source: Source,
): History['days'] {
  const days = new Map<IsoDate, Settlement>(beneath?.days);
  for (const [date, { settle, bid, ask }] of over.days) {
    const before = days.get(date);
    const imported = before?.source ? before.imported : before?.settle;
    days.set(date, { ...before, settle, bid, ask, source, imported });
  }
  return days;
}

/**
 * A market in which typed or linked prices win over the imported ones of their own days. The rest
 * of such a day, such as its volume, stays.
 */
export function overlaid(market: Market, prices: Market, source: Source): Market {
  if (prices.histories.size === 0) return market;
  const histories = new Map(market.histories);
  for (const [key, over] of prices.histories) {
    const merge = () => overlaidDays(market.histories.get(key), over, source);
    histories.set(key, mergedOnDemand(over.instrument, merge));
  }
  return { histories };
}
