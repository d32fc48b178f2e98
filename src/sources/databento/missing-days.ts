// Works out what the page must buy, from the user's choices and the prices that are stored. No other
// record of purchases is kept, so this stays right after a stop, an undo or a restored backup.

import { addBusinessDays, businessDaysIn } from '../../engine/calendar/business-days.ts';
import { type IsoDate, isoDate } from '../../engine/calendar/iso-date.ts';
import { getOrAdd } from '../../engine/collections.ts';
import { COMMODITIES } from '../../engine/contracts/commodities.ts';
import type { ProductId } from '../../engine/contracts/products.ts';
import { contractsIn, priceOn } from '../../engine/market/market.ts';
import type { StoredPrices } from '../source.ts';
import type { DatabentoChoices } from './choices.ts';
import {
  commoditiesOf,
  type Days,
  earlier,
  FIRST_DAY,
  type Job,
  later,
  LATEST_DAYS,
  legKey,
  MOST_WANTS,
  optionsOn,
  type Want,
} from './job.ts';

/** The last days that are stored may have been preliminary, so they are fetched again with new ones. */
const OVERLAP_DAYS = 3;

/** For each product, the days on which any of its futures, or any of its options, has a price. */
function storedDays({ days }: StoredPrices) {
  const futures = new Map<ProductId, Set<IsoDate>>();
  const options = new Map<ProductId, Set<IsoDate>>();
  for (const { instrument, dates } of days) {
    const own =
      'series' in instrument
        ? getOrAdd(options, instrument.series.product.id, () => new Set())
        : getOrAdd(futures, instrument.contract.commodity.id, () => new Set());
    for (const date of dates) own.add(date);
  }
  return { futures, options };
}

/** The days of `stretch` that Databento can have. */
const daysIn = ({ from, to }: Days, today: IsoDate): IsoDate[] =>
  businessDaysIn(later(from, FIRST_DAY), earlier(to, today));

const latestDays = (today: IsoDate): IsoDate[] =>
  businessDaysIn(addBusinessDays(today, -LATEST_DAYS), today);

function optionDays(
  { options, optionsFrom: from, optionsTo: to }: DatabentoChoices,
  today: IsoDate,
) {
  if (options === 'latest') return latestDays(today);
  return options === 'range' && from && to ? daysIn({ from, to }, today) : [];
}

/** Joins business days that follow each other. `dates` are in order. */
function stretchesOf(dates: readonly IsoDate[]): Days[] {
  const stretches: { from: IsoDate; to: IsoDate }[] = [];
  for (const date of dates) {
    const last = stretches.at(-1);
    if (last && addBusinessDays(last.to, 1) === date) last.to = date;
    else stretches.push({ from: date, to: date });
  }
  return stretches;
}

const lastOf = (dates: Iterable<IsoDate> = []): IsoDate | undefined => [...dates].sort().at(-1);

const overlapBefore = (day: IsoDate): IsoDate => addBusinessDays(day, -OVERLAP_DAYS);

/**
 * The wanted days that are not stored. The stretch after the last stored day overlaps that day. If
 * only today is lacking, it is left to an update, since it may not have settled yet.
 */
function gapsIn(
  wanted: readonly IsoDate[],
  today: IsoDate,
  stored: ReadonlySet<IsoDate> = new Set(),
): Days[] {
  const last = lastOf(stored);
  const firstNew = last && addBusinessDays(last, 1);
  return stretchesOf(wanted.filter((date) => !stored.has(date)))
    .filter(({ from }) => from < today)
    .map(({ from, to }) => ({ from: from === firstNew ? overlapBefore(from) : from, to }));
}

/** The stored futures that the wanted options are to be checked against. */
function legsFor(options: Job['options'], { market }: StoredPrices): Job['storedLegs'] {
  const dates = new Set(options.flatMap(({ from, to }) => businessDaysIn(from, to)));
  const legs = commoditiesOf(options.map(({ id }) => id))
    .flatMap((id) => contractsIn(market, COMMODITIES[id]))
    .flatMap((contract) =>
      [...dates].flatMap((date) => {
        const price = priceOn(market, contract, date);
        return price ? [[legKey(date, contract.id), price.toFixed()] as const] : [];
      }),
    );
  return Object.fromEntries(legs);
}

/** A job has room for only so many stretches. Any others are left for the next download. */
const wantsOf = <Id>(ids: readonly Id[], stretchesFor: (id: Id) => Days[]): Want<Id>[] =>
  ids.flatMap((id) => stretchesFor(id).map((days) => ({ id, ...days }))).slice(0, MOST_WANTS);

/** Every chosen day that is not stored yet. It is undefined if there is none. */
export function downloadJob(
  choices: DatabentoChoices,
  stored: StoredPrices,
  today: IsoDate,
): Job | undefined {
  const { commodities, firstYear, lastYear } = choices;
  const years = {
    from: isoDate(`${firstYear}-01-01`),
    to: lastYear ? isoDate(`${lastYear}-12-31`) : today,
  };
  const forOptions = optionDays(choices, today);
  // Options are checked against their futures, so those are needed on the same days.
  const forFutures = [...new Set([...daysIn(years, today), ...forOptions])].sort();
  const have = storedDays(stored);

  const futures = wantsOf(commodities, (id) => gapsIn(forFutures, today, have.futures.get(id)));
  const options = wantsOf(optionsOn(commodities), (id) =>
    gapsIn(forOptions, today, have.options.get(id)),
  );
  if (futures.length + options.length === 0) return undefined;
  return { futures, options, storedLegs: legsFor(options, stored), isLatestFirst: true };
}

/**
 * The days since the last stored one, with the overlap. Options reach back no further than the
 * latest days, and nor does a commodity that has no stored prices.
 */
export function updateJob(choices: DatabentoChoices, stored: StoredPrices, today: IsoDate): Job {
  const have = storedDays(stored);
  const firstLatest = addBusinessDays(today, -LATEST_DAYS);
  function since(days?: ReadonlySet<IsoDate>): IsoDate {
    const last = lastOf(days);
    return last ? overlapBefore(addBusinessDays(earlier(last, today), 1)) : firstLatest;
  }

  const { commodities } = choices;
  const futures = wantsOf(commodities, (id) => [{ from: since(have.futures.get(id)), to: today }]);
  const options = wantsOf(choices.options === 'latest' ? optionsOn(commodities) : [], (id) => [
    { from: later(since(have.options.get(id)), firstLatest), to: today },
  ]);
  return { futures, options, storedLegs: legsFor(options, stored) };
}
