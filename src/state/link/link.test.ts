import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contract, dec, series } from '../../engine/testing/builders.ts';
import second from '../workspace/fixtures/links-2.json';
import latest from '../workspace/fixtures/links-3.json';
import first from '../workspace/fixtures/links.json';
import { readLink, writeLink } from './link.ts';

const fixtures = { ...first, ...second, ...latest };
const TODAY = '2026-12-21';
const read = (link) => readLink(link, TODAY);

test('a link of version 1 opens whole', () => {
  const { view, problems } = read(fixtures.chain1);
  expect(problems).toEqual([]);
  expect(view).toMatchObject({
    screen: 'chain',
    series: series('ZCH27-ZCK27'),
    date: '2026-12-18',
    edition: '2012',
    rate: 0.035,
    notation: 'decimal',
    fee: dec(1.5),
    storage: dec(0.2),
    strikes: 'wide',
    panel: 'grid',
    presenting: true,
    added: [dec(-30), dec(40)],
    draft: [
      { quantity: 2000, option: { right: 'put', strike: dec(-8) }, price: dec(1.75) },
      { quantity: -5, option: undefined, price: dec(-8.5) },
      { quantity: 1, option: { right: 'call', strike: dec(9) }, price: { cabinetDollars: 3 } },
    ],
    compare: [{ quantity: -1, option: { right: 'call', strike: dec(0) } }],
    model: {
      kind: 'two-leg',
      vol: 9,
      legs: { firstVol: 0.22, secondVol: 0.215, correlation: 0.99 },
      smile: [
        { strike: -10, vol: 8.5 },
        { strike: -5, vol: 11 },
      ],
    },
    whatIf: { underlying: dec(-6.25), days: 12, volScale: 1.5 },
  });
  expect([...view.prices]).toEqual([
    [contract('ZCH27'), { price: dec(452.25), source: 'sample', date: '2026-12-18' }],
    [contract('ZCK27'), { price: dec(460.75), source: 'linked', date: '2026-12-17' }],
    [contract('ZWH27'), { price: dec(575), source: 'linked', date: '2026-12-18' }],
    [contract('ZWK27'), { price: dec(580), source: 'linked', date: '2026-12-01' }],
  ]);
});

test('so does one of the Settle screen', () => {
  expect(read(fixtures.settle1).view).toMatchObject({
    screen: 'settle',
    subject: 'option',
    instructions: new Map([['put:2.3:-2:in', 1]]),
    expiry: '2011-10-21',
    option: [{ quantity: -2, option: { right: 'put', strike: dec(2.3) } }],
    closes: new Map([['ZSX11:2011-10-24', dec(1212.25)]]),
    marks: new Map([['ZCZ11:2011-10-21', 'halt']]),
    exchangeRatio: dec(1.867),
  });
});

test('links of version 2 open whole', () => {
  const { view } = read(fixtures.chain2);
  expect(view).toMatchObject({
    model: { kind: 'carry', vol: 9, shape: { tails: 0.5, skew: -1 } },
    usualRate: 0.04,
    historyChart: 'carry',
    otherDays: [
      { contract: contract('ZCH27'), date: '2026-12-17', price: dec(451) },
      { contract: contract('ZCK27'), date: '2026-12-11', price: dec(459) },
      { contract: contract('ZCK27'), date: '2026-12-14', price: dec(460.25) },
      { contract: contract('ZCK27'), date: '2026-12-15', price: dec(460) },
    ],
  });
  expect(view.prices.get(contract('ZCK27'))).toEqual({
    price: dec(460.75),
    source: 'estimated',
    date: '2026-12-18',
  });
  expect(read(fixtures.hedge2).view).toMatchObject({
    screen: 'hedge',
    hedgeSize: 1_500_000,
    rollSide: 'long',
    rollOptions: { call: { strike: dec(-8), premium: dec(2.125) }, put: { strike: dec(-12) } },
    percentRolled: 25,
    storingCost: dec(6.5),
    way: 'collar',
  });
  expect(read(fixtures.book2).view.screen).toBe('book');
  expect(read(fixtures.learn2).view).toMatchObject({
    page: 'worksheet',
    questionSet: 7,
    worksheet: ['options', 'roll'],
  });
});

test('every price in a link of version 3 is the link’s, and none is taken for a typed one', () => {
  const { prices } = read(fixtures.chain3).view;
  expect([...prices].map(([{ id }, { source, date }]) => `${id} ${source} ${date}`)).toEqual([
    'ZCH27 linked 2026-12-21',
    'ZCK27 estimated 2026-12-18',
    'ZCN27 linked 2026-12-21',
    'ZCU27 linked 2026-12-18',
  ]);
});

test('a link of version 3 carries each strike’s factor, and sets the recipient’s quotes aside', () => {
  expect(read(fixtures.quoted3).view.model).toMatchObject({
    factors: [
      { strike: -12, factor: 1.05 },
      { strike: -8, factor: 0.975 },
    ],
    ignoresQuotes: true,
  });
});

test.each(Object.values(latest))('%s is written today just as it is', (link) => {
  expect(writeLink(read(link).view)).toBe(link);
});

test.each([
  ['vol=9&v=1', 'normal', 0.04],
  ['smile=-10:8.5,-5:11&rate=2&v=1', 'normal', undefined],
  ['model=two-leg&vol=9&v=1', 'two-leg', 0.04],
  ['v=1', undefined, undefined],
  ['vol=9&shape=0.5:-1&v=2', undefined, undefined],
])('%s means the model and the usual rate that it meant when it was made', (query, kind, rate) => {
  const { view, problems } = read(`#/chain?series=ZCH27-ZCK27&${query}`);
  expect([view.model.kind, view.usualRate, problems]).toEqual([kind, rate, []]);
  expect(read(writeLink(view)).view).toEqual(view);
});

// Corn's daily limit was 40 cents on that day.
test.each([
  [1, [['ZCZ11:2011-10-21', 'limit']]],
  [2, []],
])('in version %i, closes a daily limit apart mark the days %j', (version, marks) => {
  const closes = 'ZCZ11:2011-10-20:600,ZCZ11:2011-10-21:640';
  const { view } = read(
    `#/settle?series=ZSX11/ZCZ11&date=2011-06-01&closes=${closes}&v=${version}`,
  );
  expect([...view.marks]).toEqual(marks);
});

test.each(Object.values(fixtures))('writing a view and reading it changes nothing', (link) => {
  const { view } = read(link);
  expect(read(writeLink(view))).toEqual({ view, problems: [] });
});

test.each([
  ['#/chain?date=2026-02-30', /no such day/],
  ['#/chain?series=ZCH11-ZCK11', /expired on 18 Feb 2011/],
  ['#/chain?first=', /Enter a price/],
  ['#/chain?draft=1:put:-8.5', /off the strike step/],
  [`#/chain?draft=${Array(51).fill('1:put:-8').join()}`, /at most 50 legs/],
  ['#/chain?vol=-1', /not between/],
  ['#/chain?factors=-8:1,-12:1', /not in ascending order/],
  ['#/chain?v=99', /version/],
  ['#/nowhere', /no screen/],
  [`#/chain?add=${'1,'.repeat(40_000)}`, /64 kB/],
])('damage falls back to the default, with its cause (%#)', (link, cause) => {
  expect(read(link)).toEqual({ view: read('').view, problems: [expect.stringMatching(cause)] });
});

test('no edit of a link makes reading throw', () => {
  const edit = fc.tuple(
    fc.constantFrom(...Object.values(fixtures)),
    fc.nat(400),
    fc.nat(5),
    fc.string({ maxLength: 4 }),
  );
  fc.assert(
    fc.property(edit, ([link, at, removed, added]) => {
      const { view } = read(link.slice(0, at) + added + link.slice(at + removed));
      expect(read(writeLink(view)).problems).toEqual([]);
    }),
    { numRuns: 500 },
  );
});

test('the grid’s steps are read from a link, and one that is off the tick is not', () => {
  const steps = (text) => [...read(`#/settle?steps=${text}`).view.gridSteps];
  expect(steps('ZCH27:2.5,ZLH27:0.05').map(([{ id }, step]) => `${id} ${step}`)).toEqual([
    'ZCH27 2.5',
    'ZLH27 0.05',
  ]);
  expect(['ZCH27:0.1', 'ZCH27:0', 'ZCH27:-5'].flatMap(steps)).toEqual([]);
});
