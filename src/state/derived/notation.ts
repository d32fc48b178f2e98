import { formatDate } from '../../engine/calendar/date-names.ts';
import { memoize } from '../../engine/collections.ts';
import {
  isOption,
  quotationOf,
  symbolOf,
  type Instrument,
} from '../../engine/contracts/instrument.ts';
import { isCabinet, type Price } from '../../engine/contracts/premium.ts';
import { isRatio, type Product } from '../../engine/contracts/products.ts';
import { underlyingTick } from '../../engine/contracts/underlying.ts';
import { Decimal, nearestMultiple } from '../../engine/decimal.ts';
import type { SourcedPrice } from '../../engine/market/leg-prices.ts';
import { formatNumber, formatPercent, type SignOption } from '../../engine/notation/numbers.ts';
import {
  formatPremium,
  formatPrice,
  formatStrike,
  withSymbol,
  type Notation,
} from '../../engine/notation/prices.ts';
import { useNotation } from './terms.ts';

const writersFor = memoize((notation: Notation) =>
  memoize((product: Product) => {
    const { quotation } = product;
    const level = (value: Decimal, option?: SignOption) =>
      formatPrice(value, quotation, notation, option);
    const volDigits = (vol: number) =>
      (isRatio(product) ? vol * 100 : vol).toFixed(
        vol < 1 && !isRatio(product) ? 3 : vol < 5 && !isRatio(product) ? 2 : 1,
      );
    return {
      level,
      /** A price of either leg, which are quoted alike. */
      future: (price: Decimal, option?: SignOption) =>
        formatPrice(price, product.first.quotation, notation, option),
      /** A point of a chart, at the nearest tick. */
      nearLevel: (value: number) =>
        level(nearestMultiple(new Decimal(value), underlyingTick(product))),
      premium: (premium: Price, option?: SignOption) =>
        formatPremium(premium, product, notation, option),
      strike: (strike: Decimal | number) => formatStrike(new Decimal(strike), quotation),
      volDigits,
      vol: (vol: number) =>
        isRatio(product) ? formatPercent(vol, 1) : withSymbol(volDigits(vol), quotation),
      volUnit: isRatio(product) ? '%' : quotation.symbol,
    };
  }),
);

export type Writers = ReturnType<ReturnType<typeof writersFor>>;

/** How a product's figures are written in the user's notation. The same object while that stays. */
export const useWriters = (product: Product): Writers => writersFor(useNotation())(product);

export function writePrice(price: Price, instrument: Instrument, notation: Notation): string {
  if (instrument.kind === 'spread-option')
    return formatPremium(price, instrument.series.product, notation);
  return isCabinet(price) ? 'cab' : formatPrice(price, quotationOf(instrument), notation);
}

/** `ZCH27-ZCK27 −8 put` */
export const writeInstrument = (instrument: Instrument): string =>
  isOption(instrument)
    ? `${symbolOf(instrument)} ${formatStrike(instrument.strike, quotationOf(instrument))} ${instrument.right}`
    : symbolOf(instrument);

/** Where a price is from, with its day if that is not the trade date. */
export function writeSource({ source, date }: SourcedPrice, tradeDate: string): string {
  const name = { typed: 'Typed', linked: 'From the link', imported: 'Imported', sample: 'Sample' }[
    source
  ];
  return date === tradeDate ? name : `${name}, ${formatDate(date)}`;
}

export const writeLots = (lots: number): string => formatNumber(lots, 0, { signed: true });
