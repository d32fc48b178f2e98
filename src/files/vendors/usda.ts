import { formatDate } from '../../engine/calendar/date-names.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { neighbours } from '../../engine/collections.ts';
import { COMMODITIES, type CommodityId } from '../../engine/contracts/commodities.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { fail, mapResult, type Result } from '../../engine/result.ts';
import { parseDate } from '../cells/date.ts';
import { parseMonth } from '../cells/month.ts';
import { quoted } from '../cells/text.ts';
import { Report } from '../grid/report.ts';
import type { Section } from '../grid/sections.ts';
import type { Row } from '../grid/table.ts';
import { OTHER_MARKETS } from '../grid/tallies.ts';

/** USDA's daily report 3147, “Louisiana and Texas Export Bids”, opens with futures settlements. */
export const REPORT_URL = 'https://www.ams.usda.gov/mnreports/ams_3147.pdf';

/** The commodities that we read from the report, by the names of their rows. */
export const REPORT_ROWS: ReadonlyMap<string, CommodityId> = new Map([
  ['CBOT Corn', 'corn'],
  ['CBOT Soybeans', 'soybeans'],
  ['CBOT Wheat', 'wheat'],
  ['KCBT Wheat', 'kc-wheat'],
]);

// The table's cells are parted by spaces, tabs or line ends, according to what copied it:
//
//   Exchange Commodity Closing Settlement Prices (¢/bu) as of 8/11/2026
//   CBOT Corn 436.75 (Sep 26) 460.50 (Dec 26) …
//
// So it is read as one run of text, in which each month in brackets ends a cell.

/** Where one table of settlements starts. */
const TABLE_HEADING = /(?=Closing\s+Settlement\s+Prices)/i;

const DATED_HEADING = /^[^(]{0,40}\([^)]{0,8}bu\)\s*as\s+of\s+(\d\d?\/\d\d?\/\d{4})/i;

/**
 * A cell is a price, perhaps after a row's name, and then its month in brackets. Longer text means
 * that the table has ended.
 */
const CELL = /\s*([^()]{0,60}?)\s*\(\s*([A-Za-z]{3})\s*(\d\d)\s*\)/gy;

/**
 * The last word before a month is its price. If the price is blank, that word is part of the row's
 * name instead.
 */
const PRICE = /(?:^|\s)(\S*\d\S*|N\/?A|-+)$/i;

interface PriceCell {
  readonly line: number;
  readonly price: string;
  /** `Sep 26` */
  readonly month: string;
}

interface SettlementRow {
  /** `CBOT Corn` */
  readonly name: string;
  readonly cells: PriceCell[];
}

interface SettlementTable {
  readonly date: IsoDate;
  readonly rows: readonly SettlementRow[];
}

const lineEndsIn = (text: string): number => text.split('\n').length - 1;

function rowsOf(text: string, firstLine: number): SettlementRow[] {
  const rows: SettlementRow[] = [];
  let line = firstLine;
  for (const [whole, words = '', month = '', year = ''] of text.matchAll(CELL)) {
    line += lineEndsIn(whole);
    const price = PRICE.exec(words)?.[1] ?? '';
    const name = words.replace(PRICE, '').replace(/\s+/g, ' ').trim();
    if (name || rows.length === 0) rows.push({ name, cells: [] });
    rows.at(-1)?.cells.push({ line, price, month: `${month} ${year}` });
  }
  return rows;
}

/** Reads text that starts with `TABLE_HEADING`, on the line `firstLine` of its file. */
function settlementTable(text: string, firstLine: number): Result<SettlementTable> {
  const [heading, day] = DATED_HEADING.exec(text) ?? [];
  if (!heading || !day)
    return fail('The heading of the settlements does not give their unit and their “as of” day.');
  const rows = rowsOf(text.slice(heading.length), firstLine + lineEndsIn(heading));
  return mapResult(parseDate(day, false), (date) => ({ date, rows }));
}

/** Recognises the report by its masthead or, if only the table was copied, by one of its rows. */
const MARKS_OF_REPORT = /AMS Livestock, Poultry|CBO?T\s+[A-Z][a-z]+\s+[\d.]+\s*\(\w{3} \d\d\)/;

export const isUsdaText = (start: string): boolean => MARKS_OF_REPORT.test(start);

const OTHER_ROWS = /^(CBOT (White )?Oats|(MGE|MGEX|MIAX) Wheat)$/i;

/**
 * Checks the order of a row's months. Text that was copied column by column would put one market's
 * price under another's name.
 */
function hasRisingMonths({ cells }: SettlementRow): boolean {
  const months = cells.flatMap(({ month }) => {
    const read = parseMonth(month);
    return read?.ok ? [read.value] : [];
  });
  return neighbours(months).every(([earlier, later]) => earlier < later);
}

/** One row for each price, as any other file would have them. */
function pricesIn(row: SettlementRow, date: IsoDate, report: Report): Row[] {
  const { name, cells } = row;
  const commodity = REPORT_ROWS.get(name);
  if (commodity && hasRisingMonths(row)) {
    return cells.map(({ line, month, price }) => ({
      line,
      cells: [date, `${COMMODITIES[commodity].root} ${month}`, price],
    }));
  }
  if (OTHER_ROWS.test(name)) {
    for (const { line } of cells) report.skip(line, { reason: OTHER_MARKETS, name });
    return [];
  }
  const cause = commodity
    ? `The months of ${name} are out of order, so another row’s prices may be among them.`
    : `${quoted(name)} is not a row that we know, so its ${countOf(cells.length, 'price')} cannot be matched to a commodity.`;
  report.refuse(cause, cells, cells[0]?.line);
  return [];
}

const EDITION = /Report\s+for\s+(\d\d?\/\d\d?\/\d{4})(\W*Final\b)?/gi;

/** The days of the editions whose heading lacks “Final”, which come out while the market is open. */
const unfinishedDays = (text: string): IsoDate[] =>
  [...text.matchAll(EDITION)].flatMap(([, day = '', final]) => {
    const date = parseDate(day, false);
    return date.ok && !final ? [date.value] : [];
  });

/** Several days' reports may have been pasted one after another. */
function pricesInText(text: string, report: Report): Row[] {
  const unfinished = unfinishedDays(text);
  let line = 1;
  return text.split(TABLE_HEADING).flatMap((part) => {
    const firstLine = line;
    line += lineEndsIn(part);
    if (part.search(TABLE_HEADING) !== 0) return [];
    const table = settlementTable(part, firstLine);
    if (!table.ok) {
      report.refuse(table.error, [], firstLine);
      return [];
    }
    const { date, rows } = table.value;
    if (unfinished.includes(date)) {
      report.refuse(
        `This edition of ${formatDate(date)} is not the final one, so its prices may be from the open session. The final edition appears at about 1:50 p.m. in Chicago.`,
        rows.flatMap(({ cells }) => cells),
      );
      return [];
    }
    if (unfinished.some((day) => day > date))
      report.note(`This is a midday edition, with the settlements of ${formatDate(date)}.`);
    const missing = [...REPORT_ROWS.keys()].filter(
      (name) => !rows.some((row) => row.name === name),
    );
    if (missing.length > 0)
      report.refuse(
        `The table of ${formatDate(date)} has no row for ${new Intl.ListFormat('en', { type: 'disjunction' }).format(missing)}.`,
      );
    return rows.flatMap((row) => pricesIn(row, date, report));
  });
}

/** The settlements in the report's text, as a plain table. */
export function usdaSections(text: string, report: Report): Section[] {
  const rows = pricesInText(text, report);
  if (rows.length === 0) {
    if (unfinishedDays(text).length === 0 || !report.hasErrors)
      report.refuse(
        `No futures settlements were found in the layout of USDA’s report 3147. If this is that report, its layout has changed, so type the prices from ${REPORT_URL} instead.`,
      );
    return [];
  }
  const filledLines = text
    .split('\n')
    .flatMap((content, index) => (content.trim() ? [{ line: index + 1, cells: [] }] : []));
  // Counts the report's bids and notes as headings. A line that is also read or refused keeps that
  // status.
  report.headings(filledLines);
  const header = ['Date', 'Contract', 'Settlement'];
  return [{ header, rows, delimiter: '\t', opening: [], headings: [], titles: [] }];
}
