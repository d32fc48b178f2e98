import { useMemo } from 'react';
import { type NetPosition, netPositions } from '../../engine/valuation/net-positions.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { groupBy } from '../../engine/collections.ts';
import { contractsOf, keyOf, type SpreadOption } from '../../engine/contracts/instrument.ts';
import { holdsSpreadOption, type Position } from '../../engine/contracts/position.ts';
import { priceText } from '../../engine/contracts/premium.ts';
import { type Decimal, ZERO } from '../../engine/decimal.ts';
import { type Line, linesOf } from '../../engine/limits/lines.ts';
import { STRIKES_EACH_SIDE } from '../../engine/listing/ladder.ts';
import { usesSample } from '../../engine/market/provenance.ts';
import { type ExpiryDay, expiryDay } from '../../engine/settlement/expiry-day.ts';
import { expiresOn, type Holdings } from '../../engine/settlement/expiry-result.ts';
import type { Draft } from '../../engine/strategy/draft.ts';
import { asPositions, pricedDraft, type PricedLeg } from '../../engine/strategy/priced-draft.ts';
import type { SeriesPricing } from '../../engine/valuation/series-pricing.ts';
import type { BookRow } from '../../state/book/book-format.ts';
import { useCountedRows } from '../../state/book/counted-rows.ts';
import { isOnlyExample } from '../../state/book/example.ts';
import { useLines, useNetPositions } from '../../state/derived/book.ts';
import { useStrikesAround } from '../../state/derived/listing.ts';
import { usePricing, useSnapshot } from '../../state/derived/snapshot.ts';
import { useFee } from '../../state/derived/terms.ts';
import { useSetting } from '../../state/settings/settings-store.ts';
import { useView } from '../../state/view/view-store.ts';
import { type Subject, suppositionsOf } from '../../state/link/view.ts';

/** What the user chose to settle. */
interface Chosen {
  readonly subject: Subject;
  readonly series: ExpiryDay['series'];
  /** The options that expire. */
  readonly positions: readonly Position<SpreadOption>[];
  /** All that is in the dollars: those options, and the rest of the draft or the book. */
  readonly holdings: Holdings;
  /** What else counts against the limits afterwards. */
  readonly rest: readonly Line[];
  /** Where the premium of each of a draft's positions is from. */
  readonly premiumFrom: ReadonlyMap<Position, PricedLeg['from']>;
}

/** What is being settled, and the day that it settles on. */
export interface Settling extends Chosen {
  readonly day: ExpiryDay;
  /** The expiries of the book's spread options. */
  readonly bookExpiries: readonly IsoDate[];
  /** Whether a close, or a price that a draft took from the chain, is a sample. */
  readonly usesSample: boolean;
}

export const positionKey = ({ account, instrument, quantity, price }: Position): string =>
  JSON.stringify([account, keyOf(instrument), quantity > 0, price && priceText(price)]);

/** Rows that differ only in their lots are one position. */
const mergedRows = (rows: readonly Position<SpreadOption>[]): Position<SpreadOption>[] =>
  [...groupBy(rows, positionKey).values()].flatMap(([first, ...more]) =>
    first
      ? [{ ...first, quantity: more.reduce((lots, row) => lots + row.quantity, first.quantity) }]
      : [],
  );

interface Book {
  readonly rows: readonly BookRow[];
  readonly nets: readonly NetPosition[];
  readonly lines: readonly Line[];
}

function chooseBook({ rows, nets, lines }: Book, date: IsoDate): Chosen | undefined {
  const expires = ({ instrument }: Pick<Position, 'instrument'>) => expiresOn(instrument, { date });
  const positions = mergedRows(rows.filter(holdsSpreadOption).filter(expires));
  const [first, ...others] = new Set(positions.map(({ instrument }) => instrument.series));
  return (
    first && {
      subject: 'book',
      series: [first, ...others],
      positions,
      holdings: { positions: nets, fees: ZERO, allowsSample: isOnlyExample(rows) },
      rest: lines.filter((line) => !expires(line)),
      premiumFrom: new Map(),
    }
  );
}

function chooseLegs(
  subject: Subject,
  draft: Draft,
  pricing: SeriesPricing,
  book: Book,
  fee: Decimal,
): Chosen {
  const legs = pricedDraft(pricing, draft);
  const all = asPositions(pricing.series, legs);
  const fees = fee.times(legs.reduce((lots, { quantity }) => lots + Math.abs(quantity), 0));
  return {
    subject,
    series: [pricing.series],
    positions: all.filter(holdsSpreadOption),
    holdings: { positions: netPositions(all), fees, allowsSample: true },
    rest: linesOf(
      all.filter((position) => !holdsSpreadOption(position)),
      book.lines,
    ),
    premiumFrom: new Map(all.map((position, index) => [position, legs[index]?.from ?? 'entered'])),
  };
}

const STEPS_IN_THE_MONEY = 2;

/** One option starts as a call in the money, which shows more than one that lapses. */
function startingOption(ladder: readonly Decimal[]): Draft {
  const strike = ladder.at(-STRIKES_EACH_SIDE - 1 - STEPS_IN_THE_MONEY) ?? ladder[0];
  return [{ option: strike && { right: 'call', strike }, quantity: 1 }];
}

const hasOption = (draft: Draft): boolean => draft.some(({ option }) => option);

function useChosen(): Chosen & Pick<Settling, 'bookExpiries'> {
  const wanted = useView((view) => view.subject);
  const wantedExpiry = useView((view) => view.expiry);
  const draft = useView((view) => view.draft);
  const option = useView((view) => view.option);
  const { ladder } = useStrikesAround();
  const pricing = usePricing();
  const rows = useCountedRows();
  const nets = useNetPositions();
  const lines = useLines();
  const fee = useFee();

  return useMemo(() => {
    const book = { rows, nets, lines };
    const bookExpiries = [
      ...new Set(
        nets.flatMap(({ instrument }) =>
          instrument.kind === 'spread-option' ? [instrument.series.expiry] : [],
        ),
      ),
    ].sort();
    const expiry =
      bookExpiries.find((day) => day === wantedExpiry) ??
      bookExpiries.find((day) => day >= pricing.date) ??
      bookExpiries.at(-1);
    const ofBook = wanted === 'book' && expiry ? chooseBook(book, expiry) : undefined;
    if (ofBook) return { ...ofBook, bookExpiries };
    const chosen =
      wanted !== 'option' && hasOption(draft)
        ? chooseLegs('draft', draft, pricing, book, fee)
        : chooseLegs(
            'option',
            hasOption(option) ? option : startingOption(ladder),
            pricing,
            book,
            ZERO,
          );
    return { ...chosen, bookExpiries };
  }, [wanted, wantedExpiry, draft, option, ladder, pricing, rows, nets, lines, fee]);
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
    const day = expiryDay(snapshot, chosen.series, supposed);
    const { positions, allowsSample } = chosen.holdings;
    const hasSampleClose = [
      ...day.series.flatMap(({ first, second }) => [first, second]),
      ...(allowsSample ? positions.flatMap(({ instrument }) => contractsOf(instrument)) : []),
    ].some((contract) => day.closeOf(contract, day.date)?.source === 'sample');
    const hasSamplePrice =
      [...chosen.premiumFrom.values()].some((from) => from === 'model' || from === 'futures') &&
      usesSample(snapshot.pricingOf(day.series[0]).provenance);
    return { ...chosen, day, usesSample: hasSampleClose || hasSamplePrice };
  }, [chosen, snapshot, closes, marks, dailyLimits, exchangeRatio]);
}
