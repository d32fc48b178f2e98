import { useMemo } from 'react';
import {
  bookToSettle,
  expiryDays,
  holdsExpiringOption,
  usualExpiry,
} from '../../engine/book/book-expiries.ts';
import { bookOn } from '../../engine/book/held-book.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { ZERO } from '../../engine/decimal.ts';
import { type ExpiryDay, expiryDay } from '../../engine/settlement/expiry-day.ts';
import {
  draftToSettle,
  restsOnSample,
  startingOption,
  type ToSettle,
} from '../../engine/settlement/settling.ts';
import type { Draft } from '../../engine/strategy/draft.ts';
import { useCountedRows } from '../../state/book/counted-rows.ts';
import { isOnlyExample } from '../../state/book/example.ts';
import {
  useExpiryInputs,
  useHeldBook,
  useLines,
  useOpenPositions,
} from '../../state/derived/book.ts';
import { useStrikesAround } from '../../state/derived/listing.ts';
import { usePricing, useSnapshot } from '../../state/derived/snapshot.ts';
import { useAsOf, useFee } from '../../state/derived/terms.ts';
import { type Subject, suppositionsOf } from '../../state/link/view.ts';
import { useSetting } from '../../state/settings/settings-store.ts';
import { useView } from '../../state/view/view-store.ts';

/** What the user chose to settle. */
interface Chosen extends ToSettle {
  readonly subject: Subject;
  /** The expiries of the book's options. */
  readonly bookExpiries: readonly IsoDate[];
}

/** What is being settled, and the day that it settles on. */
export interface Settling extends Chosen {
  readonly day: ExpiryDay;
  readonly usesSample: boolean;
}

const hasOption = (draft: Draft): boolean => draft.some(({ option }) => option);

/** The screen opens on the book if one of its options expires soon and the user has set up nothing else. */
function useWantsBook(): boolean {
  const isOpenToChoice = useView(
    ({ subject, draft, option }) => !subject && !hasOption(draft) && !hasOption(option),
  );
  const isChosen = useView(({ subject }) => subject === 'book');
  const isDue = holdsExpiringOption(useOpenPositions(), useAsOf().date);
  return isChosen || (isOpenToChoice && isDue);
}

function useBookToSettle(): { bookExpiries: IsoDate[]; ofBook?: ToSettle } {
  const wantsBook = useWantsBook();
  const wantedExpiry = useView((view) => view.expiry);
  const rows = useCountedRows();
  const held = useHeldBook();
  const inputs = useExpiryInputs();
  return useMemo(() => {
    const bookExpiries = expiryDays(held);
    const expiry =
      bookExpiries.find((day) => day === wantedExpiry) ?? usualExpiry(bookExpiries, held.date);
    if (!wantsBook || !expiry) return { bookExpiries };
    const goingIn = expiry < held.date ? bookOn(rows, expiry, inputs) : held;
    return { bookExpiries, ofBook: bookToSettle(goingIn, expiry, isOnlyExample(rows)) };
  }, [wantsBook, wantedExpiry, rows, held, inputs]);
}

function useChosen(): Chosen {
  const { bookExpiries, ofBook } = useBookToSettle();
  const wanted = useView((view) => view.subject);
  const draft = useView((view) => view.draft);
  const option = useView((view) => view.option);
  const { ladder } = useStrikesAround();
  const pricing = usePricing();
  const lines = useLines();
  const fee = useFee();

  return useMemo(() => {
    if (ofBook) return { subject: 'book', bookExpiries, ...ofBook };
    if (wanted !== 'option' && hasOption(draft))
      return { subject: 'draft', bookExpiries, ...draftToSettle(draft, pricing, lines, fee) };
    const one = hasOption(option) ? option : startingOption(ladder);
    return { subject: 'option', bookExpiries, ...draftToSettle(one, pricing, lines, ZERO) };
  }, [ofBook, bookExpiries, wanted, draft, option, ladder, pricing, lines, fee]);
}

export function useSettling(): Settling {
  const chosen = useChosen();
  const snapshot = useSnapshot();
  const dailyLimits = useSetting('dailyLimits');
  const closes = useView((view) => view.closes);
  const marks = useView((view) => view.marks);
  const exchangeRatio = useView((view) => view.exchangeRatio);

  return useMemo(() => {
    const supposed = { ...suppositionsOf({ closes, marks, exchangeRatio }), dailyLimits };
    const day = expiryDay(snapshot, chosen.expiring, supposed);
    return { ...chosen, day, usesSample: restsOnSample(chosen, day) };
  }, [chosen, snapshot, closes, marks, dailyLimits, exchangeRatio]);
}
