import { formatDate } from '../../engine/calendar/date-names.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { neighbours } from '../../engine/collections.ts';
import { COMMODITIES } from '../../engine/contracts/commodities.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { parseMonth } from '../cells/month.ts';
import { quoted } from '../cells/text.ts';
import { decodeText } from '../grid/decode.ts';
import { OTHER_MARKETS, type Report } from '../grid/report.ts';
import type { Section } from '../rows/sections.ts';
import { MOST_BYTES, type Row } from '../grid/table.ts';
import { isPdf } from '../grid/is-pdf.ts';
import { pdfText } from '../grid/pdf-text.ts';
import { REPORT_ROWS, REPORT_URL } from '../vendors/usda.ts';
import {
  lineEndsIn,
  type SettlementRow,
  settlementTable,
  TABLE_HEADING,
} from './settlement-table.ts';

const SNIFFED_BYTES = 8192;

/** The report's masthead, or a row of its table for when only that was copied. */
const MARKS_OF_REPORT = /AMS Livestock, Poultry|CBO?T\s+[A-Z][a-z]+\s+[\d.]+\s*\(\w{3} \d\d\)/;

const OTHER_ROWS = /^(CBOT (White )?Oats|(MGE|MGEX|MIAX) Wheat)$/i;

const list = new Intl.ListFormat('en', { type: 'disjunction' });

/** Text that was copied down the columns would put one market's price under another's name. */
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
    : `${quoted(name)} is not a row that we know, so its ${countOf(cells.length, 'price')} cannot be placed.`;
  report.refuse(cause, cells, cells[0]?.line);
  return [];
}

/** Several days' reports may have been pasted one after another. */
function pricesInText(text: string, report: Report): Row[] {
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
    const missing = [...REPORT_ROWS.keys()].filter(
      (name) => !rows.some((row) => row.name === name),
    );
    if (missing.length > 0)
      report.refuse(`The table of ${formatDate(date)} has no row for ${list.format(missing)}.`);
    return rows.flatMap((row) => pricesIn(row, date, report));
  });
}

function sectionsInText(text: string, report: Report): Section[] {
  const rows = pricesInText(text, report);
  if (rows.length === 0) {
    report.refuse(
      `No futures settlements were found as USDA’s report 3147 has them. If this is that report, its layout has changed; type the prices from ${REPORT_URL} instead.`,
    );
    return [];
  }
  if (/Report\s+for\s+\S+\s+-\s+Preliminary/i.test(text))
    report.note('This is the midday edition, so its settlements may be those of the day before.');
  const filledLines = text
    .split('\n')
    .flatMap((content, index) => (content.trim() ? [{ line: index + 1, cells: [] }] : []));
  // A line keeps any other outcome that it gets, so this accounts for the bids and notes.
  report.headings(filledLines);
  const header = ['Date', 'Contract', 'Settlement'];
  return [{ header, rows, delimiter: '\t', opening: [], headings: [], titles: [] }];
}

/**
 * The settlements of USDA's report as a table, from its PDF or its text. There is nothing for any
 * other file. Every PDF is taken for the report, since no other is read.
 */
export async function usdaSections(
  bytes: Uint8Array,
  report: Report,
): Promise<Section[] | undefined> {
  if (bytes.length > MOST_BYTES) return undefined;
  const start = decodeText(bytes.subarray(0, SNIFFED_BYTES));
  if (!isPdf(bytes) && !(start.ok && MARKS_OF_REPORT.test(start.value))) return undefined;
  const text = isPdf(bytes) ? await pdfText(bytes) : decodeText(bytes);
  if (text.ok) return sectionsInText(text.value, report);
  report.refuse(text.error);
  return [];
}
