import type { IsoDate } from '../calendar/iso-date.ts';
import type { Contract } from '../contracts/contract.ts';
import type { DailyLimits } from '../contracts/daily-limits.ts';
import { contractsOf, futuresOf, type Instrument, isOption } from '../contracts/instrument.ts';
import { lastDayHeld, lastTradingDay } from '../contracts/last-days.ts';
import type { Series } from '../contracts/series.ts';
import type { Market } from '../market/market.ts';
import type { Fixing } from '../settlement/exercise.ts';
import { finalFixing } from '../settlement/final-fixing.ts';
import { type ConfirmedSettlement, settlementFor } from './settlements.ts';

/** The prices and limits that decide how expired positions end. */
export interface ExpiryInputs {
  readonly market: Market;
  readonly confirmed?: readonly ConfirmedSettlement[];
  /** The user's own daily price limits, by which a disruption of the ratio option is found. */
  readonly dailyLimits?: DailyLimits;
}

export interface ContractDay {
  readonly contract: Contract;
  readonly date: IsoDate;
}

/**
 * How an expired instrument ended. The ratio option is `disrupted` while it waits for a clear day,
 * and after ten such days `exchange-decides` its price (10M01.H).
 */
export type FinalPrices = {
  /** Its last day or, after a disruption, the day on which the wait ends. */
  readonly date: IsoDate;
  /** The settlements that decide it. */
  readonly restsOn: readonly ContractDay[];
} & (
  | ({ readonly status: 'settled' } & Fixing)
  | { readonly status: 'needs-prices' | 'disrupted' | 'exchange-decides' }
);

export const settlementOf = (
  { market, confirmed = [] }: ExpiryInputs,
  { contract, date }: ContractDay,
) => settlementFor(market, confirmed, contract, date);

function ofSeries(series: Series, today: IsoDate, inputs: ExpiryInputs): FinalPrices {
  const fixing = finalFixing(series, {
    priceOn: (leg, date) =>
      date < today ? settlementOf(inputs, { contract: series[leg], date }) : undefined,
    ownLimits: inputs.dailyLimits,
  });
  const { date } = fixing;
  const restsOn = [series.first, series.second].map((contract) => ({ contract, date }));
  return date < today ? { ...fixing, restsOn } : { status: 'disrupted', date, restsOn };
}

/** For an instrument whose last day is before `today`. No later price is looked at. */
export function finalPrices(
  instrument: Instrument,
  today: IsoDate,
  inputs: ExpiryInputs,
): FinalPrices {
  if (instrument.kind === 'spread-option') return ofSeries(instrument.series, today, inputs);
  // Each leg of a futures spread ends on its own last day.
  const restsOn = contractsOf(instrument).map((contract) => ({
    contract,
    date: lastTradingDay(isOption(instrument) ? instrument : futuresOf(contract)),
  }));
  const date = lastDayHeld(instrument);
  const prices = restsOn.map((day) => settlementOf(inputs, day));
  const [first, second] = prices;
  return first && !prices.includes(undefined)
    ? { status: 'settled', date, restsOn, underlying: first.minus(second ?? 0) }
    : { status: 'needs-prices', date, restsOn };
}
