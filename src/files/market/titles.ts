import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { ALL_COMMODITIES, type Commodity } from '../../engine/contracts/commodities.ts';
import { DATE_IN_TEXT, isDate, parseDate } from '../cells/date.ts';
import { isOtherMarket } from '../cells/other-markets.ts';
import { tidy } from '../cells/text.ts';
import { findColumns } from '../grid/columns.ts';
import { type Section, textOfRow } from '../grid/sections.ts';
import { filledCells } from '../grid/table.ts';
import { holdsData, isGrain } from '../rows/holds-data.ts';
import { MARKET_COLUMNS } from './market-columns.ts';

/** Whether a title gives the trade date. A page's “Last updated” does not. */
const tellsDate = (text: string): boolean =>
  /trade date|as of|settle|^date\b/i.test(text) &&
  !/download|updated/i.test(text) &&
  DATE_IN_TEXT.test(text);

/** The date in the nearest title that has one, or a date alone that heads some of the rows. */
export function dateInTitles({ titles }: Section, dayFirst?: boolean): IsoDate | undefined {
  const title = titles
    .map((row) => tidy(textOfRow(row)))
    .findLast((text) => tellsDate(text) || isDate(text));
  const date = parseDate(DATE_IN_TEXT.exec(title ?? '')?.[0] ?? title ?? '', dayFirst);
  return date.ok ? date.value : undefined;
}

/** The longest first, so that “soybean oil” is not taken for “soybean”. */
const COMMODITY_NAMES = ALL_COMMODITIES.flatMap((commodity) =>
  [commodity.name, ...commodity.aliases].map((name) => ({ name: name.toLowerCase(), commodity })),
).sort((a, b) => b.name.length - a.name.length);

/** Our commodities that a text names, or else the text itself if it names another market. */
function marketsIn(text: string): (Commodity | string)[] {
  if (/[a-z]{4}/i.test(text) && isOtherMarket(text)) return [text];
  let rest = ` ${tidy(text)
    .toLowerCase()
    .replace(/[^a-z]+/g, ' ')} `;
  return COMMODITY_NAMES.flatMap(({ name, commodity }) => {
    const before = rest;
    rest = rest.replaceAll(` ${name} `, ' ');
    return rest === before ? [] : [commodity];
  });
}

/** The texts that may name a section's contents, grouped from the nearest to the farthest. */
const namesAround = ({ headings, titles, sheet = '' }: Section): string[][] => [
  headings.flatMap(({ cells }) => filledCells(cells)),
  ...titles.toReversed().map(({ cells }) => filledCells(cells)),
  [sheet],
];

/**
 * Takes the nearest group in which `find` finds anything. It gives nothing if that group names
 * several things.
 */
export function nearest<Value>(groups: readonly string[][], find: (text: string) => Value[]) {
  const found = groups.map((texts) => new Set(texts.flatMap(find))).find(({ size }) => size > 0);
  return found?.size === 1 ? [...found][0] : undefined;
}

export const marketInTitles = (section: Section): Commodity | string | undefined =>
  nearest(namesAround(section), marketsIn);

/** Finds a line among the rows, such as “Sorghum”, that may start a commodity which we do not know. */
export function unknownHeading({ rows }: Section): string | undefined {
  const last = rows.findLastIndex(({ cells }) => holdsData(cells));
  return rows
    .slice(0, Math.max(0, last))
    .filter(({ cells }) => filledCells(cells).length === 1)
    .map(textOfRow)
    .find((text) => /^[a-z ]+:?$/i.test(text) && !/crop|total|continued|futures$/i.test(text));
}

export const namesOf = (section: Section, file: string): string[][] => [
  ...namesAround(section),
  [file],
];

/** Whether a line of text tells the commodity, the contract or the date of the rows under it. */
export function isMarketHeading(text: string, header: readonly string[]): boolean {
  if (!/\d/.test(text)) return !/total/i.test(text) && marketsIn(text).length > 0;
  const { date, instrument } = findColumns(header, MARKET_COLUMNS);
  if (date === undefined && (tellsDate(text) || isDate(text))) return true;
  return instrument === undefined && isGrain(text);
}
