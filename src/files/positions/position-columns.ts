import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { findColumns, type Reassigned, vocabulary } from '../tables/columns.ts';
import { INSTRUMENT_COLUMNS } from '../tables/instrument-reader.ts';
import type { HeaderScore } from '../tables/table.ts';

export const POSITION_COLUMNS = vocabulary({
  account: 'account accountname clientaccountid accountid accountnumber acct book portfolio',
  ...INSTRUMENT_COLUMNS,
  quantity: 'quantity qty lots position netposition netqty net contracts size pos',
  long: 'long longqty longs bought',
  short: 'short shortqty shorts sold',
  side: 'side buysell longshort direction bs action',
  price: 'price tradeprice averageprice avgprice openprice costbasisprice entryprice premium',
  delta: 'delta',
  assetClass: 'assetclass sectype instrumenttype assettype type',
  date: 'reportdate asofdate asof',
  detail: 'levelofdetail',
});

export type PositionField = keyof typeof POSITION_COLUMNS;

export interface PositionHints {
  /** Tells the decade of a symbol such as `ZCH7`, where the file has no date of its own. */
  readonly date?: IsoDate;
  readonly columns?: Reassigned<PositionField>;
}

export const positionHeaderScore: HeaderScore = (cells) =>
  // A row of data may well say “Long” and “Spec”, but never beside a figure.
  cells.some((cell) => /^\W*\d+\W*$/.test(cell))
    ? 0
    : Object.keys(findColumns(cells, POSITION_COLUMNS)).length;
