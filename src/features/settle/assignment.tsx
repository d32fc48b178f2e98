import { useState } from 'react';
import { ruleOf } from '../../engine/contracts/products.ts';
import { settlementOn } from '../../engine/market/market.ts';
import { formatNumber, formatPercent } from '../../engine/notation/numbers.ts';
import { andThen, fail, ok } from '../../engine/result.ts';
import { assignmentOdds, drawAssignment } from '../../engine/settlement/assignment.ts';
import type { OptionOutcome } from '../../engine/settlement/exercise.ts';
import { parseLots } from '../../files/cells/number.ts';
import { useSnapshot } from '../../state/derived/snapshot.ts';
import { Button } from '../../ui/button.tsx';
import { Field } from '../../ui/fields/field.tsx';
import { Cluster, Stack } from '../../ui/layout.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Stat, Stats } from '../../ui/stats.tsx';
import { Hint } from '../../ui/text.tsx';

/** 02.B: exercise notices are assigned at random among those who are short the option. */
export function Assignment({
  outcome: { position, moneyness },
  onDraw,
}: {
  outcome: OptionOutcome;
  onDraw: (lots?: number) => void;
}) {
  const short = -position.quantity;
  const { instrument } = position;
  const { market, date } = useSnapshot();
  const quote = settlementOn(market, instrument, date);
  const rule = 'series' in instrument ? ` (Rule ${ruleOf(instrument.series.product, '02.B')})` : '';
  const [typed, setTyped] = useState<{ openInterest?: number; exercised?: number; seed: number }>({
    seed: 1,
  });
  const { openInterest = quote?.openInterest, seed } = typed;
  const { exercised = moneyness === 'in' ? openInterest : 0 } = typed;
  const odds =
    openInterest === undefined || exercised === undefined
      ? undefined
      : assignmentOdds({ short, openInterest, exercised });

  const field = (name: keyof typeof typed, label: string, value?: number) => (
    <Field
      label={label}
      caption={label}
      value={value === undefined ? '' : formatNumber(value)}
      parse={parseLotCount}
      onCommit={(count) => setTyped({ ...typed, [name]: count })}
    />
  );

  return (
    <details>
      <summary>Chance of assignment</summary>
      <Stack tight>
        <Cluster fields>
          {field('openInterest', 'Open interest', openInterest)}
          {field('exercised', 'Lots exercised by all buyers', exercised)}
          {field('seed', 'Number of the draw', seed)}
        </Cluster>
        {!odds && (
          <Hint>
            Enter the option’s open interest. Exercises are assigned at random among everyone who is
            short the option{rule}.
          </Hint>
        )}
        {odds?.ok === false && <Notice tone="error">{odds.error}</Notice>}
        {odds?.ok && (
          <>
            <Stats dense>
              <Stat label="Chance of any lots">{formatPercent(1 - odds.value.none, 1)}</Stat>
              <Stat label="Chance of all lots">{formatPercent(odds.value.all, 1)}</Stat>
              <Stat label="Expected lots">{formatNumber(odds.value.expected, 1)}</Stat>
              <Stat label="Lots in this draw">
                {formatNumber(drawAssignment(odds.value, seed))}
              </Stat>
            </Stats>
            <Cluster>
              <Button onClick={() => onDraw(drawAssignment(odds.value, seed))}>
                Settle on this draw
              </Button>
              <Button look="quiet" onClick={() => onDraw()}>
                Back to automatic exercise
              </Button>
            </Cluster>
          </>
        )}
      </Stack>
    </details>
  );
}

const parseLotCount = (text: string) =>
  andThen(parseLots(text), (count) =>
    count < 0 ? fail('This number cannot be negative.') : ok(count),
  );
