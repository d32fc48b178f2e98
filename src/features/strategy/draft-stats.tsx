import type { ReactNode } from 'react';
import { isOffsetByFutures } from '../../engine/book/offsetting-futures.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { GLOSSARY } from '../../engine/notation/glossary.ts';
import { formatDollars, formatPercent } from '../../engine/notation/numbers.ts';
import { chanceOfProfit } from '../../engine/strategy/draft-value.ts';
import { boundAtFullCarry, type BoundedProfit } from '../../engine/strategy/full-carry-bounds.ts';
import { extremesWorking } from '../../engine/strategy/payoff-working.ts';
import { type Holding, payoffProfile, type PayoffProfile } from '../../engine/strategy/payoff.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { useSeriesPosition } from '../../state/derived/series-position.ts';
import { usePricing, useWhatIfPricing } from '../../state/derived/snapshot.ts';
import { Term, Working } from '../../ui/explain.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Stat, Stats } from '../../ui/stats.tsx';
import { toneOfSign } from '../../ui/text.tsx';
import { breakevenWords } from './payoff-words.ts';
import styles from './strategy-card.module.css';

const bound = (amount: Decimal): string =>
  amount.isFinite() ? formatDollars(amount) : 'Unlimited';

const lossWords = (profit: Decimal): string => (profit.lt(0) ? bound(profit.neg()) : 'None');

/** Full carry is itself an estimate, so the profit there is given in whole dollars. */
function AtFullCarry({
  profit,
  write,
}: {
  profit: BoundedProfit;
  write: (amount: Decimal) => string;
}) {
  return (
    <>
      {write(profit.amount.round())}{' '}
      <small className={styles.condition}>{profit.isAtFullCarry ? 'at' : 'up to'} full carry</small>
    </>
  );
}

/** A component of its own, so that a what-if step works out this figure again and not the others. */
function Chance({ holdings, profile }: { holdings: readonly Holding[]; profile: PayoffProfile }) {
  return formatPercent(chanceOfProfit(useWhatIfPricing(), holdings, profile));
}

interface DraftStatsProps {
  readonly holdings: readonly Holding[];
  readonly includesBook: boolean;
  /** More figures, which go first. */
  readonly children?: ReactNode;
}

export function DraftStats({ holdings, includesBook, children }: DraftStatsProps) {
  const pricing = usePricing();
  const { product } = pricing.series;
  const write = useWriters(product);
  const profile = payoffProfile(product, holdings);
  const { maxProfit, maxLoss, breakevens } = profile;
  const best = boundAtFullCarry(pricing, holdings, 1);
  const worst = boundAtFullCarry(pricing, holdings, -1);
  const { leftOut } = useSeriesPosition();
  const isOffset = includesBook && isOffsetByFutures(pricing.series, holdings, leftOut);

  const explained = (name: string) => (
    <Working name={name} steps={() => extremesWorking(product, holdings, pricing.carry?.amount)}>
      {name}
    </Working>
  );
  // A position may well have locked in a profit, so only new legs are suspected of wrong prices.
  const isCertain = !includesBook && !maxLoss.eq(maxProfit) && (maxLoss.gte(0) || maxProfit.lte(0));

  return (
    <>
      <Stats className={styles.figures}>
        {children}
        <Stat
          label={explained('Max profit')}
          tone={toneOfSign((best?.amount ?? maxProfit).toNumber())}
        >
          {best ? <AtFullCarry profit={best} write={bound} /> : bound(maxProfit)}
        </Stat>
        <Stat
          label={explained('Max loss')}
          tone={(worst?.amount ?? maxLoss).lt(0) ? 'loss' : undefined}
        >
          {worst ? (
            <AtFullCarry profit={worst} write={lossWords} />
          ) : isOffset && !maxLoss.isFinite() ? (
            'Depends on futures'
          ) : (
            lossWords(maxLoss)
          )}
        </Stat>
        <Stat wraps label={<Term of={GLOSSARY.breakeven} />}>
          {breakevens.map((each) => breakevenWords(each, write)).join(', ') || 'None'}
        </Stat>
        <Stat label={<Term of={GLOSSARY.chance} />}>
          <Chance holdings={holdings} profile={profile} />
        </Stat>
      </Stats>
      {isCertain && (
        <Notice>
          At these prices the trade cannot {maxLoss.gte(0) ? 'lose' : 'gain'}, so check them. The
          cause is often a rarely traded strike’s settlement, or rounding to the tick.
        </Notice>
      )}
    </>
  );
}
