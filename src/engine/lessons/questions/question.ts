import type { Decimal } from '../../decimal.ts';
import { formatDollars, formatNumber } from '../../notation/numbers.ts';
import type { Notation } from '../../notation/prices.ts';
import type { Step } from '../../notation/step.ts';
import { cornWriters } from '../corn-writers.ts';
import type { Draws } from './draws.ts';

/** An answer to be typed. A `price` is in cents a bushel. */
export interface Figure {
  readonly kind: 'dollars' | 'price' | 'percent' | 'count';
  readonly value: Decimal;
}

export interface Choice {
  readonly kind: 'choice';
  readonly value: string;
  readonly choices: readonly string[];
}

export interface Question {
  /** It gives every figure that is needed, so that the question can be answered on paper. */
  readonly prompt: string;
  readonly answer: Figure | Choice;
  readonly working: readonly Step[];
}

/**
 * Classes keep links to their question sets, so a set's figures must never change. A maker keeps the
 * order of its draws, and a new question goes at the end of its lesson's list.
 */
export type QuestionMaker = (draw: Draws, notation: Notation) => Question;

export const LOSS_IS_NEGATIVE = 'Give a loss as a negative number.';

export function answerText(answer: Question['answer'], notation: Notation): string {
  switch (answer.kind) {
    case 'choice':
      return answer.value;
    case 'dollars':
      return formatDollars(answer.value);
    case 'price':
      return cornWriters(notation).price(answer.value);
    case 'percent':
      return `${formatNumber(answer.value.toNumber())}%`;
    case 'count':
      return formatNumber(answer.value.toNumber());
  }
}

/**
 * How far from the answer a student may be. Dollars may be rounded to the dollar, and a price to two
 * decimals. A percentage may be a point out, because of rounding in the earlier steps.
 */
const LEEWAY: Record<Figure['kind'], number> = { dollars: 0.5, price: 0.005, percent: 1, count: 0 };

export type Verdict = 'right' | 'wrong-sign' | 'wrong';

export function verdictOn({ kind, value }: Figure, given: Decimal): Verdict {
  const matches = (tried: Decimal) => tried.minus(value).abs().lte(LEEWAY[kind]);
  if (matches(given)) return 'right';
  return matches(given.neg()) ? 'wrong-sign' : 'wrong';
}
