import { groupBy } from '../../engine/collections.ts';
import type { Decimal } from '../../engine/decimal.ts';
import type { Step } from '../../engine/notation/step.ts';
import { type OptionOutcome, totalOf } from '../../engine/settlement/exercise.ts';
import type { RestResult } from '../../engine/settlement/expiry-result.ts';
import { totalNet } from '../../engine/settlement/settling.ts';
import { writeInstrument } from '../../state/derived/notation.ts';
import { Working } from '../../ui/explain.tsx';
import { Stat, Stats } from '../../ui/stats.tsx';
import { Hint, toneOfSign } from '../../ui/text.tsx';
import type { Settling } from './use-settling.ts';
import { netGapWords, restName, writeAmount } from './wording.ts';

interface TotalsProps {
  readonly settling: Settling;
  readonly outcomes: readonly OptionOutcome[];
  readonly rest: RestResult;
}

/** The totals of the expiry. They are not shown for a single option, whose own figures are the totals. */
export function Totals({ settling, outcomes, rest }: TotalsProps) {
  const { subject, positions, portfolio } = settling;
  const { realised } = portfolio;
  const others = [
    ...(rest.marked.length > 0 ? [{ what: restName(subject), amount: rest.profit }] : []),
    ...(realised?.isZero() === false ? [{ what: 'Realised earlier', amount: realised }] : []),
    ...(portfolio.fees.isZero() ? [] : [{ what: 'Fees', amount: portfolio.fees.neg() }]),
  ];
  if (outcomes.length + others.length <= 1) return null;

  const byOption = (figure: 'value' | 'premium' | 'net'): Step[] =>
    [...groupBy(outcomes, ({ position }) => writeInstrument(position.instrument))].map(
      ([what, own]) => ({
        what,
        sum: own.some((outcome) => outcome[figure])
          ? writeAmount(totalOf(own, figure))
          : 'Not given',
      }),
    );
  const explained = (amount: Decimal, steps: () => Step[]) => (
    <Working name="The sum of" steps={steps}>
      {writeAmount(amount)}
    </Working>
  );
  const total = (figure: 'value' | 'premium') =>
    explained(totalOf(outcomes, figure), () => byOption(figure));
  const net = totalNet(outcomes, rest, portfolio);
  const gaps = netGapWords(positions, rest, positions.length - outcomes.length);

  return (
    <>
      <Stats>
        <Stat label="Value at expiry">{total('value')}</Stat>
        <Stat label="Total premium">
          {outcomes.some(({ premium }) => premium) ? total('premium') : 'Not given'}
        </Stat>
        {others.map(({ what, amount }) => (
          <Stat key={what} label={what}>
            {writeAmount(amount)}
          </Stat>
        ))}
        <Stat label={gaps ? 'Net so far' : 'Total net'} tone={toneOfSign(net.toNumber())}>
          {explained(net, () => [
            ...byOption('net'),
            ...others.map(({ what, amount }) => ({ what, sum: writeAmount(amount) })),
          ])}
        </Stat>
      </Stats>
      {gaps && <Hint>{gaps}</Hint>}
    </>
  );
}
