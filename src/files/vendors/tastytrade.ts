import type { Tally } from '../grid/report.ts';
import { columnFinder, retitled, withCell, withRows } from '../grid/rewriting.ts';
import type { Section } from '../grid/sections.ts';
import { type Spelling, type VendorContext, type VendorLayout, withoutDeltas } from './vendor.ts';

export const TASTYTRADE_SYMBOLS: Spelling = {
  // ./ZCN7 OZCN7 270625C480
  rewrites: [[/^\.\/\w+ ?\b(\w+) \d{6}([CP][\d.]+)$/, '$1 $2']],
};

const CASH_MOVEMENTS: Tally = (rows) => `Skipped ${rows} of cash movements.`;

/**
 * In the list of transactions, Average Price is the cash that moved. The price of a fill ends its
 * description, as in `Sold 1 /ZCH7 @ 455.25`.
 */
function transactions(section: Section): Section | undefined {
  const column = columnFinder(section);
  const price = column('averageprice');
  const description = column('description');
  const type = column('type');
  if (column('rootsymbol') < 0 || price < 0 || description < 0) return undefined;
  return withRows(retitled(section, { [type]: 'Transaction' }), (row) =>
    row.cells[type] === 'Money Movement'
      ? { ...row, skip: { reason: CASH_MOVEMENTS } }
      : withCell(row, price, () => /@ ?(\S+)$/.exec(row.cells[description] ?? '')?.[1] ?? ''),
  );
}

/** In the list of positions, a price is signed as cash, so a long's is negative. */
function positions(section: Section, { report }: VendorContext): Section | undefined {
  const column = columnFinder(section);
  const symbol = column('symbol', 'instrument');
  const isOwn =
    (column('dte') >= 0 && column('expdate') >= 0) ||
    section.rows.some(({ cells }) => cells[symbol]?.startsWith('./'));
  if (!isOwn) return undefined;
  const price = column('tradeprice');
  return withRows(withoutDeltas(section, report), (row) =>
    // A spread's price may truly be negative, but this broker lists each leg by itself.
    /^\.?\/[^-]+$/.test(row.cells[symbol] ?? '')
      ? withCell(row, price, (cell) => cell.replace(/^-(?=[\d.'])/, ''))
      : row,
  );
}

export const TASTYTRADE_POSITIONS: VendorLayout = {
  rewrite: (section, context) => transactions(section) ?? positions(section, context),
};
