import { fail, mapResult, ok, type Result } from '../../engine/result.ts';
import { quoted } from '../../files/cells/text.ts';
import { field, type LinkParam, readList, writeList } from './link-param.ts';

export const LAST_QUESTION_SET = 9999;

export function parseQuestionSet(text: string): Result<number> {
  const set = /^\d+$/.test(text.trim()) ? Number(text) : 0;
  return set >= 1 && set <= LAST_QUESTION_SET
    ? ok(set)
    : fail(`${quoted(text)} is not a whole number from 1 to ${LAST_QUESTION_SET}.`);
}

const readId = (text: string): Result<string> =>
  /^[\w-]{1,40}$/.test(text) ? ok(text) : fail(`${quoted(text)} is not a name such as roll.`);

function readChoice(...parts: string[]): Result<readonly [string, string]> {
  const [, name, value] = /^(\w+):([\w.-]+)$/.exec(parts.join(':')) ?? [];
  return name && value
    ? ok([name, value])
    : fail(`${quoted(parts.join(':'))} is not a lesson’s choice such as spread:-2.`);
}

const CHOICES: LinkParam = {
  name: 'choices',
  read: (text, { screen, page }) =>
    screen === 'learn'
      ? mapResult(readList(text, readChoice), (choices) => ({
          lessonChoices: new Map([[page, new Map(choices)]]),
        }))
      : ok({}),
  write: ({ screen, page, lessonChoices }) =>
    screen === 'learn' ? writeList([...(lessonChoices.get(page) ?? [])]) : undefined,
};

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
  CHOICES,
  field('example', 'exampleOf', readId, (lesson) => lesson),
  field('view', 'savedView', readId, (id) => id),
];
