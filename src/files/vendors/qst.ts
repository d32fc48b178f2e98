import type { Spelling } from './vendor.ts';

export const QST_SYMBOLS: Spelling = {
  // ZCH27{A}C480
  rewrites: [[/\{A\}(?=[CP])/, ' ']],
};
