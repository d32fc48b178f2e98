import type { Right } from '../../engine/contracts/option.ts';
import { checkStrike } from '../../engine/market/price-checks.ts';
import type { Product } from '../../engine/contracts/products.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { fail, ok, type Result } from '../../engine/result.ts';
import { quoted, tidy } from './text.ts';

/** Gives undefined if the cell says that the row is not an option, as a “Type” column may. */
export function parseRight(text: string): Result<Right | undefined> {
  const word = tidy(text).toLowerCase();
  // CME's files write a call as 1 and a put as 0.
  if (/^(c|calls?|1)$/.test(word)) return ok('call');
  if (/^(p|puts?|0)$/.test(word)) return ok('put');
  return /^(f|fut|futures?|spread)$/.test(word)
    ? ok(undefined)
    : fail(`${quoted(text)} is neither call nor put.`);
}

/** Checks a strike against the product's finest step ever, because a file may be of any date. */
export const checkAnyStrike = (strike: Decimal, product: Product): Result<Decimal> =>
  checkStrike(strike, product, product.strikeSteps[0].value.consecutive);
