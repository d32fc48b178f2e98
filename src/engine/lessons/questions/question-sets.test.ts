import { expect, test } from 'vitest';
import { range } from '../../collections.ts';
import { dec } from '../../testing/builders.ts';
import { questionsOf } from './question-sets.ts';
import { answerText, verdictOn } from './question.ts';

const SETS = range(1, 60);

/** Every number in a prompt, in order. */
const figuresIn = (prompt) =>
  prompt.match(/−?\d[\d,]*(\.\d+)?/g).map((text) => +text.replace('−', '-').replaceAll(',', ''));

const worth = (prompt, strike, level) =>
  Math.max(0, / call\b/.test(prompt) ? level - strike : strike - level);

/** Fridays before the second-last weekday. The prompt names the last one, and any closed Friday. */
function expiryFrom(prompt) {
  const day = new Date(`${/before is \w+ ([^.]+)/.exec(prompt)[1]} UTC`);
  const back = () => day.setUTCDate(day.getUTCDate() - 1);
  do back();
  while (day.getUTCDay() % 6 === 0);
  do back();
  while (day.getUTCDay() !== 5);
  if (prompt.includes('is closed')) back();
  return day.toUTCString().slice(0, 16).replace(',', '').replace(' 0', ' ');
}

/** The rule as the prompt states it: add a strike while the price reaches the tenth-highest. */
const strikesAddedByTest = (highest, sale) =>
  sale >= highest - 9 ? 1 + strikesAddedByTest(highest + 1, sale) : 0;

// A student's own arithmetic, from nothing but the words of the question.
// prettier-ignore
const BY_HAND = {
  options: [
    ([lots, strike, premium, spread], prompt) => (worth(prompt, strike, spread) - premium) * 50 * lots,
    ([lots, low, paid, , high, received]) => (high - low - paid + received) * 50 * lots,
  ],
  roll: [
    ([, strike, premium]) => -strike - premium,
    ([bushels, , strike, premium, spread]) => ((Math.min(-spread, -strike) + premium) * bushels) / 100,
  ],
  'corn-2011': [
    ([, , lots, strike, premium, july, december], prompt) =>
      (worth(prompt, strike, july - december) - premium) * 50 * (/bought/.test(prompt) ? lots : -lots),
    ([, , lots, bought, , sold, , july, december]) => (july - bought + sold - december) * 50 * lots,
  ],
  carry: [
    ([march, may, days, storage, percent]) => (100 * (may - march)) / (days * (storage + (march * percent) / 36_000)),
    ([, , one, other]) => `The year when the spread is ${Math.max(one, other).toFixed(2).replace('-', '−')}`,
  ],
  ladder: [
    ([, settlement]) => Math.floor(settlement + 0.5) - 10,
    ([, , highest, sale]) => strikesAddedByTest(highest, sale),
  ],
  expiry: [(_, prompt) => expiryFrom(prompt)],
  exercise: [
    ([, strike, march]) => march - strike,
    ([lots, strike, march, may], prompt) => worth(prompt, strike, march - may) * 50 * lots,
  ],
  sign: [([strike], prompt) => `The ${-strike} ${/ call\b/.test(prompt) ? 'put' : 'call'}`],
  ratio: [
    ([lots, strike, soybeans, corn], prompt) =>
      worth(prompt, strike, Math.round((1000 * soybeans) / corn) / 1000) * 10_000 * lots,
  ],
  delta: [([held, limit, delta]) => Math.floor((100 * (limit - held)) / Math.round(100 * delta))],
};

test.each(Object.entries(BY_HAND))(
  '%s: each answer follows from its prompt alone',
  (lesson, solvers) => {
    for (const set of SETS) {
      const questions = questionsOf(lesson, set, 'decimal');
      expect(questions).toHaveLength(solvers.length);
      questions.forEach(({ prompt, answer, working }, index) => {
        const expected = solvers[index](figuresIn(prompt), prompt);
        if (answer.kind === 'choice') {
          expect(answer.value, prompt).toBe(expected);
          expect(answer.choices).toContain(expected);
          expect(new Set(answer.choices).size, prompt).toBe(answer.choices.length);
          return;
        }
        expect(answer.value.toNumber(), prompt).toBeCloseTo(expected, 6);
        expect(working.length).toBeGreaterThan(1);
      });
    }
  },
);

test('the key on full carry uses only the figures that its question gives', () => {
  for (const set of SETS) {
    const [share, dearer] = questionsOf('carry', set, 'decimal');
    const [march, , days, storage, percent] = figuresIn(share.prompt);
    const total = days * (storage + (march * percent) / 36_000);
    expect(figuresIn(share.working[0].sum).at(-1)).toBeCloseTo(total, 9);
    const [, fullCarry, spread] = figuresIn(dearer.prompt);
    expect(figuresIn(dearer.working[0].what)).toEqual([spread, spread + fullCarry, -fullCarry]);
  }
});

test('a set is the same each time and in either notation, and sets differ', () => {
  const answers = (set, notation) =>
    questionsOf('options', set, notation)
      .map(({ answer }) => answer.value)
      .join();
  expect(answers(417, 'eighths')).toBe(answers(417, 'decimal'));
  const prompts = SETS.map((set) => questionsOf('options', set, 'eighths')[0].prompt);
  expect(new Set(prompts).size).toBe(SETS.length);
});

test.each(['expiry', 'sign'])(
  '%s: the answer is in each of four places about as often',
  (lesson) => {
    const places = range(1, 400).map((set) => {
      const [{ answer }] = questionsOf(lesson, set, 'eighths');
      expect(new Set(answer.choices).size).toBe(4);
      return answer.choices.indexOf(answer.value);
    });
    // Each count should be 100, with a standard deviation of 8.7.
    for (const place of range(0, 3))
      expect(Math.abs(places.filter((each) => each === place).length - 100)).toBeLessThan(26);
  },
);

test('a set that was handed to a class keeps its questions', async () => {
  const prompts = Object.keys(BY_HAND).flatMap((lesson) =>
    questionsOf(lesson, 417, 'eighths').map(({ prompt }) => `${prompt}\n`),
  );
  await expect(prompts.join('')).toMatchFileSnapshot('set-417.txt');
});

test.each([
  ['dollars', -156.25, -156, 'right'],
  ['dollars', -156.25, 156.25, 'wrong-sign'],
  ['dollars', -156.25, -157, 'wrong'],
  ['percent', 39.8, 39, 'right'],
  ['percent', 39.8, 41, 'wrong'],
  ['price', 10.375, 10.38, 'right'],
  ['price', 10.375, 10.4, 'wrong'],
  ['price', 10.375, 10.3, 'wrong'],
  ['count', 4, 5, 'wrong'],
])('%s of %d, answered as %d, is %s', (kind, value, given, verdict) => {
  expect(verdictOn({ kind, value: dec(value) }, dec(given))).toBe(verdict);
});

test('a price is answered in the reader’s notation', () => {
  const answer = { kind: 'price', value: dec(5.875) };
  expect([answerText(answer, 'eighths'), answerText(answer, 'decimal')]).toEqual(["5'7", '5.875']);
});
