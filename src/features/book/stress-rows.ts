import {
  BAD_DAY_ODDS,
  FEWEST_REPLAY_DAYS,
  type PriceRecord,
  priceRecord,
  replayDay,
} from '../../engine/book/replay.ts';
import { savedStress } from '../../engine/book/saved-stresses.ts';
import {
  replayResults,
  type StressResult,
  stressResult,
} from '../../engine/book/stress-results.ts';
import { standardStresses } from '../../engine/book/stresses.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import type { MapWithPauses } from '../../state/derived/use-long-work.ts';
import type { Library } from '../../state/library/library-format.ts';
import { type BookFigures, shownBook } from './use-book-figures.ts';

type SavedScenario = Library['scenarios'][number];

export interface StressRow extends StressResult {
  readonly key: string;
  readonly saved?: SavedScenario;
}

export interface StressRows {
  readonly figures: BookFigures;
  readonly rows: readonly StressRow[];
  /** What could not be shown, in sentences. */
  readonly notes: readonly string[];
}

/** The built-in stresses and the user's. */
export async function stressRows(
  figures: BookFigures,
  saved: readonly SavedScenario[],
  map: MapWithPauses,
): Promise<StressRows> {
  const { snapshot } = figures.day;
  const { atRisk } = shownBook(figures);
  const books = { book: figures.book.atRisk, withDraft: figures.withDraft?.atRisk };
  const standard = standardStresses(snapshot, atRisk).map((stress) => ({
    stress,
    key: stress.name,
  }));
  const own = saved.flatMap((each) => {
    const stress = savedStress(each, snapshot, atRisk);
    return stress ? [{ stress, key: each.id, saved: each }] : [];
  });
  const rows = await map([...standard, ...own], ({ stress, ...row }) => ({
    ...stressResult(snapshot, stress, books),
    ...row,
  }));

  const others = saved.length - own.length;
  const note = `${countOf(others, 'more saved scenario is', 'more saved scenarios are')} for contracts that you do not hold.`;
  return { figures, rows, notes: others > 0 ? [note] : [] };
}

const whyNoReplay = ({ pricedDays, shortest }: PriceRecord): string =>
  `With ${FEWEST_REPLAY_DAYS} days of prices for every month that you hold, this card also tries each past day’s moves on your book. It then shows the worst day, and the loss that 1 day in ${BAD_DAY_ODDS} reaches. ` +
  (pricedDays > 0 && shortest
    ? `So far you have ${countOf(pricedDays, 'day')}, and ${shortest.id} has the shortest history.`
    : '');

/** The worst results of replaying the daily moves in the user's own prices. */
export async function replayRows(figures: BookFigures, map: MapWithPauses): Promise<StressRows> {
  const { snapshot } = figures.day;
  async function replay({ atRisk }: BookFigures['book']) {
    const record = priceRecord(snapshot, atRisk);
    return { record, days: await map(record.days, (day) => replayDay(snapshot, atRisk, day)) };
  }
  const book = await replay(figures.book);
  const withDraft = figures.withDraft && (await replay(figures.withDraft));
  const rows = replayResults({ book: book.days, withDraft: withDraft?.days }).map(
    (result, index) => ({ ...result, key: `replay ${index}` }),
  );
  return { figures, rows, notes: rows.length > 0 ? [] : [whyNoReplay((withDraft ?? book).record)] };
}
