import { isMissing } from '../cells/text.ts';
import { columnFinder, retitled, withCell, withConstants, withRows } from '../grid/rewriting.ts';
import type { Section } from '../grid/sections.ts';
import { COMBINATIONS } from '../grid/tallies.ts';
import type { Spelling, VendorLayout } from './vendor.ts';

export const BARCHART_SYMBOLS: Spelling = {
  rewrites: [
    // ZCH27|480C
    [/^(\w+)\|([\d.]+)([CP])$/, '$1 $3$2'],
    // _S_SP_ZCH7_ZCK7
    [/^_S_[A-Z]{2}_([A-Z0-9]+)_([A-Z0-9]+)$/, '$1-$2'],
  ],
  // ZC*0 is the nearest month, and ZCY00 the cash price.
  continuous: /(?<![A-Z0-9])([A-Z]{1,2})(?:\*\d|Y00)/,
  others: [
    // A curve starts with `ZCY00 (Cash)`, and ZCPAUS.CM is an index of cash bids.
    [/^(\w+Y00\b.*|\w+\.CM)$/, 'cash'],
    // _S_BF_ZCH7_ZCK7_ZCN7
    [/^_S_[A-Z]{2}_(\w+?)[FGHJKMNQUVXZ]\d/, 'combination'],
    // $SPX
    [/^\$[A-Z]+$/, 'market'],
  ],
};

/**
 * In a list of spreads, Type is `SP` or `BF`. A row with a third leg is a butterfly or another
 * combination.
 */
function spreads(section: Section): Section | undefined {
  const column = columnFinder(section);
  const type = column('type');
  const third = column('leg3');
  if (column('leg1') < 0 || third < 0) return undefined;
  return withRows(retitled(section, { [type]: 'Strategy' }), (row) =>
    isMissing(row.cells[third] ?? '')
      ? row
      : { ...row, skip: { reason: COMBINATIONS, name: row.cells[type] } },
  );
}

/** Such as `zch27-options-american-options-exp-02_19_27-show-all-….csv`. */
const CHAIN_NAME = /^([a-z]+\d\d)-(?:options|volatility-greeks)(.*?)-exp-(\d\d)_(\d\d)_(\d\d)/i;

/** Only the name of a chain's file tells its contract and its expiry. */
function chain(section: Section, file: string): Section | undefined {
  const [, symbol, kind = '', month, day, year] = CHAIN_NAME.exec(file) ?? [];
  const strike = columnFinder(section)('strike');
  if (!symbol || strike < 0 || /spread|cso/i.test(kind)) return undefined;
  // Some editions repeat the right after the strike, as in `440-0C`.
  const plain = withRows(section, (row) =>
    withCell(row, strike, (cell) => cell.replace(/(?<=\d)[CP]$/, '')),
  );
  return withConstants(plain, { Symbol: symbol, Expiry: `20${year}-${month}-${day}` });
}

/** A spread's history is named as in `_s_sp_zch7_zck7_price-history-….csv`. */
function spreadHistory(section: Section, file: string): Section | undefined {
  const symbol = /^_s_[a-z]{2}(_[a-z]+\d\d?)+/i.exec(file)?.[0];
  return symbol && columnFinder(section)('symbol') < 0
    ? withConstants(section, { Symbol: symbol })
    : undefined;
}

export const BARCHART_PRICES: VendorLayout = {
  rewrite: (section, { file }) =>
    spreads(section) ?? chain(section, file) ?? spreadHistory(section, file),
};
