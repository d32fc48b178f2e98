import { countLines, exposuresOf, linesOf } from '../limits/check-book.ts';
import { DeltaDesk } from '../limits/deltas.ts';
import { limitRows } from '../limits/headroom.ts';
import { EMPTY_MARKET } from '../market/market.ts';

export const held = (quantity, instrument, extra) => ({
  account: '',
  instrument,
  quantity,
  ...extra,
});

export const deskOn = (date, market = EMPTY_MARKET, inputs = {}) =>
  new DeltaDesk({ market, date, pinned: new Map() }, 0, () => inputs);

export const exposures = (positions, desk) => exposuresOf(countLines(linesOf(positions), desk));

/** `[net, limit, headroom]` by contract, or by commodity for all months. */
export const figures = (positions, rules, desk = deskOn(rules.date)) =>
  Object.fromEntries(
    limitRows(exposures(positions, desk), rules).map(
      ({ contract, commodity, net, limit, headroom }) => [
        contract?.id ?? commodity.id,
        [net, limit, headroom].map(Number),
      ],
    ),
  );
