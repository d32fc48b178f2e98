import { Decimal } from '../../../engine/decimal.ts';
import { MARCH_MAY, USUAL_SPREAD } from '../../../engine/lessons/lesson-market.ts';
import { holdingsOf, profitAt, profitWorking, statedLeg } from '../../../engine/lessons/trades.ts';
import { GLOSSARY } from '../../../engine/notation/glossary.ts';
import { formatCompactDollars, formatDollars } from '../../../engine/notation/numbers.ts';
import { across } from '../../../engine/strategy/curves.ts';
import { payoffProfile, totalCost } from '../../../engine/strategy/payoff.ts';
import { useNotation } from '../../../state/derived/terms.ts';
import type { Frame, Marks } from '../../../ui/chart/plot-types.ts';
import { Term, Working } from '../../../ui/explain.tsx';
import { optionsOf, Segmented } from '../../../ui/fields/choices.tsx';
import { Cluster } from '../../../ui/layout.tsx';
import { Stat, Stats } from '../../../ui/stats.tsx';
import { Hint, toneOfSign } from '../../../ui/text.tsx';
import { choiceControl, numberControl, useControls } from './controls.ts';
import { onMarchMay } from './examples.ts';
import { LessonLayout } from './lesson-layout.tsx';
import { centsAxis, LessonChart, PriceSlider, useCents, Word } from './lesson-parts.tsx';

const CALL = statedLeg(1, 'call', -8, 2.125);
const TRADES = {
  call: [CALL],
  put: [statedLeg(1, 'put', -8, 2.625)],
  bull: [CALL, statedLeg(-1, 'call', -4, 1.125)],
};
const NAMES = { call: 'Buy a call', put: 'Buy a put', bull: 'Bull call spread' };
const SPAN = [-18, 2] as const;
const SOURCE = 'These prices are made up.';
const CONTROLS = {
  trade: choiceControl(['call', 'put', 'bull'], 'call'),
  spread: numberControl(-2, SPAN),
};

const signed = (dollars: Decimal) => formatDollars(dollars, { signed: true });

export function OptionsLesson() {
  const controls = useControls(CONTROLS);
  const trade = controls.trade.value;
  const spread = controls.spread.value;
  const write = useCents();
  const notation = useNotation();
  const legs = TRADES[trade];
  const holdings = holdingsOf(legs);
  const { breakevens, maxProfit } = payoffProfile(MARCH_MAY.product, holdings);
  const profit = profitAt(legs, spread);

  const frame: Frame = {
    x: centsAxis('March minus May corn at expiry, in cents a bushel', SPAN, write),
    y: {
      title: 'Profit on one lot',
      domain: [-200, 450],
      tick: formatCompactDollars,
      format: (dollars) => signed(new Decimal(dollars)),
    },
  };
  const points = across(SPAN).map(
    (at) => [at, profitAt(legs, new Decimal(at)).toNumber()] as const,
  );
  const marks: Marks = {
    lines: [{ name: NAMES[trade], points, ink: 'ink', tinted: true }],
    rules: [{ x: spread.toNumber(), text: write.level(spread), ink: 'accent' }],
    dots: breakevens.map(({ from }) => ({ at: [from.toNumber(), 0], text: write.level(from) })),
  };
  const orders = legs.map(
    ({ quantity, option, price }) =>
      `You ${quantity > 0 ? 'buy' : 'sell'} the ${write.strike(option.strike)} ${option.right} for a premium of ${write.level(price)}.`,
  );

  const figure = (
    <>
      <Cluster fields>
        <Segmented label="Trade" options={optionsOf(NAMES)} {...controls.trade} />
        <PriceSlider label="Spread at expiry" control={controls.spread} />
      </Cluster>
      <LessonChart
        title="Payoff"
        summary={`With the spread at ${write.level(spread)} at expiry, the profit is ${signed(profit)}.`}
        frame={frame}
        marks={marks}
        source={SOURCE}
      />
      <Stats>
        <Stat label="Largest loss">{formatDollars(totalCost(holdings))}</Stat>
        <Stat label={<Term of={GLOSSARY.breakeven} />}>
          {breakevens.map(({ from }) => write.level(from)).join(', ')}
        </Stat>
        <Stat label="Largest profit">
          {maxProfit.isFinite() ? formatDollars(maxProfit) : 'Unlimited'}
        </Stat>
        <Stat label={`Profit at ${write.level(spread)}`} tone={toneOfSign(profit.toNumber())}>
          <Working name="Profit at expiry" steps={profitWorking(legs, spread, notation)}>
            {signed(profit)}
          </Working>
        </Stat>
      </Stats>
      <Hint>
        The spread is {write.level(USUAL_SPREAD)} today. {orders.join(' ')} {SOURCE}
      </Hint>
    </>
  );

  return (
    <LessonLayout
      figure={figure}
      controls={CONTROLS}
      exercise="Choose the bull call spread. It costs about half as much as the call alone, so the spread need not rise as far for it to break even. In return, its profit stops growing once the spread passes −4."
      examples={{ 'Open on the Chain screen': { ...onMarchMay(), draft: legs } }}
    >
      <p>
        These options are on a <Word of="spread" then=":" /> the price of one <Word of="future" />{' '}
        minus the price of another. Here it is March corn minus May corn, and it is negative because
        May costs more. Prices are in cents a bushel and <Word of="eighths" /> of a cent, so −8'4
        means −8½¢. One contract, or <Word of="lot" then="," /> is 5,000 bushels, so each cent is
        worth $50.
      </p>
      <p>
        Each option has a fixed level, called its <Word of="strike" then="." /> At{' '}
        <Word of="expiry" then="," /> a <Word of="call" /> pays the amount by which the spread is
        above the strike, and a <Word of="put" /> pays the amount by which it is below. The buyer
        pays a <Word of="premium" /> for the option, and cannot lose more than that.
      </p>
      <p>
        In a <Word of="bullCallSpread" then="," /> you buy one call and sell another with a higher
        strike. The premium that you receive pays for part of the call that you buy.
      </p>
    </LessonLayout>
  );
}
