import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inCountedAccounts } from '../book/accounts.ts';
import { COMMODITIES } from '../contracts/commodities.ts';
import { asPositions, pricedDraft } from '../strategy/priced-draft.ts';
import { right } from '../testing/arbitraries.ts';
import { figures, figuresOf, held, positionOf2011, snapshotOn } from '../testing/books.ts';
import {
  dec,
  futures,
  futuresMarket,
  on,
  option,
  quoteRow,
  series,
  standardOption,
} from '../testing/builders.ts';
import { underScenario } from '../valuation/scenario.ts';
import { checkBook, verdictOf } from './check-book.ts';
import { checkDraftLimits } from './draft-check.ts';
import { linesOf } from './lines.ts';
import { isReportable } from './reportable.ts';

const RULES = on('2026-12-21');
const LEGS = { ZCH27: 452.25, ZCK27: 460.75 };
const calls = (lots, strike, extra) => held(lots, option('ZCH27-ZCK27', 'call', strike), extra);
const check = (book, prices = {}, rules = RULES) =>
  checkBook(linesOf(book), snapshotOn(rules.date, futuresMarket(prices), { vol: 9 }), rules);
const verdict = (...inputs) => verdictOf(check(...inputs).rows);

describe('the verdict', () => {
  test('is incomplete on old prices, and gives their date', () => {
    const { rows, lines } = check([calls(100000, -12)], {
      '2026-06-01': { ZCH27: 452.25, ZCK27: 480 },
    });
    expect([verdictOf(rows), lines[0].doubt]).toEqual([
      'incomplete',
      { kind: 'stale', date: '2026-06-01' },
    ]);
  });

  test('takes prices for five business days, and no longer', () => {
    const onPricesOf = (date) => verdict([calls(100000, -2)], { [date]: LEGS });
    expect(['2026-12-14', '2026-12-11'].map(onPricesOf)).toEqual(['within', 'incomplete']);
  });

  test('is incomplete without prices', () => {
    const { rows, lines } = check([calls(100000, -2)]);
    expect([verdictOf(rows), lines[0].doubt]).toEqual(['incomplete', { kind: 'sample' }]);
  });

  test.each([
    ['within', [calls(57800, -2)]],
    ['incomplete', [calls(57801, -2)]],
    ['incomplete', [calls(-57801, -2)]],
    ['within', [calls(100000, -2, { delta: 0.1 })]],
    ['within', [calls(100000, -2), calls(-100000, -2)]],
    ['incomplete', [held(57900, futures('ZCH27')), held(100, standardOption('ZCH27', 'put', 100))]],
    ['over', [held(57901, futures('ZCH27')), calls(-100, -40)]],
    ['over', [held(-57901, futures('ZCH27')), calls(100, -40)]],
    [
      'incomplete',
      [held(-57900, futures('ZCH27')), held(100, standardOption('ZCH27', 'call', 900))],
    ],
    ['over', [held(60000, futures('ZWH27')), calls(100000, -2)]],
  ])('without prices is %s where that holds at any delta (%#)', (expected, book) => {
    expect(verdict(book)).toBe(expected);
  });

  test('is incomplete where a doubtful delta decides another month’s spread allowance', () => {
    const puts = held(2000, standardOption('ZCK11', 'put', 2000));
    const withFutures = (lots) =>
      verdict([held(lots, futures('ZCH11')), puts], {}, on('2011-01-12'));
    expect([13500, 14000, 22001].map(withFutures)).toEqual(['within', 'incomplete', 'over']);
  });

  test('allows for the ratio option’s prices being wrong too', () => {
    // On the sample it counts about one corn contract a lot at full delta.
    const ratioCalls = (lots) => verdict([held(lots, option('ZSH27/ZCH27', 'call', 9))]);
    expect([10000, 40000].map(ratioCalls)).toEqual(['within', 'incomplete']);
  });
});

describe('a draft', () => {
  const MARCH_MAY = series('ZCH27-ZCK27');
  const draftOf = (quantity, strike) => ({
    series: MARCH_MAY,
    draft: [{ option: { right: 'call', strike: dec(strike) }, quantity }],
  });

  test('counts at the exchange’s delta, as it will in the book', () => {
    const quote = quoteRow(RULES.date, option('ZCH27-ZCK27', 'call', -5), 0.5, { delta: 0.35 });
    const snapshot = snapshotOn(RULES.date, futuresMarket({ [RULES.date]: LEGS }, quote));
    const { room, rows } = checkDraftLimits(draftOf(200000, -5), [], snapshot, RULES);
    expect([room.lots, room.binds.contract.id, verdictOf(rows)]).toEqual([165142, 'ZCH27', 'over']);
  });

  test('that closes a position leaves nothing, whatever the what-if', () => {
    const today = snapshotOn(RULES.date, futuresMarket({ [RULES.date]: LEGS }));
    const book = linesOf([calls(10000, -5), held(5, futures('ZWH27'))]);
    const { rows } = checkDraftLimits(
      draftOf(-10000, -5),
      book,
      underScenario(today, { volScale: 2 }),
      RULES,
    );
    expect(rows.map(({ net }) => Number(net))).toEqual([0, 0, 0]);
  });

  test('counts the same once it is booked', () => {
    const rules = on('2011-01-12');
    const pair = series('ZCN11-ZCZ11');
    const quote = quoteRow(rules.date, option(pair.id, 'call', 80), 29.25, { delta: 0.53 });
    const today = snapshotOn(
      rules.date,
      futuresMarket({ [rules.date]: { ZCN11: 644.25, ZCZ11: 560 } }, quote),
    );
    const leg = fc.record({
      quantity: fc.integer({ min: -30000, max: 30000 }).filter(Boolean),
      option: fc.option(fc.record({ right, strike: fc.constantFrom(10, 80).map(dec) }), {
        nil: undefined,
      }),
    });
    const property = fc.property(
      fc.array(positionOf2011),
      fc.array(leg, { minLength: 1, maxLength: 4 }),
      fc.constantFrom(today, underScenario(today, { volScale: 2, date: '2011-02-01' })),
      (book, draft, snapshot) => {
        const booked = [...book, ...asPositions(pair, pricedDraft(today.pricingOf(pair), draft))];
        const drafted = figuresOf(
          checkDraftLimits({ series: pair, draft }, linesOf(book), snapshot, rules).rows,
        );
        expect(drafted).toHaveProperty('ZCN11');
        expect(figures(booked, rules, snapshot)).toMatchObject(drafted);
      },
    );
    fc.assert(property, { numRuns: 50 });
  });
});

test.each([
  [true, [held(-300, futures('ZCH27')), calls(200, -8, { delta: 0.9 })]],
  [true, [held(250, futures('ZCH27'))]],
  [false, [held(249, futures('ZCH27')), held(249, futures('ZCK27')), held(900, futures('ZWH27'))]],
  [true, [calls(150, 20), calls(100, 30)]],
  [true, [calls(150, 20, { delta: 0.1 }), calls(100, 20)]],
  [false, [calls(300, 20, { delta: 0.1 }), calls(-100, 20)]],
  [false, [calls(150, 20), calls(-100, 30), held(100, option('ZCH27-ZCK27', 'put', -9))]],
  [false, [held(900, option('ZWH27-ZWK27', 'call', 0))]],
])('whether corn is reportable is %s, by contracts and not by delta (%#)', (expected, book) => {
  expect(isReportable(check(book).lines, COMMODITIES.corn)).toBe(expected);
});

test('an account that the user has left out does not count', () => {
  const rows = [
    held(100, futures('ZCH27'), { account: 'Mine' }),
    held(60000, futures('ZCH27'), { account: 'Client' }),
  ];
  expect(figures(inCountedAccounts(rows, ['Client']), RULES).ZCH27[0]).toBe(100);
  expect(figures(inCountedAccounts(rows, []), RULES).ZCH27[0]).toBe(60100);
});
