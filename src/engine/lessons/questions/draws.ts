import { Decimal, unsignedZero } from '../../decimal.ts';
import { seedOf, uniformAt } from '../../seeded-random.ts';

/** Random figures for one question. The same text always gives the same figures, in the same order. */
export function drawsFor(text: string) {
  const seed = seedOf(text);
  let count = 0;
  const whole = (least: number, most: number): number =>
    least + Math.floor(uniformAt(seed, (count += 1)) * (most - least + 1));
  return {
    whole,
    /** A price from `least` to `most`, which is `least` plus a whole number of steps. */
    price: (least: number, most: number, step: number): Decimal =>
      unsignedZero(
        new Decimal(step).times(whole(0, Math.round((most - least) / step))).plus(least),
      ),
    oneOf<Item>(items: readonly Item[]): Item {
      const item = items[whole(0, items.length - 1)];
      if (item === undefined) throw new RangeError('There is nothing to draw from.');
      return item;
    },
  };
}

export type Draws = ReturnType<typeof drawsFor>;
