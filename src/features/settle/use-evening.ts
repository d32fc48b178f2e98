import { useMemo } from 'react';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { groupBy, memoize } from '../../engine/collections.ts';
import { keyOf, type SpreadOption } from '../../engine/contracts/instrument.ts';
import { holdsSpreadOption, type Position } from '../../engine/contracts/position.ts';
import { priceText } from '../../engine/contracts/premium.ts';
import { isRatio } from '../../engine/contracts/products.ts';
import type { Series } from '../../engine/contracts/series.ts';
import { LEGS } from '../../engine/contracts/series.ts';
import { linesOf, type Line } from '../../engine/limits/check-book.ts';
import { STRIKES_EACH_SIDE } from '../../engine/listing/ladder.ts';
import { closesFor, type CloseOf } from '../../engine/settlement/closes.ts';
import type { DisruptionInputs } from '../../engine/settlement/disruption.ts';
import { finalFixing, type FinalFixing } from '../../engine/settlement/final-fixing.ts';
import { asPositions, pricedDraft, type Draft } from '../../engine/strategy/draft.ts';
import { useCountedRows, useLines } from '../../state/derived/book.ts';
import { useStrikesAround } from '../../state/derived/listing.ts';
import { usePricing, useSeries, useSources } from '../../state/derived/pricing.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { useSetting } from '../../state/settings/settings-store.ts';
import { useView } from '../../state/view/view-store.ts';
import { dayKey, type Subject } from '../../state/view/view.ts';

/** The options that expire on one evening, and all that their settlement depends on. */
export interface Evening {
  readonly subject: Subject;
  readonly expiry: IsoDate;
  /** The expiries of the book's spread options. */
  readonly bookExpiries: readonly IsoDate[];
  readonly positions: readonly Position<SpreadOption>[];
  /** What else is held, and so counts against the limits afterwards. */
  readonly rest: readonly Line[];
  readonly series: readonly [Series, ...Series[]];
  /** The positions whose premium is the model's. */
  readonly modelPriced: ReadonlySet<Position>;
  /** Whether a close, or a premium of the model's, rests on sample prices. */
  readonly usesSample: boolean;
  readonly closeOf: CloseOf;
  readonly inputsOf: (series: Series) => DisruptionInputs;
  readonly fixingOf: (series: Series) => FinalFixing;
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

const STEPS_IN_THE_MONEY = 2;

function useExpiring() {
  const wanted = useView((view) => view.subject);
  const wantedExpiry = useView((view) => view.expiry);
  const draft = useView((view) => view.draft);
  const option = useView((view) => view.option);
  const { ladder } = useStrikesAround();
  const { pricer, provenance } = usePricing();
  const rows = useCountedRows();
  const lines = useLines();
  const { date } = useAsOf();

  return useMemo(() => {
    const held = rows.filter(holdsSpreadOption);
    const bookExpiries = [
      ...new Set(held.map(({ instrument }) => instrument.series.expiry)),
    ].sort();
    const bookExpiry =
      bookExpiries.find((day) => day === wantedExpiry) ??
      bookExpiries.find((day) => day >= date) ??
      bookExpiries.at(-1);
    if (wanted === 'book' && bookExpiry) {
      const expires = ({ instrument }: Pick<Position, 'instrument'>) =>
        instrument.kind === 'spread-option' && instrument.series.expiry === bookExpiry;
      return {
        subject: 'book' as const,
        usesSample: false,
        modelPriced: new Set<Position>(),
        expiry: bookExpiry,
        bookExpiries,
        positions: mergedRows(held.filter(expires)),
        rest: lines.filter((line) => !expires(line)),
      };
    }

    const subject: Subject =
      wanted !== 'option' && draft.some((leg) => leg.option) ? 'draft' : 'option';
    // It starts with a call in the money, which shows more than one that lapses.
    const strike = ladder.at(-STRIKES_EACH_SIDE - 1 - STEPS_IN_THE_MONEY) ?? ladder[0];
    const starting: Draft = [{ option: strike && { right: 'call', strike }, quantity: 1 }];
    const legs = subject === 'draft' ? draft : option.some((leg) => leg.option) ? option : starting;
    const all = asPositions(pricer.series, pricedDraft(pricer, legs));
    const modelPriced = new Set(
      all.filter((_, index) => legs[index]?.option && !legs[index].price),
    );
    const rest = [...lines, ...linesOf(all.filter((position) => !holdsSpreadOption(position)))];
    return {
      subject,
      modelPriced,
      usesSample: provenance !== 'own' && modelPriced.size > 0,
      expiry: pricer.series.expiry,
      bookExpiries,
      positions: all.filter(holdsSpreadOption),
      rest,
    };
  }, [wanted, wantedExpiry, draft, option, ladder, pricer, provenance, rows, lines, date]);
}

export function useEvening(): Evening {
  const expiring = useExpiring();
  const inView = useSeries();
  const sources = useSources();
  const ownLimits = useSetting('dailyLimits');
  const closes = useView((view) => view.closes);
  const marks = useView((view) => view.marks);
  const exchangeRatio = useView((view) => view.exchangeRatio);

  return useMemo(() => {
    const [first = inView, ...others] = new Set(
      expiring.positions.map(({ instrument }) => instrument.series),
    );
    const series = [first, ...others] as const;
    const closeOf = closesFor(series, sources, (contract, date) =>
      closes.get(dayKey(contract, date)),
    );
    const inputsOf = (one: Series): DisruptionInputs => ({
      priceOn(leg, date) {
        const close = closeOf(one[leg], date);
        const isMarked =
          isRatio(one.product) &&
          LEGS.some((each) => (marks.get(dayKey(one[each], date)) ?? 'clear') !== 'clear');
        // A stand-in for a disrupted day's price is no base for the next day's limit.
        return isMarked && close?.kind === 'latest' ? undefined : close?.price;
      },
      markOn: (leg, date) => marks.get(dayKey(one[leg], date)),
      ownLimits,
    });
    return {
      ...expiring,
      usesSample:
        expiring.usesSample ||
        series.some((one) =>
          LEGS.some((leg) => closeOf(one[leg], one.expiry)?.from?.source === 'sample'),
        ),
      series,
      closeOf,
      inputsOf,
      fixingOf: memoize((one: Series) => finalFixing(one, inputsOf(one), exchangeRatio)),
    };
  }, [expiring, inView, sources, closes, marks, ownLimits, exchangeRatio]);
}
