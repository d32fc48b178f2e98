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
import type { NetPosition } from '../valuation/net-positions.ts';

/** Why a position is left out of every total. */
export type Omission = 'expired' | 'no-price';

/** One long lot of an instrument. */
export interface LotValue {
  readonly mark: Mark;
  readonly dollars: Decimal;
  /** Its dollars on the earlier day, where both days have the prices to compare. */
  readonly earlier?: Decimal;
  /** An option can have a quote while its futures have no price. It then has no Greeks or scenarios. */
  readonly hasFuturesPrices: boolean;
}

/** The day on which a book is marked, beside the day that its change is measured from. */
export interface BookDay {
  readonly snapshot: Snapshot;
  readonly earlier?: Snapshot;
  readonly lotOf: (instrument: Instrument) => LotValue | Omission;
}

const dollarsAt = ({ price }: Mark, instrument: Instrument): Decimal =>
  dollarsPerLot(price, dollarsPerUnitOf(instrument));

export const lotDollars = (snapshot: Snapshot, instrument: Instrument): Decimal =>
  dollarsAt(markOf(snapshot, instrument), instrument);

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

const isSampleIn = (snapshot: Snapshot, contract: Contract): boolean =>
  snapshot.priceOf(contract).source === 'sample';

/**
 * A change is told only between two days that both have prices for the commodity, since a price
 * carried over from another day would pass off that day's move as this one's. Samples compare only
 * with samples.
 */
function comparerOf(earlier: Snapshot, today: Snapshot): (contract: Contract) => boolean {
  const hasBothDays = memoize((commodity: Commodity) =>
    [earlier, today].every(({ market, date }) => lastPricedDay(market, [commodity], date) === date),
  );
  return memoize((contract: Contract) =>
    lastPricedDay(today.market, [contract.commodity], today.date)
      ? hasBothDays(contract.commodity) &&
        isSampleIn(earlier, contract) === isSampleIn(today, contract)
      : true,
  );
}

/**
 * Marks the instruments of a book on a snapshot, or on a scenario. What would rest on a sample price
 * is left out, unless the caller allows samples and says so.
 */
export function bookDay(
  snapshot: Snapshot,
  positions: readonly Pick<NetPosition, 'instrument'>[],
  { allowsSample = false } = {},
): BookDay {
  const base = baseOf(snapshot);
  const contracts = positions
    .filter(({ instrument }) => !isExpired(instrument, base.date))
    .flatMap(({ instrument }) => contractsOf(instrument));
  const commodities = [...new Set(contracts.map(({ commodity }) => commodity))];
  const earlierDate =
    lastPricedDay(base.market, commodities, addDays(base.date, -1)) ??
    (allowsSample ? addBusinessDays(base.date, -1) : undefined);
  const earlier = earlierDate && base.onDay(earlierDate);
  const isComparable = earlier && comparerOf(earlier, base);

  function valueLot(instrument: Instrument): LotValue | Omission {
    if (isExpired(instrument, base.date)) return 'expired';
    const legs = contractsOf(instrument);
    const hasFuturesPrices = allowsSample || !legs.some((leg) => isSampleIn(base, leg));
    const mark = markOf(snapshot, instrument);
    // A scenario may give the prices, but a model's volatility still comes from the trade date's.
    const restsOnSample =
      usesSample(mark.provenance) || (mark.method === 'model' && !hasFuturesPrices);
    if (restsOnSample && !allowsSample) return 'no-price';
    const hasChange = isComparable && hasFuturesPrices && legs.every(isComparable);
    return {
      mark,
      dollars: dollarsAt(mark, instrument),
      earlier: hasChange ? lotDollars(earlier, instrument) : undefined,
      hasFuturesPrices,
    };
  }

  const lots = new Map<string, LotValue | Omission>();
  return {
    snapshot,
    earlier,
    lotOf: (instrument) => getOrAdd(lots, keyOfShared(instrument), () => valueLot(instrument)),
  };
}
