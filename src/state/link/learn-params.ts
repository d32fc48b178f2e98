import { fail, ok, type Result } from '../../engine/result.ts';
import { quoted } from '../../files/cells/text.ts';
import { field, type LinkParam } from './link-param.ts';

export const LAST_QUESTION_SET = 9999;

export function parseQuestionSet(text: string): Result<number> {
  const set = /^\d+$/.test(text.trim()) ? Number(text) : 0;
  return set >= 1 && set <= LAST_QUESTION_SET
    ? ok(set)
    : fail(`${quoted(text)} is not a whole number from 1 to ${LAST_QUESTION_SET}.`);
}

export const LEARN_PARAMS: readonly LinkParam[] = [
  field('set', 'questionSet', parseQuestionSet, (set) => (set === 1 ? undefined : String(set))),
  field(
    'lessons',
    'worksheet',
    (text) =>
      /^[\w,-]*$/.test(text)
        ? ok(text.split(',').filter(Boolean))
        : fail(`${quoted(text)} is not a list of lessons such as options,roll.`),
    (lessons) => lessons.join(','),
  ),
];
