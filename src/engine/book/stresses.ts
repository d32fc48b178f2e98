import { nameInSentence } from '../contracts/commodities.ts';
import type { Position } from '../contracts/position.ts';
import { formatPercent } from '../notation/numbers.ts';
import type { Snapshot } from '../valuation/snapshot.ts';
import { type Curve, heldMonths } from './held-months.ts';
import { calendarStresses, crossStresses } from './spread-stresses.ts';
import type { Stress } from './stress.ts';

const PRICE_SHOCK = 0.07;

/** A fall and a rise in every month of some curves. `subject` starts the name, and `months` the method. */
function priceStresses(
  snapshot: Snapshot,
  curves: readonly Curve[],
  subject: string,
  months: string,
): Stress[] {
  const size = formatPercent(PRICE_SHOCK);
  return [-PRICE_SHOCK, PRICE_SHOCK].map((share) => {
    const verb = share < 0 ? 'falls' : 'rises';
    const moves = curves
      .flat()
      .map((contract) => [contract, snapshot.priceOf(contract).price.times(share)] as const);
    return {
      name: `${subject} ${verb} ${size}`,
      method: `${months} ${verb} today by ${size} of its own price.`,
      scenario: { moves: new Map(moves) },
    };
  });
}

/**
 * The stresses that apply to some positions. The positions decide which stresses are listed, but never
 * how far a month moves in one. None changes the date or a volatility.
 */
export function standardStresses(
  snapshot: Snapshot,
  positions: readonly Pick<Position, 'instrument'>[],
): Stress[] {
  const curves = [...heldMonths(positions, snapshot.date).values()];
  const oneAtATime = (curve: Curve) => {
    const name = nameInSentence(curve[0].commodity);
    const months = `The other commodities stay where they are. Each month of ${name}`;
    return priceStresses(snapshot, [curve], `The price of ${name} alone`, months);
  };
  return [
    ...calendarStresses(snapshot, curves),
    ...crossStresses(snapshot, curves),
    ...priceStresses(snapshot, curves, 'Every price', 'Each month'),
    ...(curves.length > 1 ? curves.flatMap(oneAtATime) : []),
  ];
}
