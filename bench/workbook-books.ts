// The books that `workbook.ts` exports. Each of a book's `changes` is another set of prices to try.

import { uniformAt } from '../src/engine/seeded-random.ts';
import {
  contract,
  futures,
  option,
  spread,
  standardOption,
} from '../src/engine/testing/builders.ts';
import { trade } from '../src/engine/testing/dated-books.ts';

const DATE = '2026-12-21';
const EXPIRY = '2027-02-19';
// prettier-ignore
const PRICES = {
  ZCH27: 452.25, ZCK27: 460.75, ZCN27: 466, ZSH27: 1064, ZSK27: 1075.5, ZSF27: 1055.25,
  ZWH27: 561.5, ZWK27: 573, KEH27: 548.25, KEK27: 560, ZLH27: 44.35, ZLK27: 44.65,
  ZMH27: 301.4, ZMK27: 305.9,
};
const USUAL = { date: DATE, expiry: EXPIRY, market: { [DATE]: PRICES }, step: 2 };

/** Every price moved by up to 80 ticks either way. */
const movedPrices = (seed) =>
  Object.fromEntries(
    Object.entries(PRICES).map(([id, price], index) => {
      const ticks = Math.round(160 * uniformAt(seed, index)) - 80;
      return [id, contract(id).commodity.tick.times(ticks).plus(price)];
    }),
  );

const changes = [1, 2, 3, 4].map((seed) => ({
  closes: movedPrices(seed),
  scenarios: { Bull: movedPrices(10 + seed), Bear: movedPrices(20 + seed) },
}));
const scenarios = { Bull: movedPrices(30), Bear: movedPrices(31) };

const inAccount = (account, lot) => ({ ...lot, account });

/** Long and short, calls and puts, a cabinet trade and a position without a price. */
const optionsOn = (id, [low, middle, high], premium) => [
  trade(7, option(id, 'call', low), premium),
  trade(-1300, option(id, 'call', middle), premium),
  trade(11, option(id, 'put', high), premium),
  { ...trade(-5, option(id, 'put', middle)), price: { cabinetDollars: 2 } },
  trade(3, option(id, 'put', low)),
];

// prettier-ignore
const PRODUCTS = [
  ['Corn', 'ZCH27-ZCK27', [-12, -8, -4], 1.375, { ZCH27: 452, ZCK27: 460 }],
  ['Soybeans', 'ZSH27-ZSK27', [-20, -11, 0], 3.125, { ZSH27: 1064, ZSK27: 1075 }],
  ['Wheat', 'ZWH27-ZWK27', [-15, -11, -5], 2.25, { ZWH27: 562, ZWK27: 573 }],
  ['KC wheat', 'KEH27-KEK27', [-15, -12, -5], 2.5, { KEH27: 548, KEK27: 560 }],
  ['Soybean oil', 'ZLH27-ZLK27', [-0.5, -0.3, 0.1], 0.085, { ZLH27: 44.35, ZLK27: 44.65 }],
  ['Soybean meal', 'ZMH27-ZMK27', [-6, -4.5, -2], 1.15, { ZMH27: 301.4, ZMK27: 305.9 }],
  ['Wheat − Corn', 'ZWH27-ZCH27', [95, 110, 125], 12.625, { ZWH27: 562, ZCH27: 452 }],
  // 1,001 ÷ 400 is 2.5025, a tie that binary arithmetic puts just under its true value.
  ['Soybeans ÷ Corn', 'ZSH27/ZCH27', [2.3, 2.35, 2.5], 0.0415, { ZSH27: 1001, ZCH27: 400 }],
];

const RATIO = optionsOn('ZSH27/ZCH27', [2.3, 2.35, 2.5], 0.0415);

const MIXED = [
  ...PRODUCTS.flatMap(([, id, strikes, premium]) => optionsOn(id, strikes, premium)),
  inAccount('Desk', trade(40, option('ZCH27-ZCK27', 'call', -8), 1.3337)),
  trade(25, standardOption('ZCH27', 'call', 450), 14.5),
  trade(-9, standardOption('ZLH27', 'put', 44.5), 1.235),
  inAccount('Elevator', trade(-1200, futures('ZCH27'), 452.25)),
  inAccount('Desk', trade(7, futures('ZCH27'), 449.3333)),
  inAccount('=Desk', trade(15, futures('ZCK27', true), 461.125)),
  trade(4, futures('ZCN27')),
  trade(-6, spread('ZCK27-ZCN27'), -5.25),
  trade(30, option('ZCK27-ZCN27', 'put', -6), 2.125),
  trade(-8, standardOption('ZCN27', 'call', 480)),
  // These two expire before the day that is settled.
  trade(12, option('ZSF27-ZSH27', 'call', -12), 2),
  trade(2, standardOption('ZSF27', 'put', 1060), 9),
];

const HALTED = [
  '02-19',
  '02-22',
  '02-23',
  '02-24',
  '02-25',
  '02-26',
  '03-01',
  '03-02',
  '03-03',
  '03-04',
  '03-05',
];

export const BOOKS = [
  ...PRODUCTS.map(([name, id, strikes, premium, onTheEdge]) => ({
    ...USUAL,
    name,
    lots: optionsOn(id, strikes, premium),
    scenarios,
    changes: [...changes, { closes: onTheEdge }],
  })),
  {
    ...USUAL,
    name: 'A mixed book, with instructions',
    lots: MIXED,
    realised: 1234.56,
    instructedLots: ({ position, moneyness }) =>
      ({ 7: { in: 0 }, 11: { out: 11, at: 11 }, [-1300]: { in: 400 } })[position.quantity]?.[
        moneyness
      ],
    scenarios,
    changes,
  },
  {
    ...USUAL,
    name: 'Standard options alone',
    lots: [trade(25, standardOption('ZCH27', 'call', 450), 14.5), trade(3, futures('ZCH27'), 450)],
    scenarios,
    changes,
  },
  {
    ...USUAL,
    name: 'A book on sample prices, which are then replaced',
    market: {},
    lots: [
      ...optionsOn('ZCH27-ZCK27', [-12, -8, -4], 1.375),
      trade(-30, futures('ZCH27'), 452.25),
      trade(10, futures('ZWK27'), 570),
      trade(4, futures('ZCK27')),
    ],
    scenarios,
    changes,
  },
  {
    ...USUAL,
    name: 'A missing settlement, which is then entered',
    date: EXPIRY,
    market: { [EXPIRY]: { ZCH27: 452.25, ZWH27: 561.5 } },
    lots: [
      ...optionsOn('ZWH27-ZCH27', [95, 110, 125], 12.625),
      ...optionsOn('ZCH27-ZCK27', [-12, -8, -4], 1.375),
      trade(2, futures('ZCK27'), 450),
    ],
    scenarios,
    changes,
  },
  {
    ...USUAL,
    name: 'The ratio, a day late after a halt',
    lots: [...RATIO, trade(5, futures('ZCH27'), 450)],
    marks: { [`ZCH27 ${EXPIRY}`]: 'halt' },
    scenarios,
    changes,
  },
  {
    ...USUAL,
    name: 'The ratio, set by the exchange',
    lots: RATIO,
    marks: Object.fromEntries(HALTED.map((day) => [`ZCH27 2027-${day}`, 'halt'])),
    changes: [{ exchangeRatio: 2.412 }],
  },
];
