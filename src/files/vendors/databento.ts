import { countOf } from '../../engine/notation/numbers.ts';
import type { Skip } from '../grid/report.ts';
import { columnFinder, withRows } from '../grid/rewriting.ts';
import type { Section } from '../grid/sections.ts';
import type { Row } from '../grid/table.ts';
import { DailyStatistics, decimalText, type RecordKind } from './databento-statistics.ts';
import { NOT_DAILY_BARS, type Spelling, type VendorContext, type VendorLayout } from './vendor.ts';

export const DATABENTO_SYMBOLS: Spelling = {
  // ZC.c.0
  continuous: /(?<![A-Z0-9])([A-Z]{1,2})\.[CNV]\.\d/,
};

const REPLACED: Skip = {
  reason: (rows) => `Skipped ${rows} of settlements that were later replaced or deleted.`,
};

/** What becomes of each record that is not a day's settlement. */
const FATES: Record<RecordKind, Skip> = {
  settlement: REPLACED,
  deletion: REPLACED,
  intraday: { reason: (rows) => `Skipped ${rows} of intraday settlements.` },
  activity: { reason: (rows) => `Took the volume and the open interest from ${rows}.` },
  other: { reason: (rows) => `Skipped ${rows} of figures other than settlements.` },
};

/** Statistics become a table with one row for each symbol and day, on the line of its settlement. */
function statisticsTable(section: Section, { report }: VendorContext): Section | undefined {
  const column = columnFinder(section);
  const type = column('stattype');
  if (type < 0 || !section.rows.some(({ cells }) => /^\d+$/.test(cells[type] ?? '')))
    return undefined;
  const date = column('tsref', 'tradedate', 'date');
  const price = column('price');
  if (date < 0 || price < 0)
    return { ...section, refusal: 'Databento’s statistics need their ts_ref and price columns.' };
  const symbol = column('symbol', 'rawsymbol');
  const others = { flags: column('statflags'), action: column('updateaction') };
  const quantity = column('quantity');
  const key = symbol < 0 ? column('instrumentid') : symbol;

  const statistics = new DailyStatistics();
  const rows = section.rows.map((row): Row => {
    const { cells, line } = row;
    if (!/^\d+$/.test(cells[type] ?? '') || cells.length <= key)
      return { ...row, broken: 'This is not a whole record.' };
    const kind = statistics.add(
      {
        symbol: cells[key] ?? '',
        ts_ref: cells[date] ?? '',
        stat_type: cells[type] ?? '',
        stat_flags: cells[others.flags] ?? '',
        update_action: cells[others.action] ?? '',
        price: cells[price] ?? '',
        quantity: cells[quantity] ?? '',
      },
      line,
    );
    return kind.ok ? { line, cells: [], skip: FATES[kind.value] } : { ...row, broken: kind.error };
  });

  const days = statistics.days();
  const preliminary = days.filter(({ isFinal }) => !isFinal).length;
  if (preliminary > 0 && others.flags >= 0)
    report.note(
      `Took ${countOf(preliminary, 'preliminary settlement')}, where the file has no final one.`,
    );
  const settled = new Map(days.map((day) => [day.line, day]));
  return {
    ...section,
    delimiter: '\t',
    header: [
      'Date',
      symbol < 0 ? 'Instrument id' : 'Symbol',
      'Settlement',
      'Volume',
      'Open interest',
    ],
    rows: rows.map((row) => {
      const day = settled.get(row.line);
      if (!day) return row;
      const figures = [day.settle.toFixed(), day.volume ?? '', day.openInterest ?? ''].map(String);
      return { line: row.line, cells: [day.date, day.symbol, ...figures] };
    }),
  };
}

/** The record types of bars of a second, a minute and an hour. */
const INTRADAY_BARS = ['32', '33', '34'];

function barsTable(section: Section, { file }: VendorContext): Section | undefined {
  const column = columnFinder(section);
  const type = column('rtype');
  if (column('tsevent') < 0) return undefined;
  const isIntraday = section.rows.some(({ cells }) => INTRADAY_BARS.includes(cells[type] ?? ''));
  if (isIntraday || /ohlcv-1[smh]/.test(file)) return { ...section, refusal: NOT_DAILY_BARS };
  const prices = ['open', 'high', 'low', 'close', 'price'].map((name) => column(name));
  return withRows(section, (row) => ({
    ...row,
    cells: row.cells.map((cell, at) => (prices.includes(at) ? decimalText(cell) : cell)),
  }));
}

export const DATABENTO_PRICES: VendorLayout = {
  rewrite: (section, context) => statisticsTable(section, context) ?? barsTable(section, context),
};
