import type { Contract } from '../contracts/contract.ts';
import type { SpreadOption } from '../contracts/instrument.ts';
import { amountInTheMoney, directionOf, type Moneyness, moneynessOf } from '../contracts/option.ts';
import type { Position } from '../contracts/position.ts';
import { dollarsPerLot } from '../contracts/premium.ts';
import { isRatio } from '../contracts/products.ts';
import type { Pair } from '../contracts/underlying.ts';
import { Decimal, sum, unsignedZero, ZERO } from '../decimal.ts';

export type Fate = 'exercised' | 'assigned' | 'cash' | 'abandoned' | 'lapsed';

/** A futures position that exercise makes, and its first mark to market. */
export interface Booking {
  readonly contract: Contract;
  readonly quantity: number;
  readonly price: Decimal;
  readonly settlement: Decimal;
  readonly mark: Decimal;
}

export interface Outcome {
  readonly position: Position<SpreadOption>;
  readonly moneyness: Moneyness;
  /** Negative when out of the money. */
  readonly amount: Decimal;
  readonly fate: Fate;
  /** How many of the lots were exercised or assigned. */
  readonly lots: number;
  readonly bookings: readonly Booking[];
  /** In dollars, before premium. */
  readonly value: Decimal;
  /** Negative when paid. None for a position without a price. */
  readonly premium?: Decimal;
  readonly net: Decimal;
  /** What an instruction gained against automatic exercise; negative for what it cost. */
  readonly againstAutomatic: Decimal;
}

/** Where the underlying settled. The exchange may set a ratio without any futures prices. */
export interface Fixing {
  readonly underlying: Decimal;
  readonly prices?: Pair<Decimal>;
}

/** 02.B: the first leg at its settlement, and the second at that settlement minus the strike. */
function bookingsOf(
  { series, right, strike }: SpreadOption,
  lots: number,
  prices: Pair<Decimal>,
): Booking[] {
  const book = (
    contract: Contract,
    quantity: number,
    price: Decimal,
    settlement: Decimal,
  ): Booking => {
    const mark = settlement.minus(price).times(quantity).times(contract.commodity.dollarsPerUnit);
    return { contract, quantity, price, settlement, mark: unsignedZero(mark) };
  };
  const quantity = lots * directionOf(right);
  return [
    book(series.first, quantity, prices.first, prices.first),
    book(series.second, -quantity, prices.first.minus(strike), prices.second),
  ];
}

function fateOf(
  { instrument, quantity }: Position<SpreadOption>,
  lots: number,
  inTheMoney: boolean,
): Fate {
  if (lots === 0) return inTheMoney && quantity > 0 ? 'abandoned' : 'lapsed';
  if (isRatio(instrument.series.product)) return 'cash';
  return quantity > 0 ? 'exercised' : 'assigned';
}

/**
 * 02.A exercises what is in the money. `instructed` is the lots that a buyer exercises or a seller
 * is assigned instead. The ratio option takes no instruction (10M02).
 */
export function outcomeOf(
  position: Position<SpreadOption>,
  fixing: Fixing,
  instructed?: number,
): Outcome {
  const { instrument, quantity, price } = position;
  const { product } = instrument.series;
  const amount = amountInTheMoney(instrument, fixing.underlying);
  const moneyness = moneynessOf(instrument, fixing.underlying);
  const automatic = moneyness === 'in' ? Math.abs(quantity) : 0;
  const lots = isRatio(product) ? automatic : Math.min(instructed ?? automatic, Math.abs(quantity));
  const worth = (count: number) =>
    unsignedZero(amount.times(product.dollarsPerUnit).times(Math.sign(quantity) * count));

  const delivers = lots > 0 && !isRatio(product) && fixing.prices;
  const bookings = delivers ? bookingsOf(instrument, Math.sign(quantity) * lots, delivers) : [];
  const value = delivers ? sum(bookings.map(({ mark }) => mark)) : worth(lots);
  const premium =
    price && unsignedZero(dollarsPerLot(price, product.dollarsPerUnit).times(-quantity));
  return {
    position,
    moneyness,
    amount,
    fate: fateOf(position, lots, moneyness === 'in'),
    lots,
    bookings,
    value,
    premium,
    net: value.plus(premium ?? ZERO),
    againstAutomatic: worth(lots - automatic),
  };
}

export const totalOf = (
  outcomes: readonly Outcome[],
  figure: 'value' | 'premium' | 'net',
): Decimal => outcomes.reduce((total, outcome) => total.plus(outcome[figure] ?? 0), new Decimal(0));
