import type { Decimal } from '../decimal.ts';
import type { Roll } from '../hedge/roll.ts';
import { marchMayPricing, USUAL_SPREAD } from './lesson-market.ts';
import { type StatedLeg, statedLeg } from './trades.ts';

export const BUSHELS_PER_LOT = 5000;

/** An elevator that has sold March corn to hedge its stored grain, with the call and put that it may trade. */
export const storageHedge = (
  lots: number,
  spread: Decimal,
  call: StatedLeg,
  put: StatedLeg,
): Roll => ({
  pricing: marchMayPricing(spread),
  side: 'short',
  lots,
  options: {
    call: { strike: call.option.strike, premium: call.price },
    put: { strike: put.option.strike, premium: put.price },
  },
});

export const ELEVATOR_OPTIONS = {
  call: statedLeg(1, 'call', -8, 2.125),
  put: statedLeg(1, 'put', -12, 0.75),
};

export const elevatorHedge = (): Roll =>
  storageHedge(300, USUAL_SPREAD, ELEVATOR_OPTIONS.call, ELEVATOR_OPTIONS.put);
