import {
  BAD_DAY_ODDS,
  FEWEST_REPLAY_DAYS,
  badDays,
  type PriceRecord,
  priceRecord,
  replayDay,
} from '../../engine/book/replay.ts';
import { totalChangeIn } from '../../engine/book/scenario-change.ts';
import { standardStresses, type Stress } from '../../engine/book/stresses.ts';
import { formatDay } from '../../engine/calendar/date-names.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { under } from '../../engine/valuation/scenario.ts';
import type { MapWithPauses } from '../../state/derived/use-long-work.ts';
import { type SavedScenario, savedStress } from './named-stresses.ts';
import { type BookFigures, type Holding, shownHolding } from './use-book-figures.ts';

export interface StressRow extends Stress {
  readonly key: string;
  readonly book?: Decimal;
  readonly withDraft?: Decimal;
  readonly saved?: SavedScenario;
}

export interface StressRows {
  readonly figures: BookFigures;
  readonly rows: readonly StressRow[];
  /** What could not be shown, in sentences. */
  readonly notes: readonly string[];
}

/** The built-in stresses and the user's. The book and the book with the draft face the same prices. */
export async function stressRows(
  figures: BookFigures,
  saved: readonly SavedScenario[],
  map: MapWithPauses,
): Promise<StressRows> {
  const { snapshot } = figures.day;
  const { atRisk } = shownHolding(figures);
  const own = saved.flatMap((each) => {
    const stress = savedStress(each, snapshot, atRisk);
    return stress ? [{ ...stress, key: each.id, saved: each }] : [];
  });
  const standard = standardStresses(snapshot, atRisk).map((stress) => ({
    ...stress,
    key: stress.name,
  }));

  const rows = await map([...standard, ...own], (stress): StressRow => {
    const moved = under(snapshot, stress.scenario);
    const book = totalChangeIn(moved, figures.book.atRisk);
    return { ...stress, book, withDraft: figures.withDraft && totalChangeIn(moved, atRisk) };
  });
  const others = saved.length - own.length;
  const notes =
    others > 0
      ? [
          `${countOf(others, 'more saved scenario is', 'more saved scenarios are')} for other contracts.`,
        ]
      : [];
  return { figures, rows, notes };
}

const whyNoReplay = ({ pricedDays, shortest }: PriceRecord): string =>
  `With ${FEWEST_REPLAY_DAYS} days of your prices for every month held, the worst day and one day in ${BAD_DAY_ODDS} show here. ` +
  (pricedDays > 0 && shortest ? `You have ${pricedDays}, and ${shortest.id} has the fewest.` : '');

/** A draft can change which day is the worst, so each of the two books has its own. */
export async function replayRows(figures: BookFigures, map: MapWithPauses): Promise<StressRows> {
  const { snapshot } = figures.day;
  async function replay({ atRisk }: Holding) {
    const record = priceRecord(snapshot, atRisk);
    const bad = badDays(await map(record.days, (day) => replayDay(snapshot, atRisk, day)));
    return { record, bad };
  }
  const book = await replay(figures.book);
  const withDraft = figures.withDraft && (await replay(figures.withDraft));
  const { record, bad: shown } = withDraft ?? book;
  if (!shown) return { figures, rows: [], notes: [whyNoReplay(record)] };
  const count = record.days.length;

  const row = (key: 'worst' | 'oneIn20', name: string, meaning: string): StressRow => ({
    key,
    name,
    method: `Each of your last ${count} daily changes is replayed on today’s book${withDraft ? ' with the draft' : ''}, from today’s prices. ${meaning} ${formatDay(shown[key].date)}.`,
    scenario: shown[key].scenario,
    book: book.bad?.[key].change,
    withDraft: withDraft && shown[key].change,
  });
  const rows = [
    row(
      'worst',
      `Worst day in your prices${withDraft ? '' : `: ${formatDay(shown.worst.date)}`}`,
      'The worst was',
    ),
    row(
      'oneIn20',
      `One day in ${BAD_DAY_ODDS}, of your last ${count}`,
      `One in ${BAD_DAY_ODDS} was at least as bad as`,
    ),
  ];
  return { figures, rows, notes: [] };
}
