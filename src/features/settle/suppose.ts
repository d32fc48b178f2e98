import { formatDate } from '../../engine/calendar/date-names.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import type { Contract } from '../../engine/contracts/contract.ts';
import { LEGS, type Series } from '../../engine/contracts/series.ts';
import type { Pair } from '../../engine/contracts/underlying.ts';
import { Decimal } from '../../engine/decimal.ts';
import type { Close } from '../../engine/settlement/closes.ts';
import { tableExport, type TableExport } from '../../state/derived/exports.ts';
import { announce } from '../../state/toasts.ts';
import { currentView, editView } from '../../state/view/view-store.ts';
import { dayKey } from '../../state/view/view.ts';
import type { Evening } from './use-evening.ts';

/** Sets prices for a day. One that is left undefined goes back to the data's. */
export function supposeCloses(
  date: IsoDate,
  prices: readonly (readonly [Contract, Decimal | undefined])[],
  change = editView,
): void {
  const closes = new Map(currentView().closes);
  for (const [contract, price] of prices) {
    if (price) closes.set(dayKey(contract, date), price);
    else closes.delete(dayKey(contract, date));
  }
  change({ closes });
}

/** On the day whose prices count, which a disruption may have put after expiry. */
export const supposePair = (evening: Evening, series: Series, prices: Pair<Decimal>): void =>
  supposeCloses(
    evening.fixingOf(series).date,
    LEGS.map((leg) => [series[leg], prices[leg]]),
  );

export function resetSuppositions(): void {
  const { closes, marks, exchangeRatio } = currentView();
  editView({ closes: new Map(), marks: new Map(), exchangeRatio: undefined });
  announce('Went back to the starting prices.', () => editView({ closes, marks, exchangeRatio }));
}

export const contractsIn = ({ series }: Evening): Contract[] => [
  ...new Set(series.flatMap(({ first, second }) => [first, second])),
];

export function closeWords(close: Close | undefined): string {
  if (!close?.from) return close ? 'What-if' : 'Needs a price';
  if (close.from.source === 'sample') return 'Sample price';
  if (close.kind === 'latest') return `Latest, ${formatDate(close.from.date)}`;
  return close.from.source === 'typed' ? 'Typed' : 'Settlement';
}

export const eveningExport = (
  name: string,
  { expiry, usesSample }: Evening,
  date: IsoDate,
): TableExport =>
  tableExport(`${name}-${expiry}`, {
    trade_date: date,
    expiry,
    sample_prices: usesSample ? 'yes' : 'no',
  });
