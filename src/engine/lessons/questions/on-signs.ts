import { RIGHTS } from '../../contracts/option.ts';
import { cornWriters } from '../corn-writers.ts';
import { mirrorOf } from '../mirror-option.ts';
import type { QuestionMaker } from './question.ts';

export const listedOption: QuestionMaker = (draw, notation) => {
  const write = cornWriters(notation);
  const quoted = { right: draw.oneOf(RIGHTS), strike: draw.price(-250, -50, 10) };
  const listed = mirrorOf(quoted);
  const strikes = [quoted.strike, listed.strike];
  const choices = draw
    .oneOf([strikes, strikes.toReversed()])
    .flatMap((strike) => RIGHTS.map((right) => `The ${write.option({ right, strike })}`));
  return {
    prompt: `A broker quotes the ${write.option(quoted)} on corn minus wheat. Which option on wheat minus corn pays the same?`,
    answer: { kind: 'choice', value: `The ${write.option(listed)}`, choices },
    working: [
      {
        what: 'Reversing the subtraction changes the sign of the spread, and so of the strike',
        sum: `${write.strike(quoted.strike)} becomes ${write.strike(listed.strike)}`,
      },
      {
        what: 'It also turns every rise into a fall',
        sum: `A ${quoted.right} becomes a ${listed.right}`,
      },
    ],
  };
};
