import { type Tally, TOTALS } from '../grid/report.ts';
import type { Section } from '../rows/sections.ts';
import type { Row, Table } from '../grid/table.ts';
import { isStatementHeader } from './position-columns.ts';

export const OTHER_PARTS: Tally = (rows, names) =>
  `Skipped ${rows} outside the open positions (${names}).`;

const READ_PARTS = /^((long |short )?open positions|trades)$/i;

/**
 * Interactive Brokers' activity statement. Each row begins with its part and its kind, as in
 * `Open Positions,Data,…`, and each part has headers of its own.
 */
export function statementSections({ rows, sheet, delimiter }: Table): Section[] | undefined {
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
