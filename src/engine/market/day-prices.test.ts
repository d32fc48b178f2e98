import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { businessDaysIn } from '../calendar/business-days.ts';
import { COMMODITIES } from '../contracts/commodities.ts';
import { snapshotOn } from '../testing/books.ts';
import { contract, futuresMarket } from '../testing/builders.ts';
import { forwardCurve } from '../valuation/forward-curve.ts';
import { dayPrices } from './day-prices.ts';
import { guideAmong } from './guide-month.ts';
import { overlaid } from './overlay.ts';
import { samplePrice } from './sample.ts';

const TODAY = '2026-12-21';
const shown = (market, id, date = TODAY) => {
  const { price, source, date: day } = dayPrices(market, date)(contract(id));
  return [Number(price), source, day];
};

test('a month without a price moves with its guide, and has the date of its last real price', () => {
  const market = futuresMarket({
    '2026-11-02': { ZCH27: 420, ZCK27: 428, ZCN27: 434 },
    [TODAY]: { ZCH27: 452.25, ZCK27: 460.75 },
  });
  expect(shown(market, 'ZCK27')).toEqual([460.75, 'imported', TODAY]);
  expect(shown(market, 'ZCN27')).toEqual([466.75, 'estimated', '2026-11-02']);
});

test('on a day without prices, the latest day’s stand, with their date', () => {
  const market = futuresMarket({
    '2026-12-17': { ZCH27: 450, ZCK27: 460 },
    '2026-12-18': { ZCH27: 455 },
    '2026-12-22': { ZCH27: 999 },
  });
  expect(shown(market, 'ZCH27')).toEqual([455, 'imported', '2026-12-18']);
  expect(shown(market, 'ZCK27')).toEqual([465, 'estimated', '2026-12-17']);
});

test('typing one month leaves the spread between two others as it was', () => {
  // From USDA's report of 2026-08-11.
  const market = futuresMarket({
    '2026-08-11': { ZCU26: 436.75, ZCZ26: 460.5, ZCH27: 476, ZCK27: 485.25 },
    '2026-08-12': { ZCZ26: 480.75 },
  });
  expect(['ZCH27', 'ZCK27'].map((id) => shown(market, id, '2026-08-12'))).toEqual([
    [496.25, 'estimated', '2026-08-11'],
    [505.5, 'estimated', '2026-08-11'],
  ]);
});

test('a month in delivery is passed over as a guide', () => {
  // From USDA's reports. July fell 55 cents, and December rose 5'6.
  const market = futuresMarket({
    '2022-07-13': { ZCN22: 740, ZCU22: 600, ZCZ22: 595.25 },
    '2022-07-14': { ZCN22: 685, ZCZ22: 601 },
  });
  expect(shown(market, 'ZCU22', '2022-07-14')).toEqual([605.75, 'estimated', '2022-07-13']);
});

test.each([
  ['not in delivery, before the same crop', 'ZCN27', ['ZCK27', 'ZCZ27'], '2027-05-03', 'ZCZ27'],
  ['in delivery, if there is no other', 'ZCN27', ['ZCK27'], '2027-05-03', 'ZCK27'],
  ['of the same crop, before the nearest', 'ZCN27', ['ZCH27', 'ZCU27'], TODAY, 'ZCH27'],
  ['the nearest', 'ZCN27', ['ZCH27', 'ZCK27'], TODAY, 'ZCK27'],
  ['the earlier of two equally near', 'ZCK27', ['ZCN27', 'ZCH27'], TODAY, 'ZCH27'],
])('the guide is %s', (_, month, priced, date, expected) => {
  const candidates = priced.map((id) => ({ contract: contract(id) }));
  expect(guideAmong(candidates, contract(month), date).contract.id).toBe(expected);
});

test('a month that is priced for the first time moves no other', () => {
  const market = futuresMarket({ '2026-12-18': { ZCH27: 450 }, [TODAY]: { ZCK27: 500 } });
  expect(shown(market, 'ZCH27')).toEqual([450, 'estimated', '2026-12-18']);
});

describe('on any days with gaps', () => {
  const MONTHS = ['ZCH27', 'ZCK27', 'ZCN27', 'ZCU27', 'ZCZ27'];
  const DAYS = businessDaysIn('2026-12-14', TODAY);
  const anyPrice = fc.integer({ min: 1700, max: 1900 }).map((ticks) => ticks / 4);
  const anyDay = fc.dictionary(fc.constantFrom(...MONTHS), anyPrice);
  const fullDay = fc.record(Object.fromEntries(MONTHS.map((id) => [id, anyPrice])));
  const anyDays = fc.tuple(fullDay, ...DAYS.slice(1).map(() => anyDay));
  const pricesAfter = (days) => {
    const market = futuresMarket(Object.fromEntries(days.map((day, index) => [DAYS[index], day])));
    return Object.fromEntries(MONTHS.map((id) => [id, shown(market, id)[0]]));
  };
  const guideOf = (id, day) => {
    const candidates = Object.keys(day).map((each) => ({ contract: contract(each) }));
    return guideAmong(candidates, contract(id), TODAY)?.contract.id;
  };

  test('the estimates are those of carrying the whole curve forward, a day at a time', () => {
    const nextCurve = (curve, day) =>
      Object.fromEntries(
        MONTHS.map((id) => {
          const guide = guideOf(id, day);
          return [id, day[id] ?? curve[id] + (guide ? day[guide] - curve[guide] : 0)];
        }),
      );
    fc.assert(
      fc.property(anyDays, (days) => {
        expect(pricesAfter(days)).toEqual(days.reduce(nextCurve));
      }),
    );
  });

  test('pricing one month never changes the spread between two others that have it as their guide', () => {
    const anyThree = fc.shuffledSubarray(MONTHS, { minLength: 3, maxLength: 3 });
    const property = fc.property(anyDays, anyThree, anyPrice, (days, [typed, a, b], price) => {
      const others = Object.entries(days.at(-1)).filter(([id]) => id !== a && id !== b);
      const today = { ...Object.fromEntries(others), [typed]: price };
      fc.pre(guideOf(a, today) === typed && guideOf(b, today) === typed);
      const before = pricesAfter(days.slice(0, -1));
      const after = pricesAfter(days.with(-1, today));
      expect(after[a] - after[b]).toBe(before[a] - before[b]);
    });
    fc.assert(property);
  });
});

test('where no spread is known the sample’s stands in, and is marked so', () => {
  const sample = (id) => Number(samplePrice(contract(id), TODAY));
  expect(shown(futuresMarket({ [TODAY]: { ZCH27: 700 } }), 'ZCK27')).toEqual([
    700 + sample('ZCK27') - sample('ZCH27'),
    'sample',
    TODAY,
  ]);
});

test('a typed price wins over the import of its own day, and of no other', () => {
  const imported = futuresMarket({ '2026-12-18': { ZCH27: 450 }, [TODAY]: { ZCH27: 452 } });
  const market = overlaid(imported, futuresMarket({ '2026-12-18': { ZCH27: 440 } }), 'typed');
  expect(shown(market, 'ZCH27', '2026-12-18')).toEqual([440, 'typed', '2026-12-18']);
  expect(shown(market, 'ZCH27')).toEqual([452, 'imported', TODAY]);
});

describe('the forward curve', () => {
  const curve = (prices, date) =>
    forwardCurve(snapshotOn(date, futuresMarket(prices)), COMMODITIES.corn).map(
      ({ contract: { id }, price, date: day, next }) => [
        id,
        Number(price),
        day,
        next?.spread.toNumber(),
      ],
    );

  test('takes in no sample and no expired month beside the user’s prices', () => {
    expect(curve({ '2026-12-11': { ZCZ26: 440, ZCH27: 450, ZCN27: 465 } }, TODAY)).toEqual([
      ['ZCH27', 450, '2026-12-11', -15],
      ['ZCN27', 465, '2026-12-11', undefined],
    ]);
  });

  test('adds up where some months were last priced years ago', () => {
    const prices = {
      '2011-01-12': { ZCN13: 538, ZCU13: 526, ZCZ13: 520 },
      '2013-06-12': { ZCN13: 650.75, ZCZ13: 537.5 },
    };
    expect(curve(prices, '2013-06-12')).toEqual([
      ['ZCN13', 650.75, '2013-06-12', 107.25],
      ['ZCU13', 543.5, '2011-01-12', 6],
      ['ZCZ13', 537.5, '2013-06-12', undefined],
    ]);
  });

  test('shows the sample’s live months where there are no prices', () => {
    expect(
      curve({}, TODAY)
        .slice(0, 2)
        .map(([id]) => id),
    ).toEqual(['ZCH27', 'ZCK27']);
  });
});
