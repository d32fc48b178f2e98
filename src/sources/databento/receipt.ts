import { businessDaysIn } from '../../engine/calendar/business-days.ts';
import { formatDate } from '../../engine/calendar/date-names.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { getOrAdd, groupBy } from '../../engine/collections.ts';
import { nameInSentence } from '../../engine/contracts/commodities.ts';
import { type ProductId, PRODUCTS } from '../../engine/contracts/products.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import type { Problem } from '../../files/grid/report.ts';
import { type Days, earlier, type Job, type Want } from './job.ts';
import type { SettledRow } from './rows.ts';

const KINDS = { futures: 'futures', options: 'spread options' };
type Kind = keyof typeof KINDS;

const LIST = new Intl.ListFormat('en');
const MOST_DAYS_NAMED = 3;

/** `dates` are in order, and there is at least one. */
function describeDays(dates: readonly IsoDate[]): string {
  const named = dates.map(formatDate);
  return dates.length <= MOST_DAYS_NAMED
    ? LIST.format(named)
    : `${countOf(dates.length, 'day')} from ${named[0] ?? ''} to ${named.at(-1) ?? ''}`;
}

/** Keeps count of what a download has brought, so that its end can say what came and what did not. */
export class Receipt {
  readonly #days: Record<Kind, Map<ProductId, Set<IsoDate>>> = {
    futures: new Map(),
    options: new Map(),
  };
  readonly #preliminary = new Set<IsoDate>();
  readonly #problems = new Map<string, Problem>();
  #count = 0;
  #leftOut?: { count: number; firstReason: string };

  add({ date, instrument, isFinal }: SettledRow): void {
    const [days, id] =
      'series' in instrument
        ? [this.#days.options, instrument.series.product.id]
        : [this.#days.futures, instrument.contract.commodity.id];
    getOrAdd(days, id, () => new Set()).add(date);
    if (!isFinal) this.#preliminary.add(date);
    this.#count += 1;
  }

  leaveOut(reason: string): void {
    this.#leftOut ??= { count: 0, firstReason: reason };
    this.#leftOut.count += 1;
  }

  /** Of the problems with one `subject`, only the first is kept. */
  report(problem: Problem, subject = problem.message): void {
    getOrAdd(this.#problems, subject, () => problem);
  }

  /** Names the days that have been given. */
  get summary(): string {
    const given = (['futures', 'options'] as const).flatMap((kind) => {
      const dates = new Set([...this.#days[kind].values()].flatMap((days) => [...days]));
      return dates.size > 0 ? [`${KINDS[kind]} for ${describeDays([...dates].sort())}`] : [];
    });
    return given.length > 0
      ? `Received ${countOf(this.#count, 'settlement')}: ${given.join(', and ')}.`
      : 'No settlements were received.';
  }

  /**
   * Notes the business days that were wanted but did not come. The last available day is ignored,
   * since it may not have settled yet.
   */
  noteMissing(job: Job, available: Days): void {
    for (const kind of ['futures', 'options'] as const) {
      const wants: readonly Want<ProductId>[] = job[kind];
      const missing = [...groupBy(wants, ({ id }) => id)].map(([id, own]) => ({
        name: nameInSentence(PRODUCTS[id]),
        dates: own
          .flatMap(({ from, to }) => businessDaysIn(from, earlier(to, available.to)))
          .filter((date) => date >= available.from && date < available.to)
          .filter((date) => !this.#days[kind].get(id)?.has(date))
          .sort(),
      }));
      const lacking = missing.filter(({ dates }) => dates.length > 0);
      for (const [days, alike] of groupBy(lacking, ({ dates }) => describeDays(dates))) {
        const names = LIST.format(alike.map(({ name }) => name));
        this.report({
          severity: 'note',
          message: `Databento sent no ${KINDS[kind]} on ${names} for ${days}.`,
        });
      }
    }
  }

  get problems(): Problem[] {
    const problems = [...this.#problems.values()];
    if (this.#leftOut) {
      const { count, firstReason } = this.#leftOut;
      const message = `Left out ${countOf(count, 'record')} that failed a check. The first: ${firstReason}`;
      problems.push({ severity: 'error', message });
    }
    if (this.#preliminary.size > 0) {
      const message = `Some settlements of ${describeDays([...this.#preliminary].sort())} are preliminary, since Databento has no final one for them.`;
      problems.push({ severity: 'note', message });
    }
    return problems;
  }
}
