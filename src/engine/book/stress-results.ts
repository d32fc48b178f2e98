import { formatDay } from '../calendar/date-names.ts';
import { minBy } from '../collections.ts';
import type { Decimal } from '../decimal.ts';
import { underScenario } from '../valuation/scenario.ts';
import type { Snapshot } from '../valuation/snapshot.ts';
import type { ValuedPosition } from './book-value.ts';
import { BAD_DAY_ODDS, type BadDays, badDays, type ReplayedDay } from './replay.ts';
import { totalChangeIn } from './scenario-change.ts';
import type { Stress } from './stress.ts';

/** A figure for the book alone and, if the draft is shown, for the book with the draft. */
export interface BothBooks<Value> {
  readonly book: Value;
  readonly withDraft?: Value;
}

/** A stress with the change in dollars that it makes. */
export type StressResult = Stress & BothBooks<Decimal | undefined>;

/** The same prices are applied with and without the draft. */
export function stressResult(
  snapshot: Snapshot,
  stress: Stress,
  { book, withDraft }: BothBooks<readonly ValuedPosition[]>,
): StressResult {
  const moved = underScenario(snapshot, stress.scenario);
  return {
    ...stress,
    book: totalChangeIn(moved, book),
    withDraft: withDraft && totalChangeIn(moved, withDraft),
  };
}

/** The worst of the replayed days, and one day in 20. A draft can change which days those are, so each book has its own. */
export function replayResults(replayed: BothBooks<readonly ReplayedDay[]>): StressResult[] {
  const { withDraft } = replayed;
  const days = withDraft ?? replayed.book;
  const shown = badDays(days);
  if (!shown) return [];
  const ofBook = badDays(replayed.book);

  const result = (which: keyof BadDays, name: string, meaning: string): StressResult => ({
    name,
    method: `Each of your last ${days.length} daily price changes is added to today’s prices, and the book${withDraft ? ' with the draft' : ''} is valued again. ${meaning} ${formatDay(shown[which].date)}.`,
    scenario: shown[which].scenario,
    book: ofBook?.[which].change,
    withDraft: withDraft && shown[which].change,
  });
  const worstDate = withDraft ? '' : `: ${formatDay(shown.worst.date)}`;
  return [
    result('worst', `Worst day in your prices${worstDate}`, 'The worst day was'),
    result(
      'oneIn20',
      `Worst 1 in ${BAD_DAY_ODDS} of your last ${days.length} days`,
      `One day in ${BAD_DAY_ODDS} was at least as bad as`,
    ),
  ];
}

/** The result in which the shown book loses most, if it loses in any. */
export function worstResult<Result extends StressResult>(
  results: readonly Result[],
): Result | undefined {
  const changeOf = ({ book, withDraft }: Result) => Number(withDraft ?? book ?? 0);
  const worst = minBy(results, changeOf);
  return worst && changeOf(worst) < 0 ? worst : undefined;
}
