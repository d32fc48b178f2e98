import { PRODUCTS } from '../../../engine/contracts/products.ts';
import type { Decimal } from '../../../engine/decimal.ts';
import {
  type Figure,
  type Question,
  type Verdict,
  verdictOn,
} from '../../../engine/lessons/questions/question.ts';
import { fail, type Result } from '../../../engine/result.ts';
import { parseDecimal } from '../../../files/cells/number.ts';
import { parseLevel } from '../../../files/cells/price.ts';

/** The units that a student may write with each kind of answer. */
const UNIT_WORDS: Record<Figure['kind'], RegExp> = {
  dollars: /\$|dollars?|usd/gi,
  price: /(cents?|¢|c)( ?(\/|per|a) ?bu(shel)?)?\.?\s*$/i,
  percent: /%|per ?cent/i,
  count: /lots?|strikes?|calls?|contracts?/i,
};

/** Reads what a student typed. Text that is no figure is refused, and does not count as a try. */
export function readAnswer(text: string, kind: Figure['kind']): Result<Decimal> {
  const figure = text.replace(UNIT_WORDS[kind], '').trim();
  if (!figure) return fail('Type your answer first.');
  return kind === 'price' ? parseLevel(figure, PRODUCTS.corn.quotation) : parseDecimal(figure);
}

/** Judges one try, which is a figure as it was typed or the index of a choice. */
export function judge(answer: Question['answer'], tried: string): Verdict {
  if (answer.kind === 'choice')
    return answer.choices[Number(tried)] === answer.value ? 'right' : 'wrong';
  const given = readAnswer(tried, answer.kind);
  return given.ok ? verdictOn(answer, given.value) : 'wrong';
}
