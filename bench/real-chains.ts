// A market's real premiums, and the chain that the library builds from some of them.

import { optionChain, underlyingOn } from 'spreadboard';
import { groupBy, memoizeWeakly } from '../src/engine/collections.ts';

/** Every quote of a calendar spread option before its expiry, by series and day. A cabinet's price is NaN. */
export function chainsIn(market) {
  const quotes = [...market.histories].flatMap(([key, { instrument, days }]) => {
    const { kind, series, right, strike } = instrument;
    if (kind !== 'spread-option' || series.first.commodity !== series.second.commodity) return [];
    return [...days].flatMap(([date, { settle }]) => {
      const above = underlyingOn(market, series.id, date)?.minus(strike).toNumber();
      if (above === undefined || !settle || date >= series.expiry) return [];
      // How far it is in the money; negative where it is out.
      const depth = right === 'call' ? above : -above;
      return [{ key, series, date, right, strike, price: Number(settle), depth }];
    });
  });
  return [...groupBy(quotes, ({ series, date }) => `${series.id} ${date}`).values()];
}

/** The premiums that a model is judged on. One in the money is mostly intrinsic value, and a cabinet says too little. */
export const outOfTheMoney = (chain) => chain.filter(({ depth, price }) => depth <= 0 && price > 0);

const futuresIn = memoizeWeakly((market) =>
  [...market.histories].filter(([, { instrument }]) => instrument.kind === 'futures'),
);

/** A series' chain on a date, from the futures and the `known` quotes alone. */
export function chainFrom(market, { series, date }, known, strikes) {
  const quotes = known.map(({ key, date: day }) => {
    const { instrument, days } = market.histories.get(key);
    return [key, { instrument, days: new Map([[day, days.get(day)]]) }];
  });
  const histories = new Map([...futuresIn(market), ...quotes]);
  return optionChain({ histories }, series.id, date, { strikes });
}

/** What that chain makes of each of one day's `quotes`: `{ quote, price, fitted }`. */
export function modelled(market, quotes, known) {
  if (quotes.length === 0) return [];
  const strikes = quotes.map(({ strike }) => strike);
  const { rows } = chainFrom(market, quotes[0], known, strikes);
  return quotes.map((quote, index) => ({ quote, ...rows[index][quote.right] }));
}

export const percent = (share) => `${(100 * share).toFixed(1)}%`;
