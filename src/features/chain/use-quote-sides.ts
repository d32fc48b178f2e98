import { useState } from 'react';
import type { OptionTerms } from '../../engine/contracts/option.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { andThen, fail, ok, type Result } from '../../engine/result.ts';
import { standingQuote } from '../../engine/valuation/chain-rows.ts';
import type { SeriesPricing } from '../../engine/valuation/series-pricing.ts';
import type { Writers } from '../../state/derived/notation.ts';
import { parseQuotedPremium } from '../../state/link/leg-inputs.ts';
import { removeQuote, typeQuote } from '../../state/view/quote-edits.ts';

export const SIDES = ['bid', 'ask'] as const;
export const SIDE_NAMES = { bid: 'Bid', ask: 'Offer' };

type Side = (typeof SIDES)[number];
type Sides = Partial<Record<Side, Decimal>>;

/** An option's typed bid and offer. One side alone is no quote, so it waits unsaved for the other. */
export function useQuoteSides(pricing: SeriesPricing, option: OptionTerms, write: Writers) {
  const quote = standingQuote(pricing, option);
  const saved = quote?.source && quote.bid ? quote : undefined;
  const [waiting, setWaiting] = useState<Sides>({});
  const sides: Sides = saved ? { bid: saved.bid, ask: saved.ask } : waiting;

  function change({ bid, ask }: Sides) {
    setWaiting(bid && ask ? {} : { bid, ask });
    if (bid && ask) typeQuote(pricing, option, { bid, ask });
    else if (saved) removeQuote(pricing, option);
  }

  function sidesWith(side: Side, price: Decimal): Result<Sides> {
    const { bid, ask }: Sides = { ...sides, [side]: price };
    if (!bid || !ask || bid.lte(ask)) return ok({ bid, ask });
    // A new bid above the saved offer means that the market has moved, and a new offer will follow.
    return saved && side === 'bid' ? ok({ bid }) : fail('The bid is above the offer.');
  }

  return {
    /** The side that is still needed, once the other has been typed. */
    missing: (sides.bid ?? sides.ask) ? SIDES.find((side) => !sides[side]) : undefined,
    forgetWaiting: () => setWaiting({}),
    /** The props of one side's `Field`. */
    fieldOf: (side: Side) => ({
      patient: true,
      label: `${write.strike(option.strike)} ${option.right} ${SIDE_NAMES[side].toLowerCase()}`,
      value: sides[side] ? write.premium(sides[side]) : '',
      parse: (text: string) =>
        andThen(parseQuotedPremium(text, pricing.series.product), (price) =>
          sidesWith(side, price),
        ),
      onCommit: change,
      onClear: () => change({ ...sides, [side]: undefined }),
    }),
  };
}
