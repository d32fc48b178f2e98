import { memoizeLatest } from '../../engine/collections.ts';
import type { Series } from '../../engine/contracts/series.ts';
import {
  type CountedLine,
  countLines,
  type Line,
  linesOf,
} from '../../engine/limits/check-book.ts';
import { DeltaDesk } from '../../engine/limits/deltas.ts';
import type { PriceSources } from '../../engine/market/leg-prices.ts';
import type { ModelInputs } from '../../engine/pricing/choose-model.ts';
import type { BookRow } from '../book/book-format.ts';
import { useBook } from '../book/book-store.ts';
import { useSetting } from '../settings/settings-store.ts';
import { shelvedWork } from '../view/shelf.ts';
import { useView } from '../view/view-store.ts';
import { useSeries, useSources } from './pricing.ts';
import { useRate } from './terms.ts';

const countedFor = memoizeLatest((rows: readonly BookRow[], excluded: readonly string[]) => {
  const out = new Set(excluded);
  return rows.filter(({ account }) => !out.has(account));
});

/** The rows of the accounts that are counted in. */
export const useCountedRows = (): readonly BookRow[] =>
  countedFor(useBook().rows, useSetting('excludedAccounts'));

const linesFor = memoizeLatest(linesOf);

export const useLines = (): readonly Line[] => linesFor(useCountedRows());

const deskFor = memoizeLatest(
  (sources: PriceSources, rate: number, shown: Series, inputs: ModelInputs) =>
    new DeltaDesk(sources, rate, (series) =>
      series === shown ? inputs : shelvedWork(series).model,
    ),
);

export const useDesk = (): DeltaDesk =>
  deskFor(
    useSources(),
    useRate(),
    useSeries(),
    useView(({ model }) => model),
  );

const equivalentsFor = memoizeLatest(countLines);

export const useCountedLines = (): readonly CountedLine[] => equivalentsFor(useLines(), useDesk());
