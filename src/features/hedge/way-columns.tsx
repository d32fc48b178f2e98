import clsx from 'clsx';
import { boundWorking } from '../../engine/hedge/bound-working.ts';
import { chanceOfCovering, type WayResult } from '../../engine/hedge/way-results.ts';
import { rightOf } from '../../engine/hedge/ways.ts';
import { formatPercent } from '../../engine/notation/numbers.ts';
import { formatStrike } from '../../engine/notation/prices.ts';
import { writeLots } from '../../state/derived/notation.ts';
import { editView } from '../../state/view/view-store.ts';
import { inkClass } from '../../ui/chart/line-class.ts';
import { Term, Working } from '../../ui/explain.tsx';
import type { Column } from '../../ui/tables/table.tsx';
import { Toned, Unseen } from '../../ui/text.tsx';
import { OptionFields } from './option-fields.tsx';
import { RangeBar } from './range-bar.tsx';
import type { Comparison } from './use-comparison.ts';
import styles from './ways-card.module.css';
import { SIDE_WORDS, WAY_INKS } from './wording.ts';

const explained = (term: string, meaning: string) => ({
  title: term,
  heading: <Term of={{ term, meaning }} />,
  numeric: true,
});

/** Rounding must not turn a small chance into none, or a large one into a certainty. */
function writeChance(chance: number): string {
  if (chance > 0 && chance < 0.005) return '<1%';
  return chance >= 0.995 && chance < 1 ? '>99%' : formatPercent(chance);
}

/** Options that are already held were paid for on another day, so they are not compared with a roll today. */
const isCompared = ({ way }: WayResult): boolean => way.id !== 'now' && way.id !== 'held';

function termsOf({ roll }: Comparison, { way: { id, legs } }: WayResult) {
  if (id === 'buy' || id === 'sell')
    return (
      <OptionFields roll={roll} right={rightOf(roll.side, id)} quantity={id === 'buy' ? 1 : -1} />
    );
  if (id === 'collar') return <Toned tone="muted">Both options above</Toned>;
  if (id !== 'draft' && id !== 'held') return null;
  const { quotation } = roll.pricing.series.product;
  return (
    <ul className={styles.legs}>
      {legs.map(({ option, quantity }, index) => (
        <li key={index}>
          {writeLots(quantity)} ×{' '}
          {option ? `${formatStrike(option.strike, quotation)} ${option.right}` : 'spread'}
        </li>
      ))}
    </ul>
  );
}

export function wayColumns(comparison: Comparison): (Column<WayResult> | undefined)[] {
  const { roll, chosen, cost, write } = comparison;
  const words = SIDE_WORDS[roll.side];
  const boundColumn = (bound: 'worst' | 'best'): Column<WayResult> => ({
    title: words[bound],
    numeric: true,
    cell: ({ way, [bound]: carry }) =>
      carry.isFinite() ? (
        <Working
          name={`${way.name}: ${words[bound].toLowerCase()}`}
          steps={() => boundWorking(roll, way, carry, write)}
        >
          <b>{write(carry)}</b>
        </Working>
      ) : (
        <Toned tone={bound === 'worst' ? 'loss' : 'muted'}>{words.unbounded}</Toned>
      ),
  });

  return [
    {
      title: 'Way',
      heading: <Unseen>Way</Unseen>,
      cell: ({ way }) => (
        <button
          type="button"
          className={styles.way}
          aria-pressed={way === chosen.way}
          onClick={() => editView({ way: way.id })}
        >
          <i className={clsx(styles.dot, inkClass(WAY_INKS[way.id]))} />
          {way.name}
        </button>
      ),
    },
    { title: 'Strike and premium', cell: (result) => termsOf(comparison, result) },
    boundColumn('worst'),
    boundColumn('best'),
    {
      title: 'Likely range, drawn',
      heading: <Unseen>Likely range, drawn</Unseen>,
      optional: true,
      grows: true,
      cell: (result) => <RangeBar comparison={comparison} result={result} />,
    },
    {
      ...explained(
        '9 times in 10',
        'By the model, the result is below this range one time in twenty and above it one time in twenty. On the bar, the dot is the median and the dotted line is a roll today.',
      ),
      cell: ({ likely: { low, high } }) =>
        low.eq(high) ? write(low) : `${write(low)} to ${write(high)}`,
    },
    {
      ...explained(
        'Beats rolling now',
        'The model’s chance that this way does better than rolling today. It says how often that happens, and not by how much.',
      ),
      cell: (result) => (isCompared(result) ? writeChance(result.chanceOfBetter) : '–'),
    },
    cost && {
      ...explained(words.covers, words.coversMeaning),
      cell: ({ way }) => writeChance(chanceOfCovering(roll, way, cost)),
    },
  ];
}
