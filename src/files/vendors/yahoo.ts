import type { Spelling } from './vendor.ts';

export const YAHOO_SYMBOLS: Spelling = {
  // CTZ26.NYB ends in its exchange, and the root alone tells that it is not ours.
  rewrites: [[/\.(NYB|NYM|CME|CMX)$/, '']],
  // ZC=F
  continuous: /(?<![A-Z0-9])([A-Z]{1,2})=F/,
  // ^GSPC and DX-Y.NYB are indexes, and EURUSD=X is a currency.
  others: [[/^(\^[A-Z0-9]+|DX-Y|[A-Z]+=X)$/, 'market']],
};
