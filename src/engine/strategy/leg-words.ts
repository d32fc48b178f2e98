import type { OptionTerms } from '../contracts/option.ts';
import type { Product } from '../contracts/products.ts';
import { countOf, formatNumber } from '../notation/numbers.ts';
import { formatStrike } from '../notation/prices.ts';
import type { Leg } from './draft.ts';

/** `−8 call` */
export const optionWords = ({ quotation }: Product, { strike, right }: OptionTerms): string =>
  `${formatStrike(strike, quotation)} ${right}`;

/** `100 of the −8 call`, or `46 futures spreads`. Without "of the", the lots would run into the strike. */
export const lotsWords = (product: Product, { option, quantity }: Leg): string =>
  option
    ? `${formatNumber(Math.abs(quantity))} of the ${optionWords(product, option)}`
    : countOf(Math.abs(quantity), 'futures spread');

/** `sell 100 of the −8 call` */
export const tradeWords = (product: Product, leg: Leg): string =>
  `${leg.quantity > 0 ? 'buy' : 'sell'} ${lotsWords(product, leg)}`;
