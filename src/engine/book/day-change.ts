import { type Decimal, ZERO } from '../decimal.ts';
import { combined, type Provenance } from '../market/provenance.ts';
import { type NetPosition, netPosition } from '../valuation/net-positions.ts';
import type { BookDay, LotValue } from './book-day.ts';
import type { BookPosition } from './book-positions.ts';
import type { Trade } from './ledger.ts';

/** What a position has done since the earlier day. */
export interface Activity {
  /** The net lots that were open on the earlier day. */
  readonly carried: number;
  /** The trades since then, with those that an expiry made. */
  readonly recent: readonly Trade[];
}

export interface DayChange extends Activity {
  /** Today's profit less the earlier day's, in dollars and not yet rounded. */
  readonly amount: Decimal;
  /** The net of the recent trades. */
  readonly traded: NetPosition;
  readonly earlier?: LotValue;
  /** Where the marks of both days come from. */
  readonly provenance: Provenance;
}

export function activityOf({ since }: BookDay, { trades, quantity }: BookPosition): Activity {
  // An expiry's trades come after that day's close, so those of the earlier day are recent too.
  const recent = trades.filter(
    ({ traded, entry }) => traded && (traded > since || (traded === since && !entry)),
  );
  return { recent, carried: recent.reduce((lots, trade) => lots - trade.quantity, quantity) };
}

/**
 * What the open lots are worth, less what the carried lots were worth and what has been paid since.
 * A new trade thus counts from its own price. One without a price counts from today's mark.
 */
export function dayChange(day: BookDay, position: BookPosition): DayChange | undefined {
  const { instrument, quantity } = position;
  if (!day.isPriced(instrument)) return undefined;
  const { carried, recent } = activityOf(day, position);
  const traded = netPosition(instrument, recent);
  const marked = quantity - traded.unpricedLots;

  const lot = day.lotOf(instrument);
  const now = typeof lot === 'string' ? undefined : lot;
  const earlier = carried === 0 ? undefined : day.earlierLotOf(instrument);
  if ((marked !== 0 && !now) || (carried !== 0 && !earlier)) return undefined;
  const worth = (value: LotValue | undefined, lots: number) => value?.dollars.times(lots) ?? ZERO;
  return {
    carried,
    recent,
    traded,
    earlier,
    amount: worth(now, marked).minus(worth(earlier, carried)).minus(traded.cost),
    provenance: combined(
      [marked === 0 ? undefined : now, earlier].flatMap((value) => value?.mark.provenance ?? []),
    ),
  };
}
