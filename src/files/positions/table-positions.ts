import { formatDate } from '../../engine/calendar/date-names.ts';
import { memoize } from '../../engine/collections.ts';
import { isOption } from '../../engine/contracts/instrument.ts';
import type { Position } from '../../engine/contracts/position.ts';
import { andThen, mapResult, ok } from '../../engine/result.ts';
import { mightBeGrain, namesStrategy } from '../cells/other-markets.ts';
import { rootOf } from '../cells/roots.ts';
import { quoted } from '../cells/text.ts';
import { sampleOf } from '../grid/column-values.ts';
import { Report, type Skip, type Tally } from '../grid/report.ts';
import { RowError } from '../grid/row-errors.ts';
import { FROM_DOLLARS, GROUPS, OTHER_MARKETS, TOTALS } from '../grid/tallies.ts';
import { type Identified, InstrumentReader } from '../rows/instrument-reader.ts';
import { RowReader } from '../rows/row-reader.ts';
import { skipOther } from '../rows/row-subject.ts';
import { futuresAreInDollars, isInDollars } from '../rows/row-unit.ts';
import { checkListed } from '../rows/unlikely.ts';
import { checkLotSize } from './lot-sizes.ts';
import type { PositionField, PositionsContext } from './position-columns.ts';
import { parseTradePrice, positionOf } from './position-row.ts';
import type { PositionTable } from './position-tables.ts';
import { rowDatesOf } from './row-dates.ts';
import {
  isNotFutures,
  isNotOpen,
  isOffExchange,
  isOptionClass,
  isPositionRecord,
} from './row-kinds.ts';
import { noteChecker } from './row-notes.ts';
import { subtotalChecker, totalChecker } from './total-rows.ts';
import type { TradeTime } from './trades.ts';

export interface ReadPosition {
  readonly position: Position;
  readonly line: number;
  readonly time?: TradeTime;
}

const FLAT: Skip = { reason: (rows) => `Skipped ${rows} with a quantity of 0.` };
const EMPTY: Skip = { reason: (rows) => `Skipped ${rows} with nothing in the tables’ columns.` };
const DETAILS: Skip = {
  reason: (rows) => `Skipped ${rows} of lots or trades, which other rows already count.`,
};
const NOT_OPEN: Tally = (rows, names) =>
  `Skipped ${rows} of closed positions or unfilled orders (${names}).`;
const EARLIER: Tally = (rows, days) => `Skipped ${rows} from before the latest day (${days}).`;

type Row = RowReader<PositionField>;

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
  const isTotal = totalChecker(row);
  const isStock = memoize(isNotFutures);
  const namesGroup = memoize((text: string) => !!rootOf(text) || namesStrategy(text));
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
    return namesGroup(symbol) && !row.text('month') && !hasLots() ? { reason: GROUPS } : undefined;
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

/** A list of trades gives each one's date and price, unless it is only to be netted. */
function columnsToRead({ kind, columns, tradeDates }: PositionTable, keepsTrades?: boolean) {
  if (kind !== 'trades') return columns;
  return keepsTrades
    ? { ...columns, traded: tradeDates ?? columns.date }
    : { ...columns, price: undefined };
}

export function tablePositions(table: PositionTable, context: PositionsContext): ReadPosition[] {
  const { hints, ask, report, accounts } = context;
  const isTrades = table.kind === 'trades';
  const row: Row = new RowReader(table.section, columnsToRead(table, hints.keepTrades));
  const dates = rowDatesOf(row, table, context);
  if (!dates.ok) {
    report.refuse(dates.error, table.section.rows);
    return [];
  }
  const { asOf, isOutdated, traded } = dates.value;
  const dateOf = () => traded()?.date ?? asOf();

  const instruments = new InstrumentReader(row, { witnesses: table.witnesses });
  const identify = () => instruments.read(dateOf() ?? hints.date);
  const inDollars = row.has('price') && futuresAreInDollars(row, row.columns.price, identify);
  const reasonToSkip = skipper(row, table);
  const parsePrice = priceParser(row, inDollars, report);
  const checkNotes = noteChecker(row, table);
  const checkSubtotal = subtotalChecker(row);
  const positions: ReadPosition[] = [];

  row.forEach(report, () => {
    const skip = reasonToSkip();
    if (skip?.reason === OTHER_MARKETS)
      accounts.add(row.rawText('account') || (table.account ?? ''));
    if (skip) return skip;
    const reported = asOf();
    if (reported && isOutdated()) return { reason: EARLIER, name: formatDate(reported) };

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
    const date =
      dateOf() ?? (/[a-z]\d(?!\d)/i.test(row.text('instrument')) ? hints.date : undefined);
    if (date) row.checked('instrument', checkListed(found.instrument, date));

    const time = traded();
    const position = positionOf(row, found, parsePrice(found), table, time?.date);
    checkNotes(position);
    checkLotSize(row, table.lotSizes, position);
    if (!isTrades && !row.has('traded')) checkSubtotal(position);
    accounts.add(position.account);
    if (position.quantity === 0) return FLAT;
    positions.push({ position, line: row.line, time });
    return undefined;
  });
  return positions;
}
