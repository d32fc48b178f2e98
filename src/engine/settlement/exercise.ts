import type { Contract } from '../contracts/contract.ts';
import { type AnyOption, dollarsPerUnitOf } from '../contracts/instrument.ts';
import { amountInTheMoney, directionOf, type Moneyness, moneynessOf } from '../contracts/option.ts';
import type { Position } from '../contracts/position.ts';
import { dollarsPerLot } from '../contracts/premium.ts';
import type { Pair } from '../contracts/underlying.ts';
import { Decimal, sum, unsignedZero, ZERO } from '../decimal.ts';
import { isOnRatio } from '../valuation/equivalents.ts';

export type Fate = 'exercised' | 'assigned' | 'cash' | 'abandoned' | 'lapsed';

/** A futures position that exercise makes, and its first mark to market. */
export interface Booking {
  readonly contract: Contract;
  readonly quantity: number;
  readonly price: Decimal;
  readonly settlement: Decimal;
  readonly mark: Decimal;
}

export interface OptionOutcome<Option extends AnyOption = AnyOption> {
  readonly position: Position<Option>;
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
  /** The value with the instruction, minus the value with automatic exercise. */
  readonly againstAutomatic: Decimal;
}

/** Where the underlying settled. `prices` are the two legs, and are absent if the exchange set the ratio. */
export interface Fixing {
  readonly underlying: Decimal;
  readonly prices?: Pair<Decimal>;
}

/**
 * 02.B books the first leg at its settlement, and the second at the first's settlement minus the
 * strike. A standard option books its one future at the strike.
 */
function bookingsOf(option: AnyOption, lots: number, { underlying, prices }: Fixing): Booking[] {
  const book = (
    contract: Contract,
    quantity: number,
    price: Decimal,
    settlement: Decimal,
  ): Booking => {
    const mark = settlement.minus(price).times(quantity).times(contract.commodity.dollarsPerUnit);
    return { contract, quantity, price, settlement, mark: unsignedZero(mark) };
  };
  const { right, strike } = option;
  const quantity = lots * directionOf(right);
  if (option.kind === 'standard-option')
    return [book(option.contract, quantity, strike, underlying)];
  if (!prices || isOnRatio(option)) return [];
  return [
    book(option.series.first, quantity, prices.first, prices.first),
    book(option.series.second, -quantity, prices.first.minus(strike), prices.second),
  ];
}

/** In dollars, and negative when paid. There is none for a position without a price. */
export const premiumOf = ({ instrument, quantity, price }: Position): Decimal | undefined =>
  price && unsignedZero(dollarsPerLot(price, dollarsPerUnitOf(instrument)).times(-quantity));

function fateOf(
  { instrument, quantity }: Position<AnyOption>,
  lots: number,
  inTheMoney: boolean,
): Fate {
  if (lots === 0) return inTheMoney && quantity > 0 ? 'abandoned' : 'lapsed';
  if (isOnRatio(instrument)) return 'cash';
  return quantity > 0 ? 'exercised' : 'assigned';
}

/**
 * Under 02.A an option in the money is exercised in full. `instructed` replaces that with the number
 * of lots that a buyer exercises or a seller is assigned.
 * The ratio option takes no instruction (10M02).
 */
export function outcomeOf<Option extends AnyOption>(
  position: Position<Option>,
  fixing: Fixing,
  instructed?: number,
): OptionOutcome<Option> {
  const { instrument, quantity } = position;
  const dollarsPerUnit = dollarsPerUnitOf(instrument);
  const amount = amountInTheMoney(instrument, fixing.underlying);
  const moneyness = moneynessOf(instrument, fixing.underlying);
  const automatic = moneyness === 'in' ? Math.abs(quantity) : 0;
  const lots = isOnRatio(instrument)
    ? automatic
    : Math.min(instructed ?? automatic, Math.abs(quantity));
  const worth = (count: number) =>
    unsignedZero(amount.times(dollarsPerUnit).times(Math.sign(quantity) * count));

  const bookings = lots > 0 ? bookingsOf(instrument, Math.sign(quantity) * lots, fixing) : [];
  const value = bookings.length > 0 ? sum(bookings.map(({ mark }) => mark)) : worth(lots);
  const premium = premiumOf(position);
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
  outcomes: readonly OptionOutcome[],
  figure: 'value' | 'premium' | 'net',
): Decimal => outcomes.reduce((total, outcome) => total.plus(outcome[figure] ?? 0), new Decimal(0));
