import { memoize } from '../collections.ts';
import { Decimal } from '../decimal.ts';
import type { Product } from './products.ts';

/** Rule 10J01.C: a trade for less than one tick, in whole dollars a lot. */
export interface Cabinet {
  readonly cabinetDollars: number;
}

/** A price in the contract's unit or, for an option, a cabinet trade. */
export type Price = Decimal | Cabinet;

export const LOWEST_CABINET: Cabinet = { cabinetDollars: 1 };

export const isCabinet = (price: Price): price is Cabinet => 'cabinetDollars' in price;

/** A plain decimal or `cab`, as files and links hold it. */
export function priceText(price: Price): string {
  if (!isCabinet(price)) return price.toFixed();
  return price.cabinetDollars === 1 ? 'cab' : `cab${price.cabinetDollars}`;
}

export const dollarsPerLot = (price: Price, dollarsPerUnit: Decimal): Decimal =>
  isCabinet(price) ? new Decimal(price.cabinetDollars) : price.times(dollarsPerUnit);

/** The price in the contract's own unit, with a cabinet price converted from dollars a lot. */
export const priceInUnits = (price: Price, dollarsPerUnit: Decimal): number =>
  isCabinet(price) ? price.cabinetDollars / dollarsPerUnit.toNumber() : price.toNumber();

/** Each premium has one shared object, so that the chain can cache its formatted text. */
const ticksOf = memoize(({ premiumTick }: Product) => ({
  size: premiumTick.toNumber(),
  premiumAt: memoize((ticks: number) => premiumTick.times(ticks)),
}));

/** Rounds a model value to a price that could trade: whole ticks, or a cabinet price if under half a tick. */
export function premiumFor(modelValue: number, product: Product): Price {
  const { size, premiumAt } = ticksOf(product);
  const ticks = Math.round(modelValue / size);
  return ticks > 0 ? premiumAt(ticks) : LOWEST_CABINET;
}
