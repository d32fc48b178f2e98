import { DAYS_PER_YEAR, daysBetween } from '../calendar/iso-date.ts';
import { firstPassing, groupBy, range } from '../collections.ts';
import type { Contract } from '../contracts/contract.ts';
import { isOption, lastTradingDay } from '../contracts/instrument.ts';
import { isRatio } from '../contracts/products.ts';
import type { Series } from '../contracts/series.ts';
import { underlyingTick } from '../contracts/underlying.ts';
import type { Decimal } from '../decimal.ts';
import { COMMODITY_ASSUMPTIONS } from '../market/assumptions.ts';
import type { Piecewise } from '../piecewise.ts';
import { deviationOf } from '../pricing/pricer.ts';
import { countLines, exposuresOf, type CountedLine } from './check-book.ts';
import type { DeltaDesk } from './deltas.ts';
import { scaled } from './exposure.ts';
import { isOver, limitRows, type LimitRow, type LimitRules } from './headroom.ts';

export interface Breach {
  readonly at: Decimal;
  readonly row: LimitRow;
}

/** How far one underlying can go, with all others still, before deltas put the book over. */
export interface BreakingMove {
  readonly of: Series | Contract;
  readonly now: Decimal;
  readonly down?: Breach;
  readonly up?: Breach;
}

/** Five standard deviations past the last strike, no delta changes any more. */
const DEVIATIONS_PAST = 5;
const SCAN_STEPS = 40;

function scaleOf(of: Series | Contract, lines: readonly CountedLine[], desk: DeltaDesk) {
  if ('product' in of) {
    const { underlying, pricer } = desk.pricing(of);
    const tick = underlyingTick(of.product);
    return { now: underlying, tick, deviation: deviationOf(pricer), positive: isRatio(of.product) };
  }
  const now = desk.futuresPrice(of).price;
  const days = lines.reduce(
    (most, { instrument }) =>
      Math.max(most, daysBetween(desk.sources.date, lastTradingDay(instrument))),
    0,
  );
  const share = COMMODITY_ASSUMPTIONS[of.commodity.id].vol * Math.sqrt(days / DAYS_PER_YEAR);
  return { now, tick: of.commodity.tick, deviation: share * now.toNumber(), positive: true };
}

/** For each underlying of the book's options. A limit that is already passed is left out. */
export function* breakingMoves(
  book: readonly CountedLine[],
  desk: DeltaDesk,
  rules: LimitRules,
): Piecewise<BreakingMove[]> {
  const whole = exposuresOf(book);
  const overNow = limitRows(whole, rules).map(isOver);
  const options = book.flatMap((line) =>
    isOption(line.instrument) ? [{ ...line, instrument: line.instrument }] : [],
  );
  const groups = groupBy(options, ({ instrument }) =>
    'series' in instrument ? instrument.series : instrument.contract,
  );

  const moves: BreakingMove[] = [];
  for (const [of, lines] of groups) {
    const { now, tick, deviation, positive } = scaleOf(of, lines, desk);
    const rest = [...whole, ...scaled(exposuresOf(lines), -1)];

    const search = (side: 1 | -1): Breach | undefined => {
      const levelAt = (ticks: number) => now.plus(tick.times(side * ticks));
      const passedAt = (ticks: number) => {
        const moved = countLines(lines, desk, { move: { of, to: levelAt(ticks).toNumber() } });
        return limitRows([...rest, ...exposuresOf(moved)], rules).find(
          (row, at) => isOver(row) && !overNow[at],
        );
      };
      const lastStrike = lines.reduce(
        (far, { instrument }) => Math.max(far, side * instrument.strike.minus(now).toNumber()),
        0,
      );
      const reach = Math.ceil((lastStrike + DEVIATIONS_PAST * deviation) / tick.toNumber()) + 1;
      const most = positive && side < 0 ? Math.min(reach, now.div(tick).toNumber() - 1) : reach;
      // A spread's delta rises and falls again, so scan for the first breach before closing in on it.
      const stops = range(0, SCAN_STEPS).map((step) => Math.round((most * step) / SCAN_STEPS));
      const found = stops.findIndex((ticks) => passedAt(ticks));
      if (found < 0) return undefined;
      const ticks = firstPassing(stops[found - 1] ?? 0, stops[found] ?? 0, (at) => !!passedAt(at));
      const row = passedAt(ticks);
      return row && { at: levelAt(ticks), row };
    };
    const down = search(-1);
    yield;
    moves.push({ of, now, down, up: search(1) });
    yield;
  }
  return moves;
}
