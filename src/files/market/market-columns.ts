import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import type { CommodityId } from '../../engine/contracts/commodities.ts';
import { parseSymbol } from '../cells/symbol.ts';
import { findColumns, type Reassigned, vocabulary } from '../tables/columns.ts';
import { INSTRUMENT_COLUMNS } from '../tables/instrument-reader.ts';
import type { HeaderScore } from '../tables/table.ts';
import { COMMODITIES } from '../../engine/contracts/commodities.ts';
import { FIRST_PRICE_DATE } from '../../engine/calendar/trade-date.ts';

export const MARKET_COLUMNS = vocabulary({
  date: `date tradedate tradingday bizdt businessdate observationdate settlementdate settledate pricedate
    asofdate asof day datetime time timestamp`,
  fetched: 'fetcheddate fetched downloaddate',
  ...INSTRUMENT_COLUMNS,
  settle: `settle settlement settleprice settlementprice settles sett close closeprice closingprice closelast
    pxsettle price last lastprice latest pxlast premium`,
  high: 'high dhighprice highprice',
  low: 'low dlowprice lowprice',
  delta: 'delta settledelta',
  volume: 'volume estimatedvolume estvolume prevdayvol totalvolume vol',
  openInterest: `openinterest priordayopeninterest prevdayopeninterest prevdayoi priordayoi openint
    previousdayopeninterest oi`,
});

export type MarketField = keyof typeof MARKET_COLUMNS;

/** Answers to what a file may leave open. What the file itself says wins. */
export interface MarketHints {
  readonly date?: IsoDate;
  readonly commodity?: CommodityId;
  /** For a history of one contract, such as `ZCH27`. */
  readonly contract?: string;
  /** For a pasted table of spread options, such as `ZCH27-ZCK27`. */
  readonly series?: string;
  readonly dayFirst?: boolean;
  readonly strikesInTenths?: boolean;
  readonly columns?: Reassigned<MarketField>;
}

const WIDEST_SHEET = 2000;
const ANY_CONTEXT = { date: FIRST_PRICE_DATE, commodity: COMMODITIES['soybean-oil'] };

/** A title such as `ZCH27 Settle`, without the last word. */
export const contractTitle = (title: string): string =>
  title.replace(/[ _](settle(ment)?|close|last|price)\s*$|\s\(.*\)\s*$/i, '').trim();

/** In a sheet with dates down and contracts across, the columns that are contracts. */
export const contractColumns = (header: readonly string[]): number[] =>
  header.slice(0, WIDEST_SHEET).flatMap((title, index) => {
    const text = contractTitle(title);
    const named = /^\W?[a-z].*\d|^20\d\d-?\d\d/i.test(text) && parseSymbol(text, ANY_CONTEXT);
    return named &&
      (named.ok
        ? named.value.kind !== 'other' || named.value.certain
        : /^\W?[a-z]{2,3} ?\d+$/i.test(text))
      ? [index]
      : [];
  });

export const marketHeaderScore: HeaderScore = (cells) => {
  const columns = findColumns(cells, MARKET_COLUMNS);
  const named = Object.keys(columns).length;
  const dated = columns.date !== undefined || cells[0]?.trim() === '';
  const contracts = dated && columns.settle === undefined ? contractColumns(cells).length : 0;
  // In a title such as “Trade date Jan 04 2011”, a few words only look like a contract.
  return 2 * contracts >= cells.filter(Boolean).length - 1 ? named + contracts : named;
};
