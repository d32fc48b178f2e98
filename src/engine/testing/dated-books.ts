import { keyOf } from '../contracts/instrument.ts';
import { held } from './books.ts';
import { dec } from './builders.ts';

/** A row of the book. Its price and its day may be left out. */
export const trade = (quantity, instrument, price, traded, extra) =>
  held(quantity, instrument, { price: price === undefined ? price : dec(price), traded, ...extra });

/** Each open lot of a held book, as `50 ZCH27 at 460`. */
export const lotsIn = ({ openLots }) =>
  openLots.map(
    ({ quantity, instrument, price }) =>
      `${quantity} ${keyOf(instrument)}${price ? ` at ${price}` : ''}`,
  );
