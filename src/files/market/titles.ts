import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { ALL_COMMODITIES, type Commodity } from '../../engine/contracts/commodities.ts';
import { isDate, parseDate } from '../cells/date.ts';
import { isOtherMarket } from '../cells/other-markets.ts';
import { tidy } from '../cells/text.ts';
import { findColumns } from '../grid/columns.ts';
import { type Section, textOfRow } from '../grid/sections.ts';
import { filledCells } from '../grid/table.ts';
import { parseAnySymbol } from '../rows/any-symbol.ts';
import { holdsData, isGrain, SOME_DATE } from '../rows/holds-data.ts';
import { MARKET_COLUMNS } from './market-columns.ts';

const DATE_IN_TITLE =
  /\d{4}-\d\d-\d\d|\d\d?[/.]\d\d?[/.](\d{4}|\d\d)|[a-z]{3,9} \d\d?,? \d{4}|\d\d? [a-z]{3,9} \d{4}/i;

/** A page's “Last updated” is not its trade date, so only a title that says so counts. */
const tellsDate = (text: string): boolean =>
  /trade date|as of|settle|^date\b/i.test(text) &&
  !/download|updated/i.test(text) &&
  DATE_IN_TITLE.test(text);

/** The date in the nearest title that has one, or a date alone that heads some of the rows. */
export function dateInTitles({ titles }: Section, dayFirst?: boolean): IsoDate | undefined {
  const title = titles
    .map((row) => tidy(textOfRow(row)))
    .findLast((text) => tellsDate(text) || isDate(text));
  const date = parseDate(DATE_IN_TITLE.exec(title ?? '')?.[0] ?? title ?? '', dayFirst);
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

/** The texts that may tell what a section is of, in groups from the nearest to the farthest. */
const namesAround = ({ headings, titles, sheet = '' }: Section): string[][] => [
  headings.flatMap(({ cells }) => filledCells(cells)),
  ...titles.toReversed().map(({ cells }) => filledCells(cells)),
  [sheet],
];

/** What the nearest group that names anything names, unless it names several things. */
function nearest<Value>(groups: readonly string[][], find: (text: string) => Value[]) {
  const found = groups.map((texts) => new Set(texts.flatMap(find))).find(({ size }) => size > 0);
  return found?.size === 1 ? [...found][0] : undefined;
}

export const marketInTitles = (section: Section): Commodity | string | undefined =>
  nearest(namesAround(section), marketsIn);

/** A line among the rows, such as “Sorghum”, under which the heading above may no longer hold. */
export function unknownHeading({ rows }: Section): string | undefined {
  const last = rows.findLastIndex(({ cells }) => holdsData(cells));
  return rows
    .slice(0, Math.max(0, last))
    .filter(({ cells }) => filledCells(cells).length === 1)
    .map(textOfRow)
    .find((text) => /^[a-z ]+:?$/i.test(text) && !/crop|total|continued|futures$/i.test(text));
}

/** `CN2013`, `zcz19`, `ZC-2027H`, `ZC 03-27`, `C H7` or `Corn Mar 27`, among other words. */
const SYMBOL_IN_TEXT =
  /(?<![a-z\d])([a-z]{1,2}[-_ ]?20\d\d[a-z]|[a-z]{2} \d\d-\d\d(?!-)|[a-z] [a-z]\d\d?|[a-z]+\d+|(soybean )?[a-z]+ [a-z]{3,9} '?(\d\d|\d{4})(?!,? \d{4}))(?![a-z\d])/gi;

function contractsIn(text: string): string[] {
  const isFutures = (symbol: string) => {
    const named = /\d/.test(symbol) && parseAnySymbol(symbol, SOME_DATE);
    return named && named.ok && named.value.kind === 'futures' && !named.value.mini;
  };
  const tidied = tidy(text).toUpperCase();
  return isFutures(tidied) ? [tidied] : (tidied.match(SYMBOL_IN_TEXT) ?? []).filter(isFutures);
}

export const namesOf = (section: Section, file: string): string[][] => [
  ...namesAround(section),
  [file],
];

/** The one contract in a title, the sheet's name or the file's name. */
export const contractInTitles = (section: Section, file: string): string | undefined =>
  nearest(namesOf(section, file), contractsIn);

/** Whether a line of text tells the commodity, the contract or the date of the rows under it. */
export function isMarketHeading(text: string, header: readonly string[]): boolean {
  if (!/\d/.test(text)) return !/total/i.test(text) && marketsIn(text).length > 0;
  const { date, instrument } = findColumns(header, MARKET_COLUMNS);
  if (date === undefined && (tellsDate(text) || isDate(text))) return true;
  return instrument === undefined && isGrain(text);
}
