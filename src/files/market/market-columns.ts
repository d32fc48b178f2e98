import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { COMMODITIES, type CommodityId } from '../../engine/contracts/commodities.ts';
import { isDate } from '../cells/date.ts';
import {
  type Columns,
  findColumns,
  plainName,
  type Reassigned,
  vocabulary,
} from '../grid/columns.ts';
import type { HeaderScore } from '../grid/table.ts';
import { continuousRefusal, parseAnySymbol } from '../rows/any-symbol.ts';
import { SOME_DATE } from '../rows/holds-data.ts';
import { INSTRUMENT_COLUMNS } from '../rows/instrument-columns.ts';

export const FIGURE_COLUMNS = {
  settle: `settle settlement settleprice settlementprice settles sett pxsettle close closeprice
    closingprice closelast price last lastprice latest pxlast premium`,
  high: 'high dhighprice highprice pxhigh',
  low: 'low dlowprice lowprice pxlow',
  bid: 'bid bidprice pxbid',
  ask: 'ask offer askprice offerprice pxask',
  delta: 'delta settledelta',
  volume: 'volume estimatedvolume estvolume prevdayvol totalvolume vol pxvolume',
  openInterest: `openinterest priordayopeninterest prevdayopeninterest prevdayoi priordayoi openint
    previousdayopeninterest oi`,
};

export const MARKET_COLUMNS = vocabulary({
  date: `date tradedate tradingday bizdt businessdate observationdate settlementdate settledate pricedate
    asofdate asof dates day tsref datetime time timestamp tsevent`,
  time: 'time timestamp',
  fetched: 'fetcheddate fetched downloaddate',
  ...INSTRUMENT_COLUMNS,
  statistic: 'stattype statistic pricetype field',
  unit: 'unit units uom priceunit currency ccy',
  ...FIGURE_COLUMNS,
});

export type MarketField = keyof typeof MARKET_COLUMNS;

/**
 * Answers to the questions that a file may leave open. They never override what the file itself
 * says.
 */
export interface MarketHints {
  readonly date?: IsoDate;
  /** For a table of months that names no commodity. */
  readonly commodity?: CommodityId;
  /** For a history of one contract, such as `ZCH27`. */
  readonly contract?: string;
  /** For a pasted table of spread options, such as `ZCH27-ZCK27`. */
  readonly series?: string;
  /** For dates such as 01/02/2027, where the column does not tell. */
  readonly dayFirst?: boolean;
  /** In a pasted table of spread options, a strike of −50 is −5¢. */
  readonly strikesInTenths?: boolean;
  /** Whether a price with an evening timestamp belongs to the next trade date. */
  readonly eveningIsNextDay?: boolean;
  /** Keeps the prices that fail a check of likelihood. */
  readonly keepUnlikely?: boolean;
  /** Treats unknown symbols as other markets, and skips them. */
  readonly skipUnknown?: boolean;
  /** What a column is, by its index from 0, as in `{ 3: 'settle' }`. `null` leaves it out. */
  readonly columns?: Reassigned<MarketField>;
}

export type MarketQuestion = Exclude<keyof MarketHints, 'columns'>;

/** Records a question for the user, with the answer that is assumed until they give one. */
export type Ask = <Question extends MarketQuestion>(
  question: Question,
  assumed?: MarketHints[Question],
) => void;

const WIDEST_SHEET = 2000;
const ANY_CONTEXT = { ...SOME_DATE, commodity: COMMODITIES['soybean-oil'] };
const FIGURE_NAMES = new Set([
  ...Object.values(vocabulary(FIGURE_COLUMNS)).flat(),
  'open',
  'pxopen',
]);

/** Whether a column's title names a contract, even one that we cannot read. */
export function namesContract(text: string): boolean {
  if (continuousRefusal(text)) return true;
  const named = /^\W?[a-z].*\d|^20\d\d-?\d\d/i.test(text) && parseAnySymbol(text, ANY_CONTEXT);
  if (!named) return false;
  return named.ok
    ? named.value.kind !== 'other' || ['market', 'combination'].includes(named.value.standing)
    : /^\W?[a-z]{2,3} ?\d+$/i.test(text);
}

/** A column such as `ZCH27` or `ZCH27 Volume`. */
export interface ContractColumn {
  readonly index: number;
  readonly symbol: string;
  readonly figure: string;
}

/** In a sheet with dates down and contracts across, the columns that are contracts. */
export const contractColumns = (header: readonly string[]): ContractColumn[] =>
  header.slice(0, WIDEST_SHEET).flatMap((title, index) => {
    const text = title
      .slice(0, 100)
      .replace(/\s\(.*\)\s*$/, '')
      .trim();
    const gap = [...text.matchAll(/[ _]/g)].find(({ index: at }) =>
      FIGURE_NAMES.has(plainName(text.slice(at + 1))),
    )?.index;
    const symbol = text.slice(0, gap);
    const figure = gap === undefined ? 'settle' : text.slice(gap + 1);
    return namesContract(symbol) ? [{ index, symbol, figure }] : [];
  });

/** In a sheet with contracts down and dates across, the columns that are days. */
export function dayColumns(header: readonly string[], named: Columns<MarketField>): number[] {
  const namesRows = (named.instrument ?? named.month) !== undefined;
  if (!namesRows || (named.settle ?? named.date) !== undefined) return [];
  return header.slice(0, WIDEST_SHEET).flatMap((title, index) => (isDate(title) ? [index] : []));
}

export const marketHeaderScore: HeaderScore = (cells) => {
  const columns = findColumns(cells, MARKET_COLUMNS);
  const days = dayColumns(cells, columns).length;
  // A row with a single date is more likely a title, such as “Contract expires, 2027-03-12”, so one
  // date is not counted.
  const named = Object.keys(columns).length + (days > 1 ? days : 0);
  const isKeyed = (columns.date ?? columns.commodity) !== undefined || cells[0]?.trim() === '';
  const contracts = isKeyed && columns.settle === undefined ? contractColumns(cells).length : 0;
  // Contracts count only if they fill about half of the row, since words in a title such as “Trade
  // date Jan 04 2011” can look like one.
  return 2 * contracts >= cells.filter(Boolean).length - 1 ? named + contracts : named;
};
