import type { Spelling } from './vendor.ts';

export const DTN_SYMBOLS: Spelling = {
  // DTN writes the year before the month, as in @C7H.
  rewrites: [[/@([A-Z]{1,3})(\d\d?)([FGHJKMNQUVXZ])\b/g, '$1$3$2']],
  // @C# and @C@1
  continuous: /(?<![A-Z0-9])([A-Z]{1,2})(?:#|@\d)/,
};
