import { formatDate } from '../../engine/calendar/date-names.ts';
import { isOption } from '../../engine/contracts/instrument.ts';
import type { Position } from '../../engine/contracts/position.ts';
import { quoted } from '../cells/text.ts';
import type { Skip, Tally } from '../grid/report.ts';
import { RowError } from '../grid/row-errors.ts';
import { OTHER_MARKETS } from '../grid/tallies.ts';
import { InstrumentReader } from '../rows/instrument-reader.ts';
import { RowReader } from '../rows/row-reader.ts';
import { skipOther } from '../rows/row-subject.ts';
import { futuresAreInDollars } from '../rows/row-unit.ts';
import { checkListed } from '../rows/unlikely.ts';
import { WHOLE_DELTAS } from '../vendors/vendor.ts';
import { isSignedAsCash, samplesOf, scopeOfDeltas } from './column-habits.ts';
import { checkLotSize } from './lot-sizes.ts';
import type { PositionField, PositionsContext } from './position-columns.ts';
import { positionOf } from './position-row.ts';
import type { PositionTable } from './position-tables.ts';
import { RepeatedNets } from './repeated-nets.ts';
import { rowDatesOf } from './row-dates.ts';
import { isOffExchange, isOptionClass } from './row-kinds.ts';
import { noteChecker } from './row-notes.ts';
import { priceParser } from './row-prices.ts';
import { quantityOf } from './row-quantity.ts';
import { CLOSED, skipper } from './row-skips.ts';
import { subtotalChecker } from './total-rows.ts';
import type { TradeTime } from './trades.ts';

export interface ReadPosition {
  readonly position: Position;
  readonly line: number;
  readonly time?: TradeTime;
}

const FLAT: Skip = { reason: (rows) => `Skipped ${rows} with a quantity of 0.` };
const REPEATED_NETS: Skip = {
  reason: (rows) => `Skipped ${rows} of lots, whose net an earlier row already gave.`,
};
const EARLIER: Tally = (rows, days) => `Skipped ${rows} from before the latest day (${days}).`;

type Row = RowReader<PositionField>;

/**
 * A list of trades keeps each trade's date and price, unless the caller only wants the trades
 * netted.
 */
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

  const instruments = new InstrumentReader(row, { crossChecks: table.crossChecks });
  const identify = () => instruments.read(dateOf() ?? hints.date);
  const holding = () => {
    const found = identify();
    if (found.kind === 'other') return undefined;
    return { instrument: found.instrument, quantity: quantityOf(row, found.instrument, table) };
  };
  const parsePrice = priceParser(
    row,
    {
      futuresInDollars: row.has('price') && futuresAreInDollars(row, row.columns.price, identify),
      isSignedAsCash: isSignedAsCash(samplesOf(row, 'price', holding)),
    },
    report,
  );
  const deltas = scopeOfDeltas(samplesOf(row, 'delta', holding));
  if (deltas === 'position') report.note(WHOLE_DELTAS);
  if (deltas === 'either')
    report.note('The deltas may be of whole positions, so they are left out.');
  const rowContext = { ...table, deltas };
  const reasonToSkip = skipper(row, table, hints.date);
  const isLots = isTrades || row.has('traded');
  const nets = new RepeatedNets(row, table.lotColumn, isLots || hints.datedRows === 'add');
  const checkNotes = noteChecker(row, table);
  const checkSubtotal = subtotalChecker(row);
  const positions: ReadPosition[] = [];

  row.forEach(report, () => {
    const skip = reasonToSkip();
    // The account is still recorded, so that an import can close the grain that it used to hold.
    if (skip?.reason === OTHER_MARKETS || skip === CLOSED)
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
      throw new RowError('The row is an option, but gives no right (call or put) and no strike.');
    if (row.has('assetClass') && isOffExchange(row.text('assetClass')))
      row.failAt(
        row.columns.assetClass,
        `${quoted(row.text('assetClass'))} is neither futures nor a listed option. Enter its futures equivalent if it counts toward your limits.`,
      );
    // The app's trade date is not the book's date, so it is used only if it decided the decade of a
    // symbol such as ZCH7.
    const date =
      dateOf() ?? (/[a-z]\d(?!\d)/i.test(row.text('instrument')) ? hints.date : undefined);
    if (date) row.checked('instrument', checkListed(found.instrument, date));

    const time = traded();
    const position = positionOf(row, found, parsePrice(found), rowContext, time?.date);
    checkNotes(position);
    checkLotSize(row, table.lotSizes, position);
    if (!isLots) checkSubtotal(position);
    accounts.add(position.account);
    if (position.quantity === 0) return FLAT;
    if (nets.isRepeat(position)) return REPEATED_NETS;
    positions.push({ position, line: row.line, time });
    return undefined;
  });
  return positions.map((read) => ({ ...read, position: nets.withOwnPrice(read.position) }));
}
