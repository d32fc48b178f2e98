import type { Spelling } from './vendor.ts';

export const REFINITIV_SYMBOLS: Spelling = {
  // Cc1 and BOv1
  continuous: /^(BO|SM|[CSW])[CV]\d$/,
};
