import { DAYS_PER_YEAR } from '../calendar/iso-date.ts';
import { dollarsPerUnitOf, type Instrument, isOption } from '../contracts/instrument.ts';
import { greekInDollars, shownGreek } from '../strategy/greek-units.ts';
import type { Snapshot } from '../valuation/snapshot.ts';
import { valueOf } from '../valuation/value.ts';

/** Delta and gamma are in lots of the position's own underlying. Vega and theta are in dollars. */
export interface PositionGreeks {
  readonly delta: number;
  readonly gamma?: number;
  readonly vega?: number;
  readonly theta?: number;
}

/** A standard option's volatility is quoted in percent. */
const VOL_POINT = 0.01;

/** The Greeks of one long lot. Its delta is the one that counts against the limits, so the two screens agree. */
export function lotGreeks(
  snapshot: Snapshot,
  instrument: Instrument,
  ownDelta?: number,
): PositionGreeks {
  const dollarsPerUnit = dollarsPerUnitOf(instrument).toNumber();
  if (instrument.kind === 'futures')
    return { delta: dollarsPerUnit / instrument.contract.commodity.dollarsPerUnit.toNumber() };
  if (!isOption(instrument)) return { delta: 1 };

  const { greeks, equivalents } = valueOf(snapshot, instrument, ownDelta);
  const delta = equivalents.delta?.value ?? greeks.delta;
  if (instrument.kind === 'standard-option') {
    return {
      delta,
      gamma: greeks.gamma,
      vega: greeks.vega * VOL_POINT * dollarsPerUnit,
      theta: (greeks.theta / DAYS_PER_YEAR) * dollarsPerUnit,
    };
  }
  const { product } = instrument.series;
  return {
    delta,
    gamma: shownGreek(product, 'gamma', greeks.gamma),
    vega: greekInDollars(product, 'vega', greeks.vega),
    theta: greekInDollars(product, 'theta', greeks.theta),
  };
}

export const timesLots = (
  { delta, gamma, vega, theta }: PositionGreeks,
  lots: number,
): PositionGreeks => ({
  delta: delta * lots,
  gamma: gamma && gamma * lots,
  vega: vega && vega * lots,
  theta: theta && theta * lots,
});

/** The two Greeks that add up across commodities. */
export function dollarGreeks(
  snapshot: Snapshot,
  positions: readonly { instrument: Instrument; quantity: number }[],
): { vega: number; theta: number } {
  const total = { vega: 0, theta: 0 };
  for (const { instrument, quantity } of positions) {
    const { vega = 0, theta = 0 } = lotGreeks(snapshot, instrument);
    total.vega += vega * quantity;
    total.theta += theta * quantity;
  }
  return total;
}
