import { useCallback, useMemo } from 'react';
import { type BookDay, bookDay } from '../../engine/book/book-day.ts';
import { type BookPosition, bookPositions } from '../../engine/book/book-positions.ts';
import {
  atRisk,
  type BookValue,
  bookValue,
  type ValuedPosition,
} from '../../engine/book/book-value.ts';
import { type ChangeCauses, changeCauses } from '../../engine/book/change-causes.ts';
import { bookOn, type HeldBook } from '../../engine/book/held-book.ts';
import type { Ledger } from '../../engine/book/ledger.ts';
import { dollarGreeks } from '../../engine/book/position-greeks.ts';
import type { Position } from '../../engine/contracts/position.ts';
import { type BookCheck, checkBook } from '../../engine/limits/check-book.ts';
import type { LimitRules } from '../../engine/limits/headroom.ts';
import { type LimitLine, linesOf } from '../../engine/limits/lines.ts';
import { asPositions } from '../../engine/strategy/priced-draft.ts';
import type { Snapshot } from '../../engine/valuation/snapshot.ts';
import type { BookRow } from '../../state/book/book-format.ts';
import { useCountedRows } from '../../state/book/counted-rows.ts';
import { isOnlyExample } from '../../state/book/example.ts';
import { linesFor, positionsFor, useHeldBook } from '../../state/derived/book.ts';
import { useShownDraft } from '../../state/derived/draft.ts';
import { useSeries, useSnapshot } from '../../state/derived/snapshot.ts';
import { useLimitRules } from '../../state/derived/terms.ts';
import { useLongWork } from '../../state/derived/use-long-work.ts';
import { useBookChoices } from './book-choices.ts';

/** The book alone, or the book with the draft. */
export interface ValuedBook {
  readonly value: BookValue;
  /** The positions that a scenario can revalue. */
  readonly atRisk: readonly ValuedPosition[];
  readonly vega: number;
  readonly theta: number;
  readonly lines: readonly LimitLine[];
  readonly check: BookCheck;
}

export interface BookFigures {
  readonly rows: readonly BookRow[];
  readonly held: HeldBook;
  readonly day: BookDay;
  readonly allowsSample: boolean;
  readonly causes?: ChangeCauses;
  readonly book: ValuedBook;
  /** The draft's legs, while the user wants them shown. */
  readonly draft: readonly Position[];
  readonly draftLedgers: readonly Ledger[];
  readonly withDraft?: ValuedBook;
}

function valuedBook(
  day: BookDay,
  held: readonly BookPosition[],
  lines: readonly LimitLine[],
  rules: LimitRules,
): ValuedBook {
  const value = bookValue(day, held);
  const positions = atRisk(value);
  const greeks = dollarGreeks(day.snapshot, positions);
  return {
    value,
    atRisk: positions,
    ...greeks,
    lines,
    check: checkBook(lines, day.snapshot, rules),
  };
}

function figuresOf(
  rows: readonly BookRow[],
  held: HeldBook,
  draft: readonly Position[],
  snapshot: Snapshot,
  rules: LimitRules,
  wantsSamples: boolean,
): BookFigures {
  const positions = positionsFor(held);
  const lines = linesFor(held);
  const allowsSample = wantsSamples || isOnlyExample(rows);
  const day = bookDay(snapshot, positions, { allowsSample });
  const book = valuedBook(day, positions, lines, rules);
  const causes = changeCauses(day, book.value);
  const draftLedgers = bookOn(draft, held.date, { market: snapshot.market }).ledgers;
  const withDraft =
    draft.length > 0
      ? valuedBook(
          day,
          [...positions, ...bookPositions(draftLedgers)],
          linesOf(draft, lines),
          rules,
        )
      : undefined;
  return { rows, held, day, allowsSample, causes, book, draft, draftLedgers, withDraft };
}

const NO_LEGS: readonly Position[] = [];

/** Everything on the Book screen starts from these, so its cards always show the same book. */
export function useBookFigures(): { value?: BookFigures; isCurrent: boolean } {
  const rows = useCountedRows();
  const held = useHeldBook();
  const snapshot = useSnapshot();
  const rules = useLimitRules();
  const series = useSeries();
  const { legs, hasDraft } = useShownDraft();
  const showsDraft = useBookChoices(({ withDraft }) => withDraft) && hasDraft;
  const wantsSamples = useBookChoices((choices) => choices.wantsSamples);
  const draft = useMemo(
    () => (showsDraft ? asPositions(series, legs) : NO_LEGS),
    [showsDraft, series, legs],
  );
  return useLongWork(
    useCallback(
      () => figuresOf(rows, held, draft, snapshot, rules, wantsSamples),
      [rows, held, draft, snapshot, rules, wantsSamples],
    ),
  );
}

/** The book with the draft if the user has asked for that, and otherwise the book alone. */
export const shownBook = ({ book, withDraft }: BookFigures): ValuedBook => withDraft ?? book;
