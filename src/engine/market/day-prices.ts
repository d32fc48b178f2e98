import { futuresDates } from '../calendar/futures-dates.ts';
import { addDays, type IsoDate } from '../calendar/iso-date.ts';
import { byText, memoize, minBy } from '../collections.ts';
import type { Commodity } from '../contracts/commodities.ts';
import type { Contract } from '../contracts/contract.ts';
import { Decimal, ZERO } from '../decimal.ts';
import { guideAmong, monthsApart } from './guide-month.ts';
import { contractsIn, datesThrough, type Market, ownPriceOn, priceOn } from './market.ts';
import type { SourcedPrice } from './provenance.ts';
import { samplePrice } from './sample.ts';
import { priceWithTypedSpreads } from './typed-spread.ts';

/** A month that has had a real price by the trade date. */
interface PricedMonth {
  readonly contract: Contract;
  readonly firstDate: IsoDate;
  readonly latest: SourcedPrice;
}

export const isLive = ({ month }: Contract, date: IsoDate): boolean =>
  futuresDates(month).lastTrade >= date;

function pricedMonths(market: Market, commodity: Commodity, date: IsoDate): PricedMonth[] {
  return contractsIn(market, commodity).flatMap((contract) => {
    const dates = datesThrough(market, contract, date);
    const [firstDate] = dates;
    const latest = firstDate && ownPriceOn(market, contract, dates.at(-1) ?? firstDate);
    return latest ? [{ contract, firstDate, latest }] : [];
  });
}

/**
 * Finds the latest day on which any of these months has a price, and returns the months that have
 * one that day.
 */
function lastPriced(months: readonly PricedMonth[]): PricedMonth[] {
  const [day] = months.map(({ latest }) => latest.date).sort((a, b) => byText(b, a));
  return months.filter(({ latest }) => latest.date === day);
}

/**
 * On a day without its own price, a month is worth its price of the day before, plus its guide's
 * price, less its guide's price of the day before. Either of the earlier two may be an estimate in
 * turn, so this walks back a day at a time until every price that it needs is a real one.
 */
function estimate(
  market: Market,
  months: readonly PricedMonth[],
  contract: Contract,
  date: IsoDate,
): Decimal {
  let total = ZERO;
  /**
   * The estimate is a sum of prices. This is how many times each month's price, on the day that the
   * walk has reached, is still to be added to it.
   */
  let needed = new Map([[contract, 1]]);
  for (let day = date; needed.size > 0; day = addDays(day, -1)) {
    const guides = months.filter(
      (month) =>
        month.firstDate < day && day <= month.latest.date && priceOn(market, month.contract, day),
    );
    const neededBefore = new Map<Contract, number>();
    const needBefore = (month: Contract, times: number) =>
      neededBefore.set(month, (neededBefore.get(month) ?? 0) + times);

    for (const [month, times] of needed) {
      const own = priceOn(market, month, day);
      const guide = own ? undefined : guideAmong(guides, month, day)?.contract;
      const price = guide ? priceOn(market, guide, day) : own;
      if (price) total = total.plus(price.times(times));
      if (!own) needBefore(month, times);
      if (guide) needBefore(guide, -times);
    }
    needed = neededBefore;
  }
  return total;
}

/** A month that has never had a price stands at the sample's spread from the nearest that has one. */
function bySampleSpread(
  months: readonly PricedMonth[],
  contract: Contract,
  date: IsoDate,
): Decimal {
  const live = months.filter((month) => isLive(month.contract, date));
  const nearest = minBy(lastPriced(live), (month) => monthsApart(month.contract, contract));
  const sample = samplePrice(contract, date);
  return nearest
    ? nearest.latest.price.plus(sample).minus(samplePrice(nearest.contract, date))
    : sample;
}

/**
 * One price for each contract on a trade date. A month without its own keeps its place on the curve,
 * so that a price for one month never invents a move in the spread between two others. On a day when
 * a commodity has no prices at all, those of its latest day stand.
 */
export function dayPrices(market: Market, date: IsoDate): (contract: Contract) => SourcedPrice {
  const monthsOf = memoize((commodity: Commodity) => pricedMonths(market, commodity, date));
  const curvePrice = (contract: Contract): SourcedPrice => {
    const own = ownPriceOn(market, contract, date);
    if (own) return own;

    const months = monthsOf(contract.commodity);
    const month = months.find((each) => each.contract === contract);
    const atLeastATick = (price: Decimal) => Decimal.max(price, contract.commodity.tick);
    if (!month) {
      return {
        price: atLeastATick(bySampleSpread(months, contract, date)),
        source: 'sample',
        date,
      };
    }
    if (!isLive(contract, date) || lastPriced(months).includes(month)) return month.latest;
    return {
      price: atLeastATick(estimate(market, months, contract, date)),
      source: 'estimated',
      date: month.latest.date,
    };
  };
  return memoize((contract: Contract) => priceWithTypedSpreads(market, contract, date, curvePrice));
}
