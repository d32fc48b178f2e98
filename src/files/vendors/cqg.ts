import type { Spelling } from './vendor.ts';

const ROOTS = { ZCE: 'ZC', ZSE: 'ZS', ZWA: 'ZW', ZLE: 'ZL', ZME: 'ZM', KWE: 'KE' };

export const CQG_SYMBOLS: Spelling = {
  rewrites: [
    // F.US.ZCEH27 is the full name of ZCEH27.
    [/\bF\.US\./g, ''],
    ...Object.entries(ROOTS).map(
      ([own, root]) => [new RegExp(`\\b${own}(?=[FGHJKMNQUVXZ]\\d)`, 'g'), root] as const,
    ),
  ],
};
