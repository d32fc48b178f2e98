import { useMemo } from 'react';
import { strikesOf } from '../../../engine/contracts/option.ts';
import { distinct } from '../../../engine/decimal.ts';
import { payoffProfile } from '../../../engine/strategy/payoff.ts';
import { useShownDraft } from '../../../state/derived/draft.ts';
import { useWriters } from '../../../state/derived/notation.ts';
import { usePriceRecord, useSeasonalHistory } from '../../../state/derived/seasons.ts';
import { usePricing, useSnapshot } from '../../../state/derived/snapshot.ts';
import { useView } from '../../../state/view/view-store.ts';
import { type Measure, measureOf } from './measures.ts';
import { type Levels, type SeasonalPlot, seasonalPlot } from './seasonal-plot.ts';
import { seasonalSentence, type Sentence } from './seasonal-words.ts';

/** The draft's strikes and breakevens, if the user has asked to see them. */
function useDraftLevels({ ofLevel }: Measure): Levels {
  const { product } = usePricing().series;
  const write = useWriters(product);
  const { legs, hasDraft } = useShownDraft();
  const isDrawn = useView(({ drawsDraft }) => drawsDraft) && hasDraft;
  return useMemo(() => {
    if (!isDrawn) return [];
    const breakevens = payoffProfile(product, legs).breakevens.flatMap(({ from, to }) => [
      from,
      to,
    ]);
    return [
      ...distinct(strikesOf(legs)).map((strike) => {
        return {
          y: ofLevel(strike),
          text: `Strike ${write.strike(strike)}`,
          ink: 'accent',
        } as const;
      }),
      ...distinct(breakevens.filter((level) => level.isFinite())).map((level) => {
        return {
          y: ofLevel(level),
          text: `Breakeven ${write.between(level)}`,
          ink: 'gain',
        } as const;
      }),
    ];
  }, [isDrawn, product, legs, ofLevel, write]);
}

export function useSeasonalPlot(kind: Measure['kind']): SeasonalPlot & { sentence: Sentence } {
  const snapshot = useSnapshot();
  const record = usePriceRecord();
  const pricing = usePricing();
  const history = useSeasonalHistory();
  const write = useWriters(pricing.series.product);
  const measure = useMemo(
    () => measureOf(kind, snapshot, record, pricing, write),
    [kind, snapshot, record, pricing, write],
  );
  const levels = useDraftLevels(measure);
  return useMemo(
    () => ({
      ...seasonalPlot(history, measure, levels),
      sentence: seasonalSentence(history, measure),
    }),
    [history, measure, levels],
  );
}
