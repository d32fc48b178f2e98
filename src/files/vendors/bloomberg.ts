import type { Spelling } from './vendor.ts';

export const BLOOMBERG_SYMBOLS: Spelling = {
  // C H7P 440 Comdty
  rewrites: [[/^(\w+ ?[FGHJKMNQUVXZ]\d\d?)([CP]) ?([\d.]+)$/, '$1 $2$3']],
  // C 1 Comdty
  continuous: /(?<![A-Z0-9])([A-Z]{1,2}) ?\d COMDTY/,
};
