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
      exercise="Slide the price up and down, and watch strikes appear at either end. A strike is never removed. The exchange also passes new strikes on to corn’s other series, such as May–July. If a strike is far from those that a series already has, the strikes in between are not added, so a real list can have gaps."
      examples={{ 'Open on the Chain screen': { ...onMarchMay(sale), strikes: 'listed' } }}
    >
      <p>
        All the options on one pair of futures make up a <Word of="series" then="." /> The exchange,
        which is the Chicago Board of Trade, opens a series with 21 strikes: the one nearest the
        spread’s last <Word of="settlement" then="," /> ten above it and ten below. If two strikes
        are equally near, the higher one is the middle strike.
      </p>

      <p>
        As the spread moves, the exchange adds strikes so that there are enough on each side of it.
        The series in this example opened with strikes from −18 to 2, so its tenth-highest strike is
        −7 and its tenth-lowest is −9. When the spread trades at or above the tenth-highest, the
        exchange adds a strike at the top. When the spread trades at or below the tenth-lowest, the
        exchange adds one at the bottom.
      </p>
      <p>
        This is Rule 10J01.E in the exchange’s rulebook. The rule does not say what happens after a
        large move. These lessons assume that the exchange keeps adding strikes until there are at
        least ten above the traded price and ten below it.
      </p>
    </LessonLayout>
  );
}
