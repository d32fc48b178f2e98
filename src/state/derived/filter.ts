import { memoize, memoizeWeakly } from '../../engine/collections.ts';
import { contractsOf, type Instrument } from '../../engine/contracts/instrument.ts';
import { MINUS } from '../../engine/notation/numbers.ts';
import { writeInstrument } from './notation.ts';

const plain = (text: string): string => text.toLowerCase().replaceAll(MINUS, '-');

export const searchTextOf = memoizeWeakly(
  (instrument: Instrument): string =>
    `${writeInstrument(instrument)} ${contractsOf(instrument)[0].commodity.name}`,
);

/** Whether each word of a filter is in one of the texts, in any case and with either minus. */
export function matcherOf(filter: string): (...texts: string[]) => boolean {
  const words = plain(filter).split(/\s+/).filter(Boolean);
  const plainOnce = memoize(plain);
  return (...texts) => words.every((word) => texts.some((text) => plainOnce(text).includes(word)));
}
