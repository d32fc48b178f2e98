import { useMemo } from 'react';
import { strikesOf } from '../../engine/contracts/option.ts';
import { type Decimal, distinct } from '../../engine/decimal.ts';
import { strikesOr } from '../../engine/listing/listed-strikes.ts';
import { useReplay, useStrikesAround } from '../../state/derived/listing.ts';
import { useSeriesPosition } from '../../state/derived/series-position.ts';
import { usePricing } from '../../state/derived/snapshot.ts';
import { useView } from '../../state/view/view-store.ts';

export interface ChainStrikes {
  readonly strikes: readonly Decimal[];
  /** The strikes, as text, that neither the listing rule nor a quote shows to be listed. */
  readonly unlisted: ReadonlySet<string>;
  /** How many quoted strikes are not shown. */
  readonly quotedElsewhere: number;
  readonly areMostQuotesElsewhere: boolean;
  /** Why the listing rule could not be replayed. */
  readonly problem?: string;
}

/** The strikes of the chosen view, with those that the user added, drafted or holds. */
export function useChainStrikes(): ChainStrikes {
  const view = useView(({ strikes }) => strikes);
  const added = useView((all) => all.added);
  const draft = useView((all) => all.draft);
  const { held } = useSeriesPosition();
  const { ladder, wide } = useStrikesAround();
  const replay = useReplay();
  const { quotes, model } = usePricing();
  // A link's smile or factors stand at the strikes that its sender had quotes for.
  const quotedInModel = model.settings.smile ?? model.settings.factors;

  return useMemo(() => {
    const quoted = distinct(quotes.map(({ strike }) => strike));
    const own = [...added, ...strikesOf(draft), ...strikesOf(held)];
    const isPlainLadder =
      view === 'ladder' && own.every((strike) => ladder.some((rung) => rung.eq(strike)));
    const replayed = isPlainLadder ? undefined : replay();
    const listed = strikesOr(replayed, ladder);
    const shown = { ladder, listed: [...listed, ...quoted], wide: [...wide, ...quoted] }[view];
    const strikes = distinct([...shown, ...own]);
    const known = new Set(
      [
        ...listed,
        ...quoted,
        ...strikesOf(held),
        ...(quotedInModel ?? []).map(({ strike }) => strike),
        ...(view === 'ladder' ? ladder : []),
      ].map(String),
    );
    const texts = strikes.map(String);
    const quotedElsewhere = quoted.filter((strike) => !texts.includes(String(strike))).length;
    return {
      strikes,
      unlisted: new Set(texts.filter((strike) => !known.has(strike))),
      quotedElsewhere,
      areMostQuotesElsewhere: quotedElsewhere > quoted.length / 2,
      problem: replayed?.ok === false ? replayed.error : undefined,
    };
  }, [view, added, draft, held, ladder, wide, replay, quotes, quotedInModel]);
}
