import type { RollSide, WayId } from '../../engine/hedge/roll.ts';
import type { Ink } from '../../ui/chart/plot-types.ts';

/** A short hedger earns the carry and a long pays it, so the same figure has two names. */
export const SIDE_WORDS = {
  short: {
    result: 'Carry earned',
    worst: 'Floor',
    best: 'Cap',
    unbounded: 'None',
    inverted: 'The market is inverted. A negative figure means that the roll costs you money.',
    covers: 'Covers my cost',
    coversMeaning: 'The model’s chance of earning at least your own cost of storing.',
  },
  long: {
    result: 'Carry paid',
    worst: 'Pays at most',
    best: 'At least',
    unbounded: 'No bound',
    inverted: 'The market is inverted. A negative figure means that the roll earns you money.',
    covers: 'Within my cost',
    coversMeaning:
      'The model’s chance of paying no more than it would cost you to take delivery and store.',
  },
} satisfies Record<RollSide, Record<string, string>>;

/** Each way has one colour, in the table and on the chart. */
export const WAY_INKS: Record<WayId, Ink> = {
  held: 'accent',
  now: 'ink',
  wait: 'held',
  buy: 'buy',
  sell: 'sell',
  collar: 'gain',
  draft: 'accent',
};
