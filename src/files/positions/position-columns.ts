import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { findColumns, type Reassigned, vocabulary } from '../grid/columns.ts';
import { INSTRUMENT_COLUMNS } from '../rows/instrument-columns.ts';
import type { Report } from '../grid/report.ts';
import type { HeaderScore } from '../grid/table.ts';

/** `long`, `longqty`, `qtylong` and so on, for each of the words. */
const withAmounts = (...words: string[]): string =>
  words
    .flatMap((word) => [
      word,
      ...['qty', 'quantity', 'lots', 'contracts', 'position', 'pos', 'open', 'total'].flatMap(
        (amount) => [word + amount, amount + word],
      ),
    ])
    .join(' ');

export const POSITION_COLUMNS = vocabulary({
  account: `account accountname clientaccountid accountid accountnumber accountno accountdisplayname
    acct book portfolio`,
  ...INSTRUMENT_COLUMNS,
  quantity: `quantity qty lots position netposition netqty netquantity netpos netlots net contracts
    size pos currentqty currentquantity currentposition openqty openquantity openposition`,
  long: withAmounts('long', 'longs', 'bought', 'buy', 'buys', 'purchases'),
  short: withAmounts('short', 'shorts', 'sold', 'sell', 'sells', 'sales'),
  side: 'side buysell longshort direction marketposition bs ls action sign dir',
  price: `price tradeprice averageprice avgprice openprice costbasisprice costprice entryprice tprice
    fillprice netprice premium`,
  delta: 'delta',
  assetClass: 'assetclass assetcategory sectype instrumenttype assettype type',
  date: 'reportdate asofdate asof statementdate positiondate businessdate',
  traded: 'traded tradedon datetraded',
  exit: 'exitprice exitdate',
  detail: 'levelofdetail datadiscriminator',
  status: 'status',
});

export type PositionField = keyof typeof POSITION_COLUMNS;

/** Answers to what a file may leave open. */
export interface PositionHints {
  /** Tells the decade of a symbol such as `ZCH7`, where the file has no date of its own. */
  readonly date?: IsoDate;
  /**
   * Confirms that a list of trades has every trade since the book was empty. Each keeps its date
   * and price.
   */
  readonly keepTrades?: boolean;
  /** As `keepTrades`, but gives one net position for each instrument, with no date or price. */
  readonly netTrades?: boolean;
  /** For trades dated as in 01/02/2027, where the column does not tell. */
  readonly dayFirst?: boolean;
  /** Where one position comes under several dates: whether to add the rows, or take the last day's. */
  readonly datedRows?: 'add' | 'latest';
  /** Where several sheets or tables hold one position: the name of the one to read, or `all`. */
  readonly table?: string;
  /** Treats unknown symbols as other markets, and skips them. */
  readonly skipUnknown?: boolean;
  /** What a column is, by its index from 0, as in `{ 3: 'side' }`. `null` leaves it out. */
  readonly columns?: Reassigned<PositionField>;
}

export type PositionQuestion = Exclude<keyof PositionHints, 'columns' | 'date' | 'netTrades'>;

/** What the readers of one file's tables share. */
export interface PositionsContext {
  readonly hints: PositionHints;
  /** Records a question for the user, with the answer that is assumed until they give one. */
  readonly ask: <Question extends PositionQuestion>(
    question: Question,
    assumed?: PositionHints[Question],
  ) => void;
  readonly report: Report;
  /** Collects every account that the file names, whether or not it holds grain. */
  readonly accounts: Set<string>;
}

export const positionHeaderScore: HeaderScore = (cells) => {
  // A data row can contain words such as “Long” and “Spec”, so a row with a figure is never the
  // header.
  return cells.some((cell) => /^\W*\d+\W*$/.test(cell))
    ? 0
    : Object.keys(findColumns(cells, POSITION_COLUMNS)).length;
};
