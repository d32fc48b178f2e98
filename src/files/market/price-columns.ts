import { quoted } from '../cells/text.ts';
import { type Columns, plainName } from '../grid/columns.ts';
import type { Ambiguity } from '../grid/file-reading.ts';
import { saysPerLot } from '../rows/row-unit.ts';
import type { MarketField } from './market-columns.ts';

/** Meal is quoted by the short ton, so a plain “ton” is not among these. */
export const isForeignUnit = (text: string): boolean =>
  /\b(eur|gbp|cad|brl|ars|zar|cny|rmb|mt|tonnes?|metric)\b|[€£]/i.test(text);

export const foreignUnitRefusal = (text: string): string =>
  `${quoted(text)} is not the exchange’s unit. Give the prices as CBOT quotes them.`;

/** If a table has one of these columns, a column titled only “Price” is probably not a settlement. */
const OTHER_PRICES = [
  { beside: /^(quantity|qty|lots|position)$/, what: 'what a position was traded at' },
  { beside: /^basis$/, what: 'a cash price' },
];

/** Why the column that was taken for the settlements may hold something else. */
export function settleAmbiguity(
  header: readonly string[],
  { settle, statistic }: Columns<MarketField>,
): Ambiguity | undefined {
  if (settle === undefined) return undefined;
  const title = header[settle] ?? '';
  if (isForeignUnit(title) || saysPerLot(title))
    return { message: foreignUnitRefusal(title), columns: [settle] };
  if (plainName(title) !== 'price' || statistic !== undefined) return undefined;
  const other = OTHER_PRICES.find(({ beside }) =>
    header.map(plainName).some((name) => beside.test(name)),
  );
  return (
    other && {
      message: `${quoted(title)} looks like ${other.what}. If it is the settlement, say so under Columns.`,
      columns: [settle],
    }
  );
}
