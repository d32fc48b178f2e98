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
      exercise="Choose the bull call spread, in which you buy the −8 call and sell the −4 call. The pair costs about half as much as the −8 call alone, so March minus May need not rise as far for you to break even. In return, your profit stops growing once March minus May rises above −4¢."
      examples={{ 'Open on the Chain screen': { ...onMarchMay(), draft: legs } }}
    >
      <p>
        An option is a contract whose value depends on where a price ends on a set day, called{' '}
        <Word of="expiry" then="." /> The options in this lesson are on a{' '}
        <Word of="spread" then="," /> which is the price of one <Word of="future" /> minus the price
        of another. Here it is March corn minus May corn, and it is negative because May costs more.
      </p>
      <p>
        Prices are in cents a bushel and <Word of="eighths" /> of a cent, so 2'1 means 2⅛¢ and −8'4
        means −8½¢. One contract, or <Word of="lot" then="," /> is 5,000 bushels, so each cent is
        worth $50.
      </p>
      <p>
        There are two kinds of option. A <Word of="call" /> pays the amount by which the spread ends
        above a fixed level, called the <Word of="strike" then="." /> A <Word of="put" /> pays the
        amount by which the spread ends below the strike. An option is named by its strike, so “the
        −8 call” pays only if the spread ends above −8¢.
      </p>
      <p>
        What an option pays at expiry is its <Word of="payoff" then="." /> The buyer pays the seller
        a <Word of="premium" /> for the option, and cannot lose more than that. The buyer’s profit
        is the payoff minus the premium. The seller owes the payoff, so the seller’s profit is the
        premium minus the payoff.
      </p>
      <p>
        Traders also use the word spread for a pair of options. In a{' '}
        <Word of="bullCallSpread" then="," /> you buy one call and sell another with a higher
        strike. The premium that you receive pays for part of the call that you buy.
      </p>
    </LessonLayout>
  );
}
