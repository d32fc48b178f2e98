import { Decimal, nearestMultiple } from '../../../engine/decimal.ts';
import { ladderAfterSale, USUAL_SPREAD } from '../../../engine/lessons/lesson-market.ts';
import { Hint } from '../../../ui/text.tsx';
import { numberControl, useControls } from './controls.ts';
import { onMarchMay } from './examples.ts';
import { LessonLayout } from './lesson-layout.tsx';
import { PriceSlider, useCents, Word } from './lesson-parts.tsx';
import styles from './lesson.module.css';

const CONTROLS = { trade: numberControl(-4.25, [-16, 0]) };

export function LadderLesson() {
  const controls = useControls(CONTROLS);
  const sale = controls.trade.value;
  const write = useCents();
  const run = ladderAfterSale(USUAL_SPREAD, sale);
  const added = run
    .filter(({ reason }) => reason === 'added')
    .map(({ strike }) => write.strike(strike));

  const figure = (
    <>
      <PriceSlider label="The spread then trades at" control={controls.trade} />
      <ol className={styles.strikes} aria-label="Strikes">
        {run.map(({ strike, reason }) => (
          <li
            key={String(strike)}
            data-mark={
              reason === 'added'
                ? 'new'
                : strike.eq(nearestMultiple(USUAL_SPREAD, new Decimal(1)))
                  ? 'main'
                  : undefined
            }
          >
            {write.strike(strike)}
          </li>
        ))}
      </ol>
      <p role="status">
        {added.length > 0
          ? `Strikes added for the next business day: ${added.join(', ')}.`
          : 'No strike is added.'}
      </p>
      <Hint>
        These prices are made up. The spread had settled at {write.level(USUAL_SPREAD)} when the
        series opened, so the middle strike, which is filled in, is −8. Added strikes are outlined.
      </Hint>
    </>
  );

  return (
    <LessonLayout
      figure={figure}
      controls={CONTROLS}
      exercise="Slide the price up and down, and watch strikes appear at either end. A strike is never removed. Each new strike is also added to the other corn series, which is why a real list of strikes can have gaps."
      examples={{ 'Open on the Chain screen': { ...onMarchMay(sale), strikes: 'listed' } }}
    >
      <p>
        All the options on one pair of futures make up a <Word of="series" then="." /> The exchange
        opens a series with 21 strikes: the one nearest the spread’s last{' '}
        <Word of="settlement" then="," /> ten above it and ten below. If two strikes are equally
        near, the higher one is the middle strike.
      </p>
      <p>
        The exchange adds strikes as the spread moves (Rule 10J01.E). When the spread trades at or
        above the tenth-highest strike, it adds one strike at the top. When the spread trades at or
        below the tenth-lowest, it adds one at the bottom.
      </p>
      <p>
        The rule does not say what happens after a large move. We read it as repeating this test
        until there are ten strikes beyond the traded price.
      </p>
    </LessonLayout>
  );
}
