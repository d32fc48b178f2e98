import { expect, test } from 'vitest';
import { COMMODITIES } from '../../engine/contracts/commodities.ts';
import { neededParts } from './needed-parts.ts';
import { addressOfPart } from './part-address.ts';

const MONTHS = ['2026-08', '2026-09', '2026-11', '2026-12', '2027-01'];

function monthsRead(symbol, needs) {
  const parts = MONTHS.map((month) => addressOfPart(`prices files ${symbol} ${month}`));
  const corn = { date: '2026-12-21', commodities: new Set([COMMODITIES.corn]), firstYear: 2024 };
  return neededParts(parts, { ...corn, held: new Set(), ...needs }).map(({ month }) => month);
}

const CHAIN = { onlySeries: 'ZCH27-ZCK27' };
const LAST_THREE = ['2026-09', '2026-11', '2026-12'];

test.each([
  ['the chain’s own series', 'ZCH27-ZCK27', CHAIN, LAST_THREE],
  ['another series beside a chain', 'ZCK27-ZCN27', CHAIN, ['2026-12']],
  ['another series on any other screen', 'ZCK27-ZCN27', {}, LAST_THREE],
  ['a standard option', 'OZCH27', CHAIN, LAST_THREE],
  [
    'a held series',
    'ZCK27-ZCN27',
    { ...CHAIN, held: new Set(['ZCK27-ZCN27']) },
    MONTHS.slice(0, 4),
  ],
  ['an expired series', 'ZCZ26-ZCH27', {}, []],
  ['another commodity', 'ZWH27-ZWK27', {}, []],
])('of %s, the right months of quotes are read', (_, symbol, needs, months) => {
  expect(monthsRead(symbol, needs)).toEqual(months);
});
