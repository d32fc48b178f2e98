import { futuresDates } from '../calendar/futures-dates.ts';
import type { IsoDate } from '../calendar/iso-date.ts';
import { Decimal } from '../decimal.ts';
import { countLines, exposuresOf, type Line } from '../limits/check-book.ts';
import type { DeltaDesk } from '../limits/deltas.ts';
import { type Exposure, inFutures, netted } from '../limits/exposure.ts';
import { type LimitRow, limitRows, type LimitRules } from '../limits/headroom.ts';
import { linesHeldAfter } from '../limits/held-after.ts';
import type { Outcome } from './exercise.ts';

export interface Aftermath {
  /** What exercise booked, net in each month. */
  readonly booked: readonly Exposure[];
  /** The limits of the commodities booked: on expiry evening, and once the first leg is spot. */
  readonly checks: readonly { readonly date: IsoDate; readonly rows: readonly LimitRow[] }[];
}

/** The futures that one expiry leaves, together with the `rest` of what is held. */
export function aftermathOf(
  outcomes: readonly Outcome[],
  rest: readonly Line[],
  desk: DeltaDesk,
  rules: LimitRules,
): Aftermath {
  const bookings = outcomes.flatMap((outcome) => outcome.bookings);
  const booked = netted(
    bookings.map(({ contract, quantity }) => inFutures(contract, new Decimal(quantity))),
  );
  const series = outcomes[0]?.position.instrument.series;
  if (!series || booked.length === 0) return { booked, checks: [] };

  const checks = [series.expiry, futuresDates(series.first.month).spotFrom].map((date) => {
    const held = linesHeldAfter(rest, desk, date);
    const rows = limitRows([...booked, ...exposuresOf(countLines(held, desk, { date }))], {
      ...rules,
      date,
    });
    return {
      date,
      rows: rows.filter((row) =>
        booked.some(({ contract }) => contract.commodity === row.commodity),
      ),
    };
  });
  return { booked, checks };
}
