import { Decimal } from '../../engine/decimal.ts';
import { GLOSSARY } from '../../engine/notation/glossary.ts';
import { formatDollars, formatPercent } from '../../engine/notation/numbers.ts';
import { chanceOfProfit } from '../../engine/strategy/draft-value.ts';
import {
  payoffProfile,
  totalCost,
  type Breakeven,
  type Holding,
  type PayoffProfile,
} from '../../engine/strategy/payoff.ts';
import { useWriters, type Writers } from '../../state/derived/notation.ts';
import { useLivePricer, useSeries } from '../../state/derived/pricing.ts';
import { Term } from '../../ui/explain.tsx';
import { Stat, Stats, toneOfSign } from '../../ui/text.tsx';

function breakevenWords({ from, to }: Breakeven, write: Writers): string {
  if (from.eq(to)) return write.level(from);
  if (!from.isFinite()) return to.isFinite() ? `${write.level(to)} or less` : 'Anywhere';
  return to.isFinite()
    ? `${write.level(from)} to ${write.level(to)}`
    : `${write.level(from)} or more`;
}

const bound = (amount: Decimal): string =>
  amount.isFinite() ? formatDollars(amount) : 'Unlimited';

/** It alone follows the what-if, so the rest is not worked out again at each step. */
function Chance({ holdings, profile }: { holdings: readonly Holding[]; profile: PayoffProfile }) {
  return formatPercent(chanceOfProfit(useLivePricer(), holdings, profile));
}

export function DraftStats({ holdings }: { holdings: readonly Holding[] }) {
  const { product } = useSeries();
  const write = useWriters(product);
  const [profile, cost] = [payoffProfile(product, holdings), totalCost(holdings)];
  const { maxProfit, maxLoss, breakevens } = profile;

  return (
    <Stats>
      <Stat label={cost.lt(0) ? 'Net credit' : 'Net debit'}>{formatDollars(cost.abs())}</Stat>
      <Stat label="Max profit" tone={toneOfSign(maxProfit.toNumber())}>
        {bound(maxProfit)}
      </Stat>
      <Stat label="Max loss" tone={maxLoss.lt(0) ? 'loss' : undefined}>
        {maxLoss.lt(0) ? bound(maxLoss.neg()) : 'None'}
      </Stat>
      <Stat label={<Term of={GLOSSARY.breakeven} />}>
        {breakevens.map((each) => breakevenWords(each, write)).join(', ') || 'None'}
      </Stat>
      <Stat label={<Term of={GLOSSARY.chance} />}>
        <Chance holdings={holdings} profile={profile} />
      </Stat>
    </Stats>
  );
}
