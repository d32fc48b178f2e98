import { addBusinessDays } from '../calendar/business-days.ts';
import { addDays, type IsoDate } from '../calendar/iso-date.ts';
import { getOrAdd, memoize } from '../collections.ts';
import type { Commodity } from '../contracts/commodities.ts';
import type { Contract } from '../contracts/contract.ts';
import {
  contractsOf,
  dollarsPerUnitOf,
  type Instrument,
  keyOfShared,
} from '../contracts/instrument.ts';
import { isExpired } from '../contracts/last-days.ts';
import { dollarsPerLot } from '../contracts/premium.ts';
import type { Decimal } from '../decimal.ts';
import { contractsIn, datesThrough, type Market } from '../market/market.ts';
import { usesSample } from '../market/provenance.ts';
import { type Mark, markOf } from '../valuation/marks.ts';
import { baseOf, type Snapshot } from '../valuation/snapshot.ts';
import { type BookPosition, isOpen } from './book-positions.ts';

/** Why a position is left out of every total. An `expired` one's outcome is not known. */
export type Omission = 'expired' | 'no-price';

/** One long lot of an instrument. */
export interface LotValue {
  readonly mark: Mark;
  readonly dollars: Decimal;
  /** An option can have a quote while its futures have no price. It then has no Greeks or scenarios. */
  readonly hasFuturesPrices: boolean;
}

/** The day on which a book is marked, beside the day that its change is measured from. */
export interface BookDay {
  readonly snapshot: Snapshot;
  /** The last earlier day with prices. */
  readonly earlier?: Snapshot;
  /** Trades after this day are new. It is the earlier day or, without one, the business day before. */
  readonly since: IsoDate;
  readonly lotOf: (instrument: Instrument) => LotValue | Omission;
  /** Whether the trade date has prices of its own for an instrument's commodities. */
  readonly isPriced: (instrument: Instrument) => boolean;
  /** One lot on the earlier day, where that day's prices can be compared with the trade date's. */
  readonly earlierLotOf: (instrument: Instrument) => LotValue | undefined;
}

export const lotDollars = (snapshot: Snapshot, instrument: Instrument): Decimal =>
  dollarsPerLot(markOf(snapshot, instrument).price, dollarsPerUnitOf(instrument));

/** The latest day, up to and including `date`, on which any month of these commodities has a price. */
function lastPricedDay(
  market: Market,
  commodities: readonly Commodity[],
  date: IsoDate,
): IsoDate | undefined {
  return commodities
    .flatMap((commodity) => contractsIn(market, commodity))
    .flatMap((contract) => datesThrough(market, contract, date).slice(-1))
    .sort()
    .at(-1);
}

/** The commodities of what is open or, in a book that has been closed, of all that it has held. */
export function commoditiesOf(positions: readonly BookPosition[], date: IsoDate): Commodity[] {
  const live = positions.filter((each) => isOpen(each) && !isExpired(each.instrument, date));
  const contracts = (live.length > 0 ? live : positions).flatMap(({ instrument }) =>
    contractsOf(instrument),
  );
  return [...new Set(contracts.map(({ commodity }) => commodity))];
}

export const isSample = (snapshot: Snapshot, contract: Contract): boolean =>
  snapshot.priceOf(contract).source === 'sample';

/** Values each instrument once. One that needs a sample price is left out, unless samples are allowed. */
function lotValuer(snapshot: Snapshot, allowsSample: boolean): BookDay['lotOf'] {
  const base = baseOf(snapshot);
  function valueLot(instrument: Instrument): LotValue | Omission {
    if (isExpired(instrument, base.date)) return 'expired';
    const hasFuturesPrices =
      allowsSample || !contractsOf(instrument).some((leg) => isSample(base, leg));
    const mark = markOf(snapshot, instrument);
    // A scenario may give the prices, but a model's volatility still comes from the trade date's.
    const restsOnSample =
      usesSample(mark.provenance) || (mark.method === 'model' && !hasFuturesPrices);
    if (restsOnSample && !allowsSample) return 'no-price';
    const dollars = dollarsPerLot(mark.price, dollarsPerUnitOf(instrument));
    return { mark, dollars, hasFuturesPrices };
  }
  const lots = new Map<string, LotValue | Omission>();
  return (instrument) => getOrAdd(lots, keyOfShared(instrument), () => valueLot(instrument));
}

/**
 * Marks the instruments of a book on a snapshot, or on a scenario. A change is given only if both
 * days have prices for the commodity, because a price carried over from an older day would show
 * several days' move as one day's. Sample prices are compared only with other sample prices.
 */
export function bookDay(
  snapshot: Snapshot,
  positions: readonly BookPosition[],
  { allowsSample = false } = {},
): BookDay {
  const today = baseOf(snapshot);
  const { market, date } = today;
  const dayBefore = addBusinessDays(date, -1);
  const earlierDate =
    lastPricedDay(market, commoditiesOf(positions, date), addDays(date, -1)) ??
    (allowsSample ? dayBefore : undefined);
  const earlier = earlierDate && today.onDay(earlierDate);
  const valueEarlier = earlier && lotValuer(earlier, allowsSample);

  const hasPrices = memoize((day: IsoDate) =>
    memoize((commodity: Commodity) =>
      lastPricedDay(market, [commodity], date)
        ? lastPricedDay(market, [commodity], day) === day
        : allowsSample,
    ),
  );
  const isPricedOn = (day: IsoDate, instrument: Instrument) =>
    contractsOf(instrument).every(({ commodity }) => hasPrices(day)(commodity));

  function earlierLotOf(instrument: Instrument): LotValue | undefined {
    if (!earlier || !valueEarlier || !isPricedOn(earlier.date, instrument)) return undefined;
    const lot = valueEarlier(instrument);
    const isAlike = (leg: Contract) => isSample(earlier, leg) === isSample(today, leg);
    return typeof lot !== 'string' && lot.hasFuturesPrices && contractsOf(instrument).every(isAlike)
      ? lot
      : undefined;
  }

  return {
    snapshot,
    earlier,
    since: earlierDate ?? dayBefore,
    lotOf: lotValuer(snapshot, allowsSample),
    isPriced: (instrument) => isPricedOn(date, instrument),
    earlierLotOf,
  };
}
