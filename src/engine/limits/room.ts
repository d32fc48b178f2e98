import { firstPassing } from '../collections.ts';
import type { Contract } from '../contracts/contract.ts';
import { Decimal } from '../decimal.ts';
import { type Exposure, inFutures, netOf, scaled } from '../valuation/exposure.ts';
import { isOver, levelsOf, limitRows, type LimitRow, type LimitRules } from './headroom.ts';

export interface Room {
  readonly lots: number;
  /** The limit that one more lot would pass. */
  readonly binds: LimitRow;
}

/** A trade with room for more lots than this has almost no delta, and counts as unrestricted. */
const MOST_TRIED = 1e9;

/** The first number of lots past a limit, if each lot moves the net as the first does. */
function firstPastOnLine(before: readonly LimitRow[], afterOne: readonly LimitRow[]): number {
  const fits = before.map(({ net, limit }, index) => {
    const change = afterOne[index]?.net.minus(net).toNumber() ?? 0;
    return (limit.toNumber() - Math.sign(change) * net.toNumber()) / Math.abs(change);
  });
  return Math.max(0, Math.floor(Math.min(...fits))) + 1;
}

/**
 * The most lots that can be added to a book, or undefined if no limit ever binds. A limit that the
 * book is already over stops a trade only if the trade makes it worse, or passes it on the other side.
 */
export function roomFor(
  perLot: readonly Exposure[],
  book: readonly Exposure[],
  rules: LimitRules,
): Room | undefined {
  const touched = book.filter((held) =>
    perLot.some(({ contract }) => contract.commodity === held.contract.commodity),
  );
  const rowsAt = (lots: number) => limitRows([...touched, ...scaled(perLot, lots)], rules);
  const before = rowsAt(0);
  const isNewBreach = (row: LimitRow, index: number) => {
    const { headroom, net } = before[index] ?? row;
    return isOver(row) && (row.headroom.lt(headroom) || row.net.times(net).lt(0));
  };
  const passedAt = (lots: number) => rowsAt(lots).find(isNewBreach);

  // No month can hold more than its highest level, which bounds the search.
  const bounds = perLot.map((exposure) => {
    const held = before.find(({ contract }) => contract === exposure.contract)?.net.abs() ?? 0;
    const highest = Math.max(...Object.values(levelsOf(exposure.contract.commodity, rules)));
    return Decimal.mul(held, 2)
      .plus(highest + 1)
      .div(netOf(exposure).abs())
      .ceil()
      .toNumber();
  });
  const most = Math.min(MOST_TRIED, ...bounds);
  // Without an allowance, headroom falls in a straight line, so the search is seldom needed.
  const guess = Math.min(most, firstPastOnLine(before, rowsAt(1)));
  const isRight = passedAt(guess) && (guess === 1 || !passedAt(guess - 1));
  const tooMany = isRight ? guess : firstPassing(1, most, (lots) => !!passedAt(lots));
  const binds = passedAt(tooMany);
  return binds && { lots: tooMany - 1, binds };
}

/** How many futures of one month can be bought, and how many sold, within every limit. */
export function roomToTrade(contract: Contract, book: readonly Exposure[], rules: LimitRules) {
  const room = (side: number) =>
    roomFor([inFutures(contract, new Decimal(side))], book, rules)?.lots ?? 0;
  return { buy: room(1), sell: room(-1) };
}

/** The same for the all-months limit alone. */
export const roomInAllMonths = ({ net, limit }: LimitRow) => ({
  buy: Math.max(0, limit.minus(net).floor().toNumber()),
  sell: Math.max(0, limit.plus(net).floor().toNumber()),
});
