// A draft as a trader quotes it: so many of one package, at one net price.

import { type OptionTerms, sameOption } from '../contracts/option.ts';
import { type Draft, type Leg, lotsOf, sizeOf } from './draft.ts';

/**
 * How many packages the draft holds. A futures spread beside options is a hedge of any size, so
 * only the options decide it: 100 calls against 46 futures spreads are 100 packages.
 */
export function quantityOf(draft: Draft): number {
  const options = draft.filter(({ option }) => option);
  return sizeOf(options.length > 0 ? options : draft);
}

/** The same package in another quantity. A futures hedge goes to the nearest lot, and is at least one. */
export function withQuantity(draft: Draft, quantity: number): Draft {
  const before = quantityOf(draft);
  return draft.map((leg) => {
    const lots = Math.max(1, Math.round((Math.abs(leg.quantity) * quantity) / before));
    return { ...leg, quantity: Math.sign(leg.quantity) * lots };
  });
}

/** The opposite trade, at the chain's prices. */
export const opposite = (legs: readonly Pick<Leg, 'option' | 'quantity'>[]): Draft =>
  legs.map(({ option, quantity }) => ({ option, quantity: -quantity }));

/** The draft with one leg that closes the lots held of an option, in place of any other in that option. */
export const withClosingLeg = (draft: Draft, option: OptionTerms, heldLots: number): Draft => [
  ...draft.filter((leg) => !sameOption(leg.option, option)),
  { option, quantity: -heldLots },
];

/** Whether the draft only closes lots that are held, and opens none. */
export const isClosing = (draft: Draft, held: Draft): boolean =>
  draft.length > 0 &&
  draft.every(({ option }) => {
    const traded = lotsOf(draft, option);
    const open = lotsOf(held, option);
    return traded * open < 0 && Math.abs(traded) <= Math.abs(open);
  });
