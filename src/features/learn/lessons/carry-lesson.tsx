import { MARCH_MAY, marchMayAt, USUAL_SPREAD } from '../../../engine/lessons/lesson-market.ts';
import { LARGE_MOVE, spreadShape } from '../../../engine/lessons/spread-shape.ts';
import { carryWorking } from '../../../engine/market/carry-working.ts';
import { carryWords } from '../../../engine/market/full-carry.ts';
import { GLOSSARY } from '../../../engine/notation/glossary.ts';
import { formatNumber, formatPercent } from '../../../engine/notation/numbers.ts';
import { startingVolWorking } from '../../../engine/valuation/vol-working.ts';
import type { Frame, Marks } from '../../../ui/chart/plot-types.ts';
import { ysOf } from '../../../ui/chart/scales.ts';
import { Term, Working } from '../../../ui/explain.tsx';
import { Stat, Stats } from '../../../ui/stats.tsx';
import { Table } from '../../../ui/tables/table.tsx';
import { Hint } from '../../../ui/text.tsx';
import { numberControl, useControls } from './controls.ts';
import { onMarchMay } from './examples.ts';
import { LessonLayout } from './lesson-layout.tsx';
import { centsAxis, LessonChart, PriceSlider, useCents, Word } from './lesson-parts.tsx';

const USUAL = marchMayAt(USUAL_SPREAD);
const SPAN = [-30, 30] as const;
const SOURCE = 'These prices are made up. The chances are model estimates, 60 days before expiry.';
const CONTROLS = { may: numberControl(USUAL.second, [440, 473]) };

/** The y axis reaches at least this high. If it shrank to fit, a flatter curve would not look flatter. */
const LOWEST_TOP = 0.15;

const chance = (share: number) => (share < 0.0005 ? 'under 0.1%' : formatPercent(share, 1));

export function CarryLesson() {
  const controls = useControls(CONTROLS);
  const write = useCents();
  const spread = USUAL.first.minus(controls.may.value);
  const { pricing, carry, premium, byCarry, byNormal } = spreadShape(spread, SPAN);
  const fullCarry = carry.amount.toNumber();

  const frame: Frame = {
    x: centsAxis('March minus May corn at expiry, in cents a bushel', SPAN, write),
    y: {
      title: 'Chance of ending at each level',
      domain: [0, Math.max(LOWEST_TOP, 1.15 * Math.max(...ysOf(byCarry.density)))],
      tick: formatPercent,
      format: (share) => formatPercent(share, 1),
    },
  };
  const marks: Marks = {
    lines: [
      { name: 'Carry model', points: byCarry.density, ink: 'ink' },
      { name: 'Bell curve', points: byNormal.density, ink: 'buy', look: 'dashed' },
    ],
    rules: [
      { x: spread.toNumber(), text: `now ${write.level(spread)}`, ink: 'accent' },
      { x: -fullCarry, text: 'floor', ink: 'held', minor: true },
    ],
  };

  const figure = (
    <>
      <PriceSlider label="May 2027 corn" control={controls.may} />
      <Stats>
        <Stat label={`Spread, with March at ${write.level(USUAL.first)}`}>
          {write.level(spread)}
        </Stat>
        <Stat label="Share of full carry">
          <Working name="Full carry" steps={carryWorking(carry, MARCH_MAY.product.quotation)}>
            {carryWords(carry)}
          </Working>
        </Stat>
        <Stat label={<Term of={GLOSSARY.vol} />}>
          <Working name="Volatility" steps={startingVolWorking(pricing)}>
            {write.vol(pricing.vol)}
          </Working>
        </Stat>
        <Stat label="Premium of a call at the money">{write.premium(premium)}</Stat>
      </Stats>
      <LessonChart
        title="The spread at expiry"
        summary="Two curves show the chance of each spread at expiry. The table below compares them."
        frame={frame}
        marks={marks}
        source={SOURCE}
      />
      <Table
        plain
        label="Chances at expiry"
        rows={[
          { name: 'Carry model', ...byCarry },
          { name: 'Bell curve', ...byNormal },
        ]}
        columns={[
          { title: 'Chance that the spread…', cell: ({ name }) => name },
          {
            title: `Falls ${LARGE_MOVE}¢ or more`,
            numeric: true,
            cell: ({ fall }) => chance(fall),
          },
          {
            title: `Rises ${LARGE_MOVE}¢ or more`,
            numeric: true,
            cell: ({ rise }) => chance(rise),
          },
          {
            title: 'Falls below the floor',
            numeric: true,
            optional: true,
            cell: (row) => chance(row.pastFullCarry),
          },
          {
            title: 'Ends above zero',
            numeric: true,
            optional: true,
            cell: ({ inverted }) => chance(inverted),
          },
        ]}
      />
      <Hint>{SOURCE}</Hint>
    </>
  );

  return (
    <LessonLayout
      figure={figure}
      controls={CONTROLS}
      exercise="Slide May’s price up. As the spread nears its floor it has less room to move, and the curve narrows. Now slide May below March. The curve widens, so a large rise becomes more likely. A call’s buyer gains from a large rise but cannot lose more than the premium, so a call at the money costs more."
      examples={{ 'Open on the Chain screen': { ...onMarchMay(spread), strikes: 'wide' } }}
    >
      <p>
        Storing grain costs rent and interest, so May corn usually costs more than March corn, and
        the March–May spread is usually negative. The whole cost of storing corn from March to May
        is called <Word of="fullCarry" then="." /> Here it is {formatNumber(fullCarry, 2)}¢ a
        bushel.
      </p>
      <p>
        May seldom exceeds March by more than full carry. If it did, anyone could buy March corn,
        store it and deliver it in May for a sure profit. So the spread seldom falls below{' '}
        {formatNumber(-fullCarry, 2)}¢, which is its floor. It has no ceiling: in a shortage, March
        can rise far above May.
      </p>
      <p>
        The chart shows where the spread may be at expiry. A bell curve treats rises and falls
        alike. The carry model allows for the floor, so it treats a large rise as more likely than a
        large fall. The Chain screen, which lists the calls and puts at every strike, values them
        with this model.
      </p>
      <p>
        <Word of="vol" as="Volatility" /> measures how far the spread is expected to move: it is one
        standard deviation over a year. A call is <Word of="atTheMoney" /> when its strike equals
        the current spread.
      </p>
    </LessonLayout>
  );
}
