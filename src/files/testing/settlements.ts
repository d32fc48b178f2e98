// Settlements to export, for the workbook's tests and for its check against LibreOffice.

import { expiryDay } from '../../engine/settlement/expiry-day.ts';
import { closesOfLegs, priceGrid } from '../../engine/settlement/other-prices.ts';
import { lotsToSettle } from '../../engine/settlement/settling.ts';
import { snapshotOn } from '../../engine/testing/books.ts';
import { dec, futuresMarket } from '../../engine/testing/builders.ts';

const closeIn = (prices, { id }, date) => {
  const price = prices[`${id} ${date}`] ?? prices[id];
  return price === undefined ? undefined : dec(price);
};

/**
 * `market` has the stored prices by day. `closes` has the supposed ones by contract, or by contract
 * and day, and `marks` the disruptions by contract and day.
 */
export function exportOf({
  lots,
  date,
  expiry,
  market = {},
  closes = {},
  marks = {},
  exchangeRatio,
  scenarios = {},
  instructedLots = () => undefined,
  realised = 0,
  step,
}) {
  const toSettle = lotsToSettle(lots, expiry, { realised: dec(realised), allowsSample: false });
  const day = expiryDay(snapshotOn(date, futuresMarket(market)), toSettle.expiring, {
    closeOn: (contract, on) => (on < expiry ? undefined : closeIn(closes, contract, on)),
    markOn: ({ id }, on) => marks[`${id} ${on}`],
    exchangeRatio: exchangeRatio && dec(exchangeRatio),
  });
  const [varied] = day.series;
  const steps = new Map(step ? day.legs.map((leg) => [leg, dec(step)]) : []);
  return {
    ...toSettle,
    day,
    description: 'A test book',
    cautions: [],
    instructedLots,
    sourceOf: ({ kind }) => kind,
    grid: varied && priceGrid(day, varied, steps),
    scenarios: Object.entries(scenarios).map(([name, prices]) => ({
      name,
      closes: closesOfLegs(day, (contract) => closeIn(prices, contract)),
    })),
  };
}
