// What passing through the quotes gains over the fitted model alone. Only corn, soybeans and wheat
// are counted, because they share one tick and one size of lot.

import { addBusinessDays } from '../src/engine/calendar/business-days.ts';
import { chainFrom, modelled, percent } from './real-chains.ts';

const GRAINS = ['corn', 'soybeans', 'wheat'];
const TICK = 0.125;
const DOLLARS_PER_CENT = 50;
const ROUNDING = 1e-9;

const mean = (values) => values.reduce((total, value) => total + value, 0) / values.length;
const aboveCabinet = (chain) => chain.filter(({ price }) => price > 0);
const dollars = (amount) => `$${amount.toFixed(2)}`;

/** `score` is of one case under one of the two prices, `'price'` or `'fitted'`. */
function row({ work, cases, score, write, most }) {
  if (cases.length === 0) return [];
  const [through, fitted] = ['price', 'fitted'].map((figure) =>
    mean(cases.map((each) => score(each, figure))),
  );
  return {
    work: `${work}, of ${cases.length}`,
    measured: `${write(through)} (the fitted model alone: ${write(fitted)})`,
    target: `at most ${write(most)}`,
    holds: through <= most,
  };
}

/** The vertical spreads from each quote to the strikes on either side of it. */
function verticalsIn(market, chain) {
  const [lowest, second] = chainFrom(market, chain[0], []).rows;
  const step = second.strike.minus(lowest.strike);
  return aboveCabinet(chain).flatMap((quote) => {
    const strikes = [quote.strike.minus(step), quote.strike.plus(step)];
    return chainFrom(market, quote, chain, strikes).rows.map((next) => ({
      quote,
      next: next[quote.right],
      width: step.toNumber(),
      isQuoteDearer: next.strike.gt(quote.strike) === (quote.right === 'call'),
    }));
  });
}

/** A vertical spread is worth between nothing and the distance between its strikes. */
function isImpossible({ quote, next, width, isQuoteDearer }, figure) {
  const premium = TICK * Math.round(next[figure] / TICK);
  const value = isQuoteDearer ? quote.price - premium : premium - quote.price;
  return Math.max(-value, value - width) > TICK + ROUNDING;
}

/** Each quote in turn, priced from the other strikes' quotes of its day. */
const hiddenIn = (market, chain) =>
  aboveCabinet(chain).flatMap((quote) => {
    const others = chain.filter(({ strike }) => !strike.eq(quote.strike));
    return others.length > 0 ? modelled(market, [quote], others) : [];
  });

/** The next business day's premiums, priced from this day's quotes and that day's futures. */
function nextDayOf(market, chain, chains) {
  const [{ series, date }] = chain;
  const nextDate = addBusinessDays(date, 1);
  const next = chains.find(([quote]) => quote.series === series && quote.date === nextDate);
  return next ? modelled(market, aboveCabinet(next), chain) : [];
}

const missOf = (each, figure) => DOLLARS_PER_CENT * Math.abs(each[figure] - each.quote.price);

export function throughQuotesRows(market, allChains) {
  const chains = allChains.filter(([{ series }]) => GRAINS.includes(series.product.id));
  return [
    row({
      work: 'Spreads between a quote and the next strike that are impossible by over a tick',
      cases: chains.flatMap((chain) => verticalsIn(market, chain)),
      score: (vertical, figure) => Number(isImpossible(vertical, figure)),
      write: percent,
      most: 0.02,
    }),
    row({
      work: 'Mean miss of a hidden quote, a lot',
      cases: chains.flatMap((chain) => hiddenIn(market, chain)),
      score: missOf,
      write: dollars,
      most: 25,
    }),
    row({
      work: 'Mean miss of the next day’s premiums, a lot',
      cases: chains.flatMap((chain) => nextDayOf(market, chain, chains)),
      score: missOf,
      write: dollars,
      most: 30,
    }),
  ].flat();
}
