import { groupBy } from '../../engine/collections.ts';
import { type Series, seriesMonths } from '../../engine/contracts/series.ts';
import type { CalendarEvent } from './icalendar.ts';

/** Each product has its own event on each day, so that its id does not depend on the other products in the file. */
export const expiryEvents = (series: readonly Series[]): CalendarEvent[] =>
  [...groupBy(series, ({ expiry }) => expiry)].flatMap(([date, expiring]) =>
    [...groupBy(expiring, ({ product }) => product)].map(([{ id, name }, own]) => ({
      id: `${date}-${id}`,
      date,
      summary: `Spread options expire: ${name}`,
      description: `${name}: ${own.map(seriesMonths).join(', ')}`,
    })),
  );
