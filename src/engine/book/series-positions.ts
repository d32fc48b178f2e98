import { MINIS_PER_CONTRACT } from '../contracts/commodities.ts';
import type { Contract } from '../contracts/contract.ts';
import { futuresOf, type Instrument } from '../contracts/instrument.ts';
import { isRatio } from '../contracts/products.ts';
import type { Series } from '../contracts/series.ts';
import { sum, ZERO } from '../decimal.ts';
import { instrumentOf, isInSeries } from '../strategy/priced-draft.ts';
import type { NetPosition } from '../valuation/net-positions.ts';

/** Some of a position's lots, at their average price. */
function partOf(position: NetPosition, quantity: number): NetPosition {
  const { instrument, unpricedLots, cost } = position;
  return unpricedLots === 0
    ? { ...position, quantity, cost: cost.times(quantity).div(position.quantity) }
    : { instrument, quantity, unpricedLots: quantity, hasCost: false, cost: ZERO };
}

/** Several parts as one position, which has a cost only if every part has one. */
function joined(
  instrument: Instrument,
  quantity: number,
  parts: readonly NetPosition[],
): NetPosition {
  const hasCost = parts.every((part) => part.quantity === 0 || part.hasCost);
  return {
    instrument,
    quantity,
    unpricedLots: hasCost ? 0 : quantity,
    hasCost,
    cost: hasCost ? sum(parts.map(({ cost }) => cost)) : ZERO,
  };
}

const isFutureIn = ({ instrument }: NetPosition, contract: Contract): boolean =>
  instrument.kind === 'futures' && instrument.contract === contract;

const lotsPerContract = ({ instrument }: NetPosition): number =>
  instrument.kind === 'futures' && instrument.mini ? MINIS_PER_CONTRACT : 1;

/** A month's futures as whole contracts, with five minis counting as one, and the minis left over. */
export function wholeContracts(positions: readonly NetPosition[], contract: Contract) {
  const parts = positions
    .filter((position) => isFutureIn(position, contract))
    .map((position) => {
      const size = lotsPerContract(position);
      const contracts = Math.trunc(position.quantity / size);
      const odd = partOf(position, position.quantity - contracts * size);
      return { contracts, whole: partOf(position, contracts * size), odd };
    });
  const quantity = parts.reduce((lots, { contracts }) => lots + contracts, 0);
  const wholes = parts.map(({ whole }) => whole);
  return { whole: joined(futuresOf(contract), quantity, wholes), odd: parts.map(({ odd }) => odd) };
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
  const legs = [partOf(first, quantity), partOf(second, -quantity)];
  const spread = joined(instrumentOf(series), quantity, legs);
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
