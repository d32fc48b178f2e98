import { useMemo, useState } from 'react';
import { isCalendarSpread } from '../../engine/contracts/products.ts';
import { underlyingName } from '../../engine/contracts/underlying.ts';
import { nameOf } from '../../engine/strategy/draft-name.ts';
import type { Draft } from '../../engine/strategy/draft.ts';
import type { Holding } from '../../engine/strategy/payoff.ts';
import { isClosing } from '../../engine/strategy/ticket.ts';
import type { SeriesPricing } from '../../engine/valuation/series-pricing.ts';
import { useShownDraft } from '../../state/derived/draft.ts';
import { useSeriesPosition } from '../../state/derived/series-position.ts';
import { usePricing } from '../../state/derived/snapshot.ts';

/** What the card's figures and charts are of. */
interface PayoffSubject {
  readonly title: string;
  readonly subtitle?: string;
  readonly holdings: readonly Holding[];
  readonly includesBook: boolean;
  /** Given where there is both a draft and a position, so that the user has the choice. */
  readonly setIncludesBook?: (includes: boolean) => void;
}

function outlookWords(draft: Draft, { series, underlying }: SeriesPricing): string | undefined {
  const { product } = series;
  const { outlook } = nameOf(draft);
  const name = underlyingName(product).toLowerCase();
  const inCarry = isCalendarSpread(product) && underlying.lt(0);
  const words = {
    rises: inCarry ? 'Gains as the carry narrows' : `Gains as the ${name} rises`,
    falls: inCarry ? 'Gains as the carry widens' : `Gains as the ${name} falls`,
    stays: `Gains if the ${name} moves little`,
    moves: 'Gains on a big move either way',
    hedge: undefined,
  };
  return outlook && words[outlook];
}

export function usePayoffSubject(): PayoffSubject {
  const pricing = usePricing();
  const { legs, hasDraft, isPreview } = useShownDraft();
  const { held } = useSeriesPosition();
  const [chosen, setIncludesBook] = useState<boolean>();
  // A closing trade's own payoff would show a risk that the user is shedding, not taking.
  const closes = isClosing(legs, held);
  const includesBook = held.length > 0 && (!hasDraft || (chosen ?? closes));
  const holdings = useMemo(
    () => (includesBook ? [...held, ...legs] : legs),
    [includesBook, held, legs],
  );
  const subject = { holdings, includesBook };
  const { name } = nameOf(legs);

  if (isPreview)
    return { ...subject, title: name, subtitle: 'A preview. Buy or sell in the chain.' };
  if (!hasDraft) return { ...subject, title: 'Your position', subtitle: nameOf(held).name };
  return {
    ...subject,
    title: closes ? 'Closing trade' : name,
    subtitle: includesBook ? 'Payoff includes your book' : outlookWords(legs, pricing),
    setIncludesBook: held.length > 0 ? setIncludesBook : undefined,
  };
}
