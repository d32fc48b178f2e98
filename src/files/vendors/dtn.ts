import type { Spelling } from './vendor.ts';

export const DTN_SYMBOLS: Spelling = {
  // @C7H has its year before its month.
  rewrites: [[/@([A-Z]{1,3})(\d\d?)([FGHJKMNQUVXZ])\b/g, '$1$3$2']],
  // @C# and @C@1
  continuous: /(?<![A-Z0-9])([A-Z]{1,2})(?:#|@\d)/,
};
