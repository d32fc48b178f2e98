import { formatDate } from '../../engine/calendar/date-names.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { memoize } from '../../engine/collections.ts';
import { isOption } from '../../engine/contracts/instrument.ts';
import type { Position } from '../../engine/contracts/position.ts';
import { andThen, mapResult, ok } from '../../engine/result.ts';
import { dateOrderOf, parseDate } from '../cells/date.ts';
import { mightBeGrain } from '../cells/other-markets.ts';
import { rootOf } from '../cells/roots.ts';
import { quoted } from '../cells/text.ts';
import { distinctCells, sampleOf } from '../rows/column-contents.ts';
import { plainName } from '../grid/columns.ts';
import { type Identified, InstrumentReader } from '../rows/instrument-reader.ts';
import {
  FROM_DOLLARS,
  OTHER_MARKETS,
  type Report,
  type Skip,
  type Tally,
  TOTALS,
} from '../grid/report.ts';
import { RowError } from '../grid/row-errors.ts';
import { RowReader } from '../rows/row-reader.ts';
import { skipOther } from '../rows/row-subject.ts';
import { futuresAreInDollars, isInDollars } from '../rows/row-unit.ts';
import { checkListed } from '../rows/unlikely.ts';
import { checkLotSize } from './lot-sizes.ts';
import type { PositionField, PositionHints, PositionQuestion } from './position-columns.ts';
import { parseTradePrice, positionOf } from './position-row.ts';
import type { PositionTable } from './position-tables.ts';
import {
  isNotFutures,
  isNotOpen,
  isOffExchange,
  isOptionClass,
  isPositionRecord,
} from './row-kinds.ts';
import { noteChecker } from './row-notes.ts';
import { subtotalChecker, totalChecker } from './total-rows.ts';

export interface PositionsContext {
  readonly hints: PositionHints;
  readonly ask: (question: PositionQuestion) => void;
  readonly report: Report;
  /** Gathers every account that the file speaks of, whether or not it holds grain. */
  readonly accounts: Set<string>;
}

export interface ReadPosition {
  readonly position: Position;
  readonly line: number;
}

const FLAT: Skip = { reason: (rows) => `Skipped ${rows} with a quantity of 0.` };
const EMPTY: Skip = { reason: (rows) => `Skipped ${rows} with nothing in the tables’ columns.` };
const GROUPS: Skip = { reason: (rows) => `Skipped ${rows} of subtotals by product.` };
const DETAILS: Skip = {
  reason: (rows) => `Skipped ${rows} of lots or trades, which other rows already count.`,
};
const NOT_OPEN: Tally = (rows, names) =>
  `Skipped ${rows} of closed positions or unfilled orders (${names}).`;
const EARLIER: Tally = (rows, days) => `Skipped ${rows} from before the latest day (${days}).`;

type Row = RowReader<PositionField>;

/** Makes the function that gives the date in a column of the current row. */
function dateReader(row: Row, column?: number): () => IsoDate | undefined {
  if (column === undefined) return () => undefined;
  const { dayFirst, assumed } = dateOrderOf(distinctCells(row.section, column));
  const parse = memoize((text: string) => parseDate(text, assumed ? undefined : dayFirst));
  return () => (row.textAt(column) ? row.checkedAt(column, parse(row.textAt(column))) : undefined);
}

/** Whether an account's instrument comes under more than one date. */
function repeatsOverDays(row: Row, dateOf: () => IsoDate | undefined): boolean {
  const fields = ['account', 'instrument', 'commodity', 'month', 'right', 'strike'] as const;
  const days = new Map<string, IsoDate | undefined>();
  const repeats = row.survey(() => {
    const key = fields.map((field) => row.text(field)).join();
    if (!days.has(key)) days.set(key, dateOf());
    return days.get(key) === dateOf() ? undefined : key;
  });
  return repeats.length > 0;
}

/** Each account's last day in a file that holds the book as it stood on several. */
function latestDays(row: Row, dateOf: () => IsoDate | undefined): Map<string, IsoDate> {
  const latest = new Map<string, IsoDate>();
  row.survey(() => {
    const account = row.rawText('account');
    const date = dateOf();
    if (date && date > (latest.get(account) ?? '')) latest.set(account, date);
  });
  return latest;
}

/** Makes the function that gives a reason to skip the current row before it is read. */
function skipper(row: Row, { sharesRows }: PositionTable): () => Skip | undefined {
  const { section, columns } = row;
  const details = columns.detail === undefined ? [] : sampleOf(section, columns.detail);
  // Orders are made of executions, as a summary is made of lots.
  const whole =
    details.find(isPositionRecord) ??
    [/^summary$/i, /^order$/i, /^(execution|trade)$/i]
      .map((pattern) => details.find((detail) => pattern.test(detail)))
      .find(Boolean);
  // Under a product's own row, thinkorswim gives each position its days to expiry.
  const days = section.header.map(plainName).indexOf('days');
  const isTotal = totalChecker(row);
  const isStock = memoize(isNotFutures);
  const isRoot = memoize((text: string) => !!rootOf(text));
  const hasLots = () => !!(row.text('quantity') || row.text('long') || row.text('short'));

  return () => {
    const symbol = row.text('instrument');
    const assetClass = row.text('assetClass');
    if (sharesRows && !symbol && !hasLots()) return EMPTY;
    if (isTotal()) return { reason: TOTALS };
    if (whole && row.text('detail') && row.text('detail') !== whole) return DETAILS;
    if (row.has('status') && isNotOpen(row.text('status')))
      return { reason: NOT_OPEN, name: row.text('status') };
    if (isStock(assetClass) || (assetClass === 'OPT' && !mightBeGrain(symbol)))
      return { reason: OTHER_MARKETS, name: symbol || assetClass };
    const isGroup =
      isRoot(symbol) && !row.text('month') && (!hasLots() || (days >= 0 && !row.textAt(days)));
    return isGroup ? GROUPS : undefined;
  };
}

/** Makes the function that reads the current row's price in the row's own unit. */
function priceParser(row: Row, columnInDollars: boolean, report: Report) {
  const style = row.style('price');
  const parser = memoize((found: Identified) =>
    memoize((text: string) => {
      const isFutures = found.instrument.kind === 'futures';
      return andThen(
        isFutures ? ok(false) : isInDollars(text, found, style, columnInDollars),
        (converts) =>
          mapResult(
            parseTradePrice(text, found.instrument, converts ? { ...style, dollars: true } : style),
            (price) => ({
              price,
              converts: converts || (isFutures && columnInDollars),
            }),
          ),
      );
    }),
  );
  return (found: Identified) => (text: string) =>
    mapResult(parser(found)(text), ({ price, converts }) => {
      if (converts) report.count(FROM_DOLLARS);
      return price;
    });
}

export function tablePositions(table: PositionTable, context: PositionsContext): ReadPosition[] {
  const { hints, ask, report, accounts } = context;
  const { section, unclearDates } = table;
  const isTrades = table.kind === 'trades';
  // What a list of trades gives as a price may be the cash that moved, and a net has no one price.
  const row: Row = new RowReader(
    section,
    isTrades ? { ...table.columns, price: undefined } : table.columns,
  );

  const unclearDateOf = dateReader(row, unclearDates);
  const isUnclear =
    !isTrades &&
    unclearDates !== undefined &&
    !row.has('date') &&
    repeatsOverDays(row, unclearDateOf);
  if (isUnclear) ask('datedRows');
  if (isUnclear && !hints.datedRows) {
    report.refuse(
      `A position comes under several dates in ${quoted(section.header[unclearDates] ?? '')}. Say whether the rows add up, or each day is the whole book.`,
      section.rows,
    );
    return [];
  }
  const dateOf =
    isUnclear && hints.datedRows === 'latest' ? unclearDateOf : dateReader(row, row.columns.date);
  const latest = isTrades || !(isUnclear || row.has('date')) ? undefined : latestDays(row, dateOf);

  const instruments = new InstrumentReader(row, { witnesses: table.witnesses });
  const identify = () => instruments.read(dateOf() ?? hints.date);
  const inDollars = row.has('price') && futuresAreInDollars(row, row.columns.price, identify);
  const reasonToSkip = skipper(row, table);
  const parsePrice = priceParser(row, inDollars, report);
  const checkNotes = noteChecker(row, table.notes);
  const checkSubtotal = subtotalChecker(row);
  const positions: ReadPosition[] = [];

  row.forEach(report, () => {
    const skip = reasonToSkip();
    if (skip?.reason === OTHER_MARKETS)
      accounts.add(row.rawText('account') || (table.account ?? ''));
    if (skip) return skip;
    const date = dateOf();
    if (date && date < (latest?.get(row.rawText('account')) ?? date))
      return { reason: EARLIER, name: formatDate(date) };

    const found = identify();
    if (found.kind === 'other') {
      const other = skipOther(found, hints.skipUnknown, () => ask('skipUnknown'));
      accounts.add(row.rawText('account') || (table.account ?? ''));
      return other;
    }
    if (
      row.has('assetClass') &&
      isOptionClass(row.text('assetClass')) &&
      !isOption(found.instrument)
    )
      throw new RowError('The row is of an option, but gives no right and strike.');
    if (row.has('assetClass') && isOffExchange(row.text('assetClass')))
      row.failAt(
        row.columns.assetClass,
        `${quoted(row.text('assetClass'))} is neither futures nor a listed option. Enter its futures equivalent if it counts toward your limits.`,
      );
    // The date in view says nothing of a book, unless it told the decade of a symbol such as ZCH7.
    const asOf = date ?? (/[a-z]\d(?!\d)/i.test(row.text('instrument')) ? hints.date : undefined);
    if (asOf) row.checked('instrument', checkListed(found.instrument, asOf));

    const position = positionOf(row, found, parsePrice(found), table);
    checkNotes(position);
    checkLotSize(row, table.lotSizes, position);
    if (!isTrades) checkSubtotal(position);
    accounts.add(position.account);
    if (position.quantity === 0) return FLAT;
    positions.push({ position, line: row.line });
    return undefined;
  });
  return positions;
}
