import type { Notation } from '../../notation/prices.ts';
import { drawsFor } from './draws.ts';
import { dearerOption, shareOfFullCarry } from './on-carry.ts';
import { callsThatFit } from './on-limits.ts';
import { expiryDate, lowestStrike, strikesAdded } from './on-listing.ts';
import { bullCallSpreadProfit, futuresIn2011, optionIn2011, optionProfit } from './on-payoffs.ts';
import { carryWithPutsSold, floorOfCalls } from './on-rolling.ts';
import { bookedPrice, cashFromExercise, ratioPayment } from './on-settling.ts';
import { listedOption } from './on-signs.ts';
import type { Question, QuestionMaker } from './question.ts';

/** Each lesson's questions, by the lesson's id. */
const MAKERS = {
  options: [optionProfit, bullCallSpreadProfit],
  roll: [floorOfCalls, carryWithPutsSold],
  'corn-2011': [optionIn2011, futuresIn2011],
  carry: [shareOfFullCarry, dearerOption],
  ladder: [lowestStrike, strikesAdded],
  expiry: [expiryDate],
  exercise: [bookedPrice, cashFromExercise],
  sign: [listedOption],
  ratio: [ratioPayment],
  delta: [callsThatFit],
} satisfies Record<string, readonly QuestionMaker[]>;

export type LessonId = keyof typeof MAKERS;

/** Each question has a seed of its own, so adding a lesson or a question changes no other. */
export const questionsOf = (lesson: LessonId, set: number, notation: Notation): Question[] =>
  MAKERS[lesson].map((make, index) => make(drawsFor(`${set}:${lesson}:${index}`), notation));
