import { type IsoDate, parseIsoDate } from '../engine/calendar/iso-date.ts';
import { tradeDateOn } from '../engine/calendar/trade-date.ts';
import { type AsOf, EDITION_IDS, type EditionId } from '../engine/contracts/editions.ts';
import type { Position } from '../engine/contracts/position.ts';
import type { Series } from '../engine/contracts/series.ts';
import { Decimal } from '../engine/decimal.ts';
import type { Market } from '../engine/market/market.ts';
import { andThen, unwrap } from '../engine/result.ts';
import { parseLevel } from '../files/cells/price.ts';
import { parseSeries } from '../files/cells/symbol.ts';

// Programs in plain JavaScript can pass anything, so each of these takes `unknown`.

export interface RulesOption {
  /** `'launch'` or `'2012'` chooses an edition. By default the rules are those of the date. */
  readonly edition?: EditionId;
}

export function refuse(name: string, expected: string, value: unknown): never {
  const shown =
    typeof value === 'string'
      ? `“${value}”`
      : typeof value === 'number'
        ? String(value)
        : typeof value;
  throw new TypeError(`${name}: expected ${expected}, and got ${shown}.`);
}

export const textArgument = (name: string, value: unknown): string =>
  typeof value === 'string' ? value : refuse(name, 'a string', value);

export const choiceArgument = <Choice extends string>(
  name: string,
  value: unknown,
  choices: readonly Choice[],
): Choice =>
  choices.find((choice) => choice === value) ?? refuse(name, `one of ${choices.join(', ')}`, value);

export const dateArgument = (value: unknown): IsoDate =>
  unwrap(parseIsoDate(textArgument('date', value)), 'date');

/** If the market was closed on the date, the last open day before it is used. */
export const asOfArgument = (
  date: unknown,
  { edition = 'trade-date' }: RulesOption = {},
): AsOf => ({
  date: unwrap(andThen(parseIsoDate(textArgument('date', date)), tradeDateOn), 'date'),
  edition: choiceArgument('edition', edition, EDITION_IDS),
});

export const seriesArgument = (value: unknown, date?: IsoDate): Series =>
  unwrap(parseSeries(textArgument('series', value), { date }), 'series');

/** A spread, ratio or strike, as a number, a Decimal, or text in either notation. */
export function levelArgument(name: string, value: unknown, { product }: Series): Decimal {
  if (typeof value !== 'number' && !Decimal.isDecimal(value))
    return unwrap(parseLevel(textArgument(name, value), product.quotation), name);
  numberArgument(name, Number(value));
  return new Decimal(value);
}

export function numberArgument(
  name: string,
  value: number,
  least = -Infinity,
  most = Infinity,
): void {
  if (!(Number.isFinite(value) && value >= least && value <= most))
    refuseNumber(name, value, least, most);
}

function refuseNumber(name: string, value: unknown, least: number, most: number): never {
  const bounds =
    most < Infinity
      ? ` from ${least} to ${most}`
      : least > -Infinity
        ? ` of at least ${least}`
        : '';
  refuse(name, `a finite number${bounds}`, value);
}

const has = (value: unknown, key: string): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && key in value;

export const marketArgument = (value: Market): Market =>
  has(value, 'histories') ? value : refuse('market', 'what readMarket returns as market', value);

export function listArgument<Item>(
  name: string,
  value: readonly Item[],
  expected: string,
  isItem: (item: Record<string, unknown>) => boolean,
): readonly Item[] {
  const items: unknown = value;
  const valid =
    Array.isArray(items) &&
    items.every(
      (item: unknown) =>
        typeof item === 'object' && item !== null && isItem(item as Record<string, unknown>),
    );
  return valid ? value : refuse(name, expected, value);
}

export function positionsArgument(value: readonly Position[]): readonly Position[] {
  listArgument(
    'positions',
    value,
    'what readPositions returns as positions',
    (item) => has(item.instrument, 'kind') && Number.isInteger(item.quantity),
  );
  for (const traded of new Set(value.map((position) => position.traded)))
    if (traded) unwrap(parseIsoDate(textArgument('traded', traded)), 'traded');
  return value;
}
