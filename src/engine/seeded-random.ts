/** MurmurHash3's finaliser: every bit of the input moves every bit of the output. */
function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

const GOLDEN_STEP = 0x9e3779b9;

export function seedOf(text: string): number {
  let seed = 0;
  for (let index = 0; index < text.length; index += 1)
    seed = scramble(seed + GOLDEN_STEP + text.charCodeAt(index));
  return seed;
}

/** The `index`th of a seed's draws, uniform in [0, 1), without drawing those before it. */
export const uniformAt = (seed: number, index: number): number =>
  scramble(scramble(seed) + Math.imul(index + 1, GOLDEN_STEP)) / 2 ** 32;
