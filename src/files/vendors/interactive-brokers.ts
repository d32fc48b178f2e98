import type { Section } from '../grid/sections.ts';
import type { Row, Table } from '../grid/table.ts';
import { OTHER_PARTS, TOTALS } from '../grid/tallies.ts';
import type { Spelling, VendorLayout } from './vendor.ts';

export const INTERACTIVE_BROKERS_SYMBOLS: Spelling = {
  // C OZC MAR 27 460
  rewrites: [[/^([CP]) (\w+ [A-Z]{3} \d\d) ([\d.]+)$/, '$2 $1$3']],
};

const isStatementHeader = (cells: readonly string[]): boolean => cells[1] === 'Header';

const READ_PARTS = /^((long |short )?open positions|trades)$/i;

/**
 * In the activity statement, each row begins with its part and its kind, as in
 * `Open Positions,Data,…`, and each part has headers of its own.
 */
function statementSections({ rows, sheet, delimiter }: Table): Section[] | undefined {
  if (!isStatementHeader(rows[0]?.cells ?? [])) return undefined;
  const sections: (Section & { rows: Row[] })[] = [];
  let account: Row[] = [];

  for (const row of rows) {
    const [part = '', kind, name, value] = row.cells;
    if (isStatementHeader(row.cells)) {
      const headings = [{ line: row.line, cells: [part] }];
      const header = READ_PARTS.test(part) ? ['', '', ...row.cells.slice(2)] : [];
      sections.push({
        sheet,
        delimiter,
        header,
        rows: [],
        opening: [row],
        headings,
        titles: account,
      });
      continue;
    }
    if (/^account information$/i.test(part) && name === 'Account')
      account = [{ line: row.line, cells: [`Account: ${value?.replace(/ \(.*/, '') ?? ''}`] }];
    const skip = !READ_PARTS.test(part)
      ? { reason: OTHER_PARTS, name: part }
      : kind !== 'Data' && { reason: TOTALS };
    sections.at(-1)?.rows.push(skip ? { ...row, skip } : row);
  }
  return sections;
}

export const INTERACTIVE_BROKERS_POSITIONS: VendorLayout = {
  isHeader: isStatementHeader,
  readTable: statementSections,
};
