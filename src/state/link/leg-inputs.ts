import { isCabinet, type Price } from '../../engine/contracts/premium.ts';
import { checkPremium, checkStrike } from '../../engine/market/price-checks.ts';
import { isRatio, type Product } from '../../engine/contracts/products.ts';
import { underlyingTick } from '../../engine/contracts/underlying.ts';
import { type Decimal, isMultiple, ZERO } from '../../engine/decimal.ts';
import { andThen, fail, ok, type Result } from '../../engine/result.ts';
import { parseLots } from '../../files/cells/number.ts';
import { parseLevel, parsePremium } from '../../files/cells/price.ts';

export const parseUnderlying = (text: string, product: Product): Result<Decimal> =>
  andThen(parseLevel(text, product.quotation), (level) => {
    if (isRatio(product) && level.lte(0)) return fail('A ratio must be above zero.');
    const tick = underlyingTick(product);
    return isMultiple(level, tick)
      ? ok(level)
      : fail(`${level.toString()} is not a multiple of the tick, ${tick.toString()}.`);
  });

export const parseOptionPrice = (text: string, product: Product): Result<Price> =>
  andThen(parsePremium(text, product.quotation), (premium) => checkPremium(premium, product));

/** A premium that a volatility can be read from. */
export const parseQuotedPremium = (text: string, product: Product): Result<Decimal> =>
  andThen(parseOptionPrice(text, product), (price) =>
    isCabinet(price)
      ? fail('A cabinet price implies no volatility, so it cannot be a quote.')
      : ok(price),
  );

export const parseLegPrice = (text: string, product: Product, isOption: boolean): Result<Price> =>
  isOption ? parseOptionPrice(text, product) : parseUnderlying(text, product);

export const parseQuantity = (text: string): Result<number> =>
  andThen(parseLots(text), (lots) => (lots === 0 ? fail('Enter at least one lot.') : ok(lots)));

export const parseStrike = (text: string, product: Product, step: Decimal): Result<Decimal> =>
  andThen(parseLevel(text, product.quotation), (strike) => checkStrike(strike, product, step));

/** A typed minus makes a leg short. A plain number keeps its side. */
export const lotsTyped = (lots: number, held: number): number =>
  lots < 0 ? lots : lots * Math.sign(held);

const NET_PRICE = /^([-−+]?)\s*(.*?)\s*(cr|credit|db|dr|debit)?$/i;

/**
 * A package's net price, which is negative for a credit. A sign or a word such as "credit" chooses the
 * side, and a plain number keeps the side of `current`.
 */
export function parseNetPrice(text: string, product: Product, current: Decimal): Result<Decimal> {
  if (/^even$/i.test(text.trim())) return ok(ZERO);
  const [, sign, digits = '', word] = NET_PRICE.exec(text.trim()) ?? [];
  const sides = new Set([
    ...(sign ? [sign === '+' ? 1 : -1] : []),
    ...(word ? [/^c/i.test(word) ? -1 : 1] : []),
  ]);
  if (sides.size > 1)
    return fail('A minus means a credit and a plus a debit, so leave out the sign or the word.');
  const [side = current.lt(0) ? -1 : 1] = sides;
  return andThen(parseOptionPrice(digits, product), (price) =>
    isCabinet(price) ? fail('Type a cabinet price in the leg’s own field.') : ok(price.times(side)),
  );
}
