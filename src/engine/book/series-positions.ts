import { groupBy } from '../collections.ts';
import { MINIS_PER_CONTRACT } from '../contracts/commodities.ts';
import type { Contract } from '../contracts/contract.ts';
import { futuresOf, keyOf } from '../contracts/instrument.ts';
import type { Right } from '../contracts/option.ts';
import type { Position } from '../contracts/position.ts';
import { isRatio } from '../contracts/products.ts';
import { LEGS, type Series } from '../contracts/series.ts';
import { sum, ZERO } from '../decimal.ts';
import type { Holding } from '../strategy/payoff.ts';
import { instrumentOf, isInSeries } from '../strategy/priced-draft.ts';
import type { NetPosition } from '../valuation/net-positions.ts';
import type { BookPosition } from './book-positions.ts';

/** Some of a position's lots, at their average price. */
function partOf(position: NetPosition, quantity: number): NetPosition {
  const { instrument, unpricedLots, cost } = position;
  return unpricedLots === 0
    ? { ...position, quantity, cost: cost.times(quantity).div(position.quantity) }
    : { instrument, quantity, unpricedLots: quantity, hasCost: false, cost: ZERO };
}

const isFutureIn = ({ instrument }: NetPosition, contract: Contract): boolean =>
  instrument.kind === 'futures' && instrument.contract === contract;

const lotsPerContract = ({ instrument }: NetPosition): number =>
  instrument.kind === 'futures' && instrument.mini ? MINIS_PER_CONTRACT : 1;

/** A month's futures as whole contracts, with five minis counting as one, and the minis left over. */
function wholeContracts(positions: readonly NetPosition[], contract: Contract) {
  const parts = positions
    .filter((position) => isFutureIn(position, contract))
    .map((position) => {
      const size = lotsPerContract(position);
      const contracts = Math.trunc(position.quantity / size);
      const odd = partOf(position, position.quantity - contracts * size);
      return { contracts, whole: partOf(position, contracts * size), odd };
    });
  const quantity = parts.reduce((lots, { contracts }) => lots + contracts, 0);
  const hasCost = parts.every(({ contracts, whole }) => contracts === 0 || whole.hasCost);
  const whole: NetPosition = {
    instrument: futuresOf(contract),
    quantity,
    unpricedLots: hasCost ? 0 : quantity,
    hasCost,
    cost: hasCost ? sum(parts.map((part) => part.whole.cost)) : ZERO,
  };
  return { whole, odd: parts.map(({ odd }) => odd) };
}

/**
 * Splits a book into the positions whose value depends on one series' spread alone, and the rest. The
 * book holds a futures spread as its two legs, so opposite lots of the two months are paired up again.
 */
export function seriesPositions(
  positions: readonly NetPosition[],
  series: Series,
): { inSeries: NetPosition[]; others: NetPosition[] } {
  // Accounts that hold opposite lots leave a position of none.
  const held = positions.filter(({ quantity }) => quantity !== 0);
  const inSeries = held.filter((position) => isInSeries(position, series));
  const others = held.filter((position) => !isInSeries(position, series));
  const { whole: first, odd: oddInFirst } = wholeContracts(others, series.first);
  const { whole: second, odd: oddInSecond } = wholeContracts(others, series.second);
  if (first.quantity * second.quantity >= 0 || isRatio(series.product)) return { inSeries, others };

  const quantity =
    Math.sign(first.quantity) * Math.min(Math.abs(first.quantity), Math.abs(second.quantity));
  const legs = [partOf(first, quantity), partOf(second, -quantity)] as const;
  const hasCost = legs.every((leg) => leg.hasCost);
  const spread = {
    instrument: instrumentOf(series),
    quantity,
    unpricedLots: hasCost ? 0 : quantity,
    hasCost,
    cost: hasCost ? legs[0].cost.plus(legs[1].cost) : ZERO,
  };
  const unpaired = [
    partOf(first, first.quantity - quantity),
    partOf(second, second.quantity + quantity),
    ...oddInFirst,
    ...oddInSecond,
  ].filter((leg) => leg.quantity !== 0);
  const elsewhere = others.filter(
    (each) => !isFutureIn(each, series.first) && !isFutureIn(each, series.second),
  );
  return { inSeries: [...inSeries, spread], others: [...unpaired, ...elsewhere] };
}

/**
 * Whether futures in one of a series' months, which its payoff leaves out, would gain at least as fast
 * as the holdings lose, in each direction in which the holdings' loss has no limit.
 */
export function isOffsetByFutures(
  series: Series,
  holdings: readonly Holding[],
  others: readonly NetPosition[],
): boolean {
  if (isRatio(series.product)) return false;
  const [first = 0, second = 0] = LEGS.map(
    (leg) => wholeContracts(others, series[leg]).whole.quantity,
  );
  const lotsOf = (right?: Right) =>
    holdings.reduce(
      (lots, { option, quantity }) => lots + (option?.right === right ? quantity : 0),
      0,
    );
  // How many lots of the spread the holdings amount to, far above and far below their strikes.
  const above = lotsOf() + lotsOf('call');
  const below = lotsOf() - lotsOf('put');
  const futures = first - second;
  return (above >= 0 || above + futures >= 0) && (below <= 0 || below + futures <= 0);
}

/** The accounts that hold lots which these trades would close, the one with the most lots first. */
export function accountsClosedBy(
  trades: readonly Position[],
  positions: readonly BookPosition[],
): string[] {
  // The book holds a futures spread as its legs, of which the first is on the spread's own side.
  const keysOf = ({ instrument }: Position) => [
    keyOf(instrument),
    ...(instrument.kind === 'futures-spread' ? [keyOf(futuresOf(instrument.series.first))] : []),
  ];
  const closed = trades.flatMap((trade) =>
    positions
      .filter(({ instrument }) => keysOf(trade).includes(keyOf(instrument)))
      .flatMap(({ openLots }) => openLots.filter(({ quantity }) => quantity * trade.quantity < 0)),
  );
  const sizeOf = (lots: readonly Position[]) =>
    lots.reduce((size, { quantity }) => size + Math.abs(quantity), 0);
  return [...groupBy(closed, ({ account }) => account)]
    .sort(([, a], [, b]) => sizeOf(b) - sizeOf(a))
    .map(([account]) => account);
}
