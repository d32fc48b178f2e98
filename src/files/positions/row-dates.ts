import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { memoize } from '../../engine/collections.ts';
import { fail, ok, type Result } from '../../engine/result.ts';
import { dateOrderOf, parseDate } from '../cells/date.ts';
import { quoted } from '../cells/text.ts';
import { distinctCells } from '../grid/column-values.ts';
import { RowReader } from '../rows/row-reader.ts';
import type { PositionField, PositionsContext } from './position-columns.ts';
import type { PositionTable } from './position-tables.ts';
import { parseTradeTime, type TradeTime } from './trades.ts';

type Row = RowReader<PositionField>;

/** What the dates in a table's current row mean. */
export interface RowDates {
  /** The date of the statement that the row belongs to. */
  readonly asOf: () => IsoDate | undefined;
  /** Whether the table also holds the account's book of a later day. */
  readonly isOutdated: () => boolean;
  readonly traded: () => TradeTime | undefined;
}

/** Returns a function that parses one column of the current row, if that cell is filled. */
function cellReader<Value>(
  row: Row,
  column: number | undefined,
  parse: (text: string) => Result<Value>,
): () => Value | undefined {
  const parsed = memoize(parse);
  return () => (row.textAt(column) ? row.checkedAt(column, parsed(row.textAt(column))) : undefined);
}

const orderIn = ({ section }: Row, column?: number) =>
  dateOrderOf(column === undefined ? [] : distinctCells(section, column));

function dateReader(row: Row, column?: number): RowDates['asOf'] {
  const { dayFirst, assumed } = orderIn(row, column);
  return cellReader(row, column, (text) => parseDate(text, assumed ? undefined : dayFirst));
}

function tradeTimeReader(row: Row, { hints, ask, report }: PositionsContext): RowDates['traded'] {
  const order = orderIn(row, row.columns.traded);
  const dayFirst = order.assumed ? (hints.dayFirst ?? order.dayFirst) : order.dayFirst;
  if (order.assumed) {
    ask('dayFirst', dayFirst);
    report.note(
      `The trades’ dates could be read either way, and are taken as ${dayFirst ? 'day' : 'month'} first.`,
    );
  }
  return cellReader(row, row.columns.traded, (text) => parseTradeTime(text, dayFirst));
}

/** Whether any account has the same instrument under more than one date. */
function repeatsOverDays(row: Row, dateOf: RowDates['asOf']): boolean {
  const fields = ['account', 'instrument', 'commodity', 'month', 'right', 'strike'] as const;
  const days = new Map<string, IsoDate | undefined>();
  const repeats = row.survey(() => {
    const key = fields.map((field) => row.text(field)).join();
    if (!days.has(key)) days.set(key, dateOf());
    return days.get(key) === dateOf() ? undefined : key;
  });
  return repeats.length > 0;
}

/** For a file with the book as it stood on several days. Only each account's last day counts. */
function outdatedChecker(row: Row, dateOf: RowDates['asOf']): RowDates['isOutdated'] {
  const latest = new Map<string, IsoDate>();
  row.survey(() => {
    const account = row.rawText('account');
    const date = dateOf();
    if (date && date > (latest.get(account) ?? '')) latest.set(account, date);
  });
  return () => {
    const date = dateOf();
    return date !== undefined && date < (latest.get(row.rawText('account')) ?? date);
  };
}

/** Fails if the book depends on what a column of dates means, until the user has said. */
export function rowDatesOf(
  row: Row,
  { kind, unclearDates }: PositionTable,
  context: PositionsContext,
): Result<RowDates> {
  const { hints, ask } = context;
  const traded = tradeTimeReader(row, context);
  const reported = dateReader(row, row.columns.date);
  const asTheyAre = { asOf: reported, isOutdated: () => false, traded };
  if (kind === 'trades') return ok(asTheyAre);
  if (row.has('date')) return ok({ ...asTheyAre, isOutdated: outdatedChecker(row, reported) });

  const unclear = dateReader(row, unclearDates);
  if (unclearDates === undefined || !repeatsOverDays(row, unclear)) return ok(asTheyAre);
  ask('datedRows');
  if (!hints.datedRows)
    return fail(
      `A position is listed under several dates in ${quoted(row.section.header[unclearDates] ?? '')}. Say whether the rows should be added up, or whether each day shows the whole book.`,
    );
  return hints.datedRows === 'add'
    ? ok(asTheyAre)
    : ok({ asOf: unclear, isOutdated: outdatedChecker(row, unclear), traded });
}
