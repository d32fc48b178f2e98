import { formatDate } from '../../engine/calendar/date-names.ts';
import { memoize } from '../../engine/collections.ts';
import {
  type Instrument,
  isOption,
  quotationOf,
  symbolOf,
} from '../../engine/contracts/instrument.ts';
import type { Position } from '../../engine/contracts/position.ts';
import { isCabinet, type Price } from '../../engine/contracts/premium.ts';
import { isRatio, type Product } from '../../engine/contracts/products.ts';
import { underlyingTick } from '../../engine/contracts/underlying.ts';
import { Decimal, nearestMultiple } from '../../engine/decimal.ts';
import type { PriceSource, SourcedPrice } from '../../engine/market/provenance.ts';
import { formatNumber, formatPercent, type SignOption } from '../../engine/notation/numbers.ts';
import {
  formatNearPrice,
  formatPremium,
  formatPrice,
  formatStrike,
  type Notation,
  withSymbol,
} from '../../engine/notation/prices.ts';
import { sourceWithId } from '../../sources/table.ts';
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
      /** A level that may lie between two ticks, such as a breakeven. */
      between: (value: Decimal) => formatNearPrice(value, quotation, notation),
      /** Writes either leg's price. Both legs use the same notation. */
      future: (price: Decimal, option?: SignOption) =>
        formatPrice(price, product.first.quotation, notation, option),
      /** Writes a value from a chart, rounded to the nearest tick. */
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

/**
 * Functions that write a product's figures in the user's notation. The object changes only when the
 * notation does.
 */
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

const SOURCE_NAMES: Record<PriceSource, string> = {
  typed: 'Typed',
  linked: 'From the link',
  imported: 'Imported',
  estimated: 'Estimated',
  sample: 'Sample',
  supposed: 'What-if',
};

/** Where a price is from, with its day if that is not the trade date. */
export function writeSource({ source, sourceId, date }: SourcedPrice, tradeDate: string): string {
  const stored = source === 'imported' ? sourceWithId(sourceId) : undefined;
  const name = stored?.label ?? stored?.name ?? SOURCE_NAMES[source];
  if (date === tradeDate || source === 'sample') return name;
  return `${name}${source === 'estimated' ? ' from' : ','} ${formatDate(date)}`;
}

export const writeLots = (lots: number): string => formatNumber(lots, 0, { signed: true });

const MOST_NAMED = 3;

/** `−300 ZCH27, +5 OZCH27 470 call and 2 more` */
export function writePositions(
  positions: readonly Pick<Position, 'instrument' | 'quantity'>[],
): string {
  const names = positions
    .slice(0, MOST_NAMED)
    .map(({ quantity, instrument }) => `${writeLots(quantity)} ${writeInstrument(instrument)}`);
  const more = positions.length - names.length;
  return names.join(', ') + (more > 0 ? ` and ${formatNumber(more)} more` : '');
}
