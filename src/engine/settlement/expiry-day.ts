import type { IsoDate } from '../calendar/iso-date.ts';
import { memoize } from '../collections.ts';
import type { Contract } from '../contracts/contract.ts';
import type { DailyLimits } from '../contracts/daily-limits.ts';
import type { AnyOption } from '../contracts/instrument.ts';
import { isRatio } from '../contracts/products.ts';
import { LEGS, type Series } from '../contracts/series.ts';
import type { Decimal } from '../decimal.ts';
import { type CloseOf, closesFor, type Expiring, expiryDateOf, legsOf } from './closes.ts';
import type { DisruptionInputs, TradingStatus } from './disruption.ts';
import { type FinalFixing, finalFixing } from './final-fixing.ts';
import type { Snapshot } from '../valuation/snapshot.ts';

/** What the user supposes about the days around an expiry. */
export interface Suppositions {
  readonly closeOn: (contract: Contract, date: IsoDate) => Decimal | undefined;
  readonly markOn: (contract: Contract, date: IsoDate) => TradingStatus | undefined;
  readonly dailyLimits?: DailyLimits;
  readonly exchangeRatio?: Decimal;
}

/** A price for a contract on the day on which it counts. */
export interface SupposedClose {
  readonly contract: Contract;
  readonly date: IsoDate;
  readonly price: Decimal;
}

/** The options that expire on one day, and the prices that they settle on. */
export interface ExpiryDay {
  readonly snapshot: Snapshot;
  readonly date: IsoDate;
  /** Empty where only standard options expire. */
  readonly series: readonly Series[];
  /** Every future whose settlement decides one of the options. */
  readonly legs: readonly Contract[];
  readonly closeOf: CloseOf;
  readonly disruptionInputs: (series: Series) => DisruptionInputs;
  readonly fixingOf: (series: Series) => FinalFixing;
  readonly fixingFor: (option: AnyOption) => FinalFixing;
  /** The same day with more closes supposed, exactly as if the user had entered them. */
  readonly supposing: (closes: readonly SupposedClose[]) => ExpiryDay;
}

export function expiryDay(
  snapshot: Snapshot,
  expiring: readonly [Expiring, ...Expiring[]],
  supposed: Suppositions,
): ExpiryDay {
  const closeOf = closesFor(snapshot, expiring, supposed.closeOn);
  const expiry = expiryDateOf(expiring[0]);

  function disruptionInputs(one: Series): DisruptionInputs {
    const markOn: DisruptionInputs['markOn'] = (leg, date) => supposed.markOn(one[leg], date);
    const isDisrupted = (date: IsoDate) =>
      isRatio(one.product) && LEGS.some((leg) => (markOn(leg, date) ?? 'clear') !== 'clear');
    return {
      priceOn(leg, date) {
        const close = closeOf(one[leg], date);
        // The trade date's price says nothing of a day that the user has marked as disrupted.
        return close?.kind === 'latest' && isDisrupted(date) ? undefined : close?.price;
      },
      isSupposed: (leg, date) => closeOf(one[leg], date)?.kind !== 'settled',
      markOn,
      ownLimits: supposed.dailyLimits,
    };
  }

  const fixingOf = memoize((one: Series) =>
    finalFixing(one, disruptionInputs(one), supposed.exchangeRatio),
  );

  function fixingFor(option: AnyOption): FinalFixing {
    if (option.kind === 'spread-option') return fixingOf(option.series);
    const underlying = closeOf(option.contract, expiry)?.price;
    return underlying
      ? { status: 'settled', date: expiry, underlying }
      : { status: 'needs-prices', date: expiry };
  }

  return {
    snapshot,
    date: expiry,
    series: expiring.filter((each) => 'expiry' in each),
    legs: [...new Set(expiring.flatMap(legsOf))],
    closeOf,
    disruptionInputs,
    fixingOf,
    fixingFor,
    supposing: (closes) =>
      expiryDay(snapshot, expiring, {
        ...supposed,
        closeOn: (contract, date) =>
          closes.find((close) => close.contract === contract && close.date === date)?.price ??
          supposed.closeOn(contract, date),
      }),
  };
}

/** Prices for a series' legs on the day that counts, which a disruption may have put after expiry. */
export function closesOfSeries(
  day: ExpiryDay,
  series: Series,
  priceOf: (contract: Contract) => Decimal | undefined,
): SupposedClose[] {
  const { date } = day.fixingOf(series);
  return [series.first, series.second].flatMap((contract) => {
    const price = priceOf(contract);
    return price ? [{ contract, date, price }] : [];
  });
}
