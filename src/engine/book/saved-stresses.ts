import { byText } from '../collections.ts';
import type { Commodity } from '../contracts/commodities.ts';
import { type Contract, contractInWords, parseContractId } from '../contracts/contract.ts';
import type { Position } from '../contracts/position.ts';
import { Decimal } from '../decimal.ts';
import { isLive } from '../market/day-prices.ts';
import { countOf, withSign } from '../notation/numbers.ts';
import { withSymbol } from '../notation/prices.ts';
import { underScenario } from '../valuation/scenario.ts';
import type { Snapshot } from '../valuation/snapshot.ts';
import { isSample } from './book-day.ts';
import { type CurveMove, curveScenario, type Horizon } from './curve-move.ts';
import { type Curve, heldMonths } from './held-months.ts';
import { frontMonth, monthsThrough, type Stress } from './stress.ts';

/** A `CurveMove` as it is saved, with its amounts as text. */
interface SavedMove extends Horizon {
  readonly commodity: string;
  readonly level: string;
  readonly spread: string;
}

/** A scenario that the user saved under a name, on the Book screen or on Settle. */
export interface NamedScenario {
  readonly name: string;
  /** By contract id. */
  readonly prices: Readonly<Record<string, string>>;
  /** The moves that gave those prices, if it was saved from the Book screen's grid. */
  readonly whatIf?: SavedMove;
}

/** `+15¢` or `−$3` */
export const writeMove = (move: Decimal, { quotation }: Commodity): string =>
  withSign(move.toNumber(), withSymbol(move.abs().toFixed(), quotation), { signed: true });

/** `March 2027 corn +30¢, each spread −4¢, 10 days later` */
export function describeMove([nearest]: Curve, move: CurveMove): string {
  const { commodity } = nearest;
  return [
    `${contractInWords(nearest)} ${writeMove(move.level, commodity)}`,
    `each spread ${writeMove(move.spread, commodity)}`,
    move.days > 0 && `${countOf(move.days, 'day')} later`,
    move.volScale !== 1 && `volatility × ${move.volScale}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** Saves both the moves, which Book applies on later days, and today's resulting prices, which Settle uses. */
export function namedScenario(
  name: string,
  snapshot: Snapshot,
  curve: Curve,
  move: CurveMove,
): NamedScenario {
  const scenario = curveScenario(snapshot, curve, move);
  const moved = underScenario(snapshot, scenario);
  const months = [...(scenario.moves?.keys() ?? [])].filter(
    (contract) => curve.includes(contract) || !isSample(snapshot, contract),
  );
  return {
    name,
    prices: Object.fromEntries(
      months.map((contract) => [contract.id, moved.priceOf(contract).price.toFixed()]),
    ),
    whatIf: {
      ...move,
      commodity: curve[0].commodity.id,
      level: move.level.toFixed(),
      spread: move.spread.toFixed(),
    },
  };
}

/** The month that makes the scenario's price move: the saved one while it trades, and then the front month. */
function levelMonth(snapshot: Snapshot, { prices }: NamedScenario, commodity: Commodity): Contract {
  const [saved] = Object.keys(prices)
    .map(parseContractId)
    .flatMap((contract) => (contract.ok ? [contract.value] : []))
    .sort((a, b) => byText(a.month, b.month));
  const stands = saved?.commodity === commodity && isLive(saved, snapshot.date);
  return stands ? saved : frontMonth(snapshot, commodity);
}

function stressOfMove(snapshot: Snapshot, saved: NamedScenario, whatIf: SavedMove, curve: Curve) {
  const move = { ...whatIf, level: new Decimal(whatIf.level), spread: new Decimal(whatIf.spread) };
  const month = levelMonth(snapshot, saved, curve[0].commodity);
  // The book may now start before or after that month, with spreads between the two that move too.
  const spreadsBefore =
    monthsThrough(curve[0], month).slice(1).length - monthsThrough(month, curve[0]).slice(1).length;
  const level = move.level.plus(move.spread.times(spreadsBefore));
  return {
    name: saved.name,
    method: `${describeMove([month], move)}.`,
    scenario: curveScenario(snapshot, curve, { ...move, level }),
  };
}

function stressOfPrices({ name, prices }: NamedScenario, held: readonly Contract[]) {
  const given = new Map(
    held.flatMap((contract) => {
      const price = prices[contract.id];
      return price === undefined ? [] : [[contract, new Decimal(price)] as const];
    }),
  );
  if (given.size === 0) return undefined;
  const moved = new Set([...given.keys()].map(({ commodity }) => commodity));
  const unnamed = held.filter((contract) => moved.has(contract.commodity) && !given.has(contract));
  return {
    name,
    method:
      'The prices that you saved on the Settle screen replace today’s prices. No time passes.',
    scenario: { prices: given },
    gap:
      unnamed.length > 0
        ? `The scenario has no price for these months, so they do not move: ${unnamed.map(({ id }) => id).join(', ')}.`
        : undefined,
  };
}

/** Undefined for a scenario that moves nothing that these positions depend on. */
export function savedStress(
  saved: NamedScenario,
  snapshot: Snapshot,
  positions: readonly Pick<Position, 'instrument'>[],
): Stress | undefined {
  const curves = [...heldMonths(positions, snapshot.date).values()];
  const { whatIf } = saved;
  if (!whatIf) return stressOfPrices(saved, curves.flat());
  const curve = curves.find(([{ commodity }]) => commodity.id === whatIf.commodity);
  return curve && stressOfMove(snapshot, saved, whatIf, curve);
}
