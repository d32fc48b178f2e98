import { formatDate } from '../../engine/calendar/date-names.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import type { Contract } from '../../engine/contracts/contract.ts';
import type { Close } from '../../engine/settlement/closes.ts';
import type { SupposedClose } from '../../engine/settlement/expiry-day.ts';
import { tableExport, type TableExport } from '../../state/derived/exports.ts';
import { announce } from '../../state/toasts.ts';
import { currentView, editView } from '../../state/view/view-store.ts';
import { dayKey } from '../../state/link/view.ts';
import type { Settling } from './use-settling.ts';

export function supposeCloses(supposed: readonly SupposedClose[], change = editView): void {
  const closes = new Map(currentView().closes);
  for (const { contract, date, price } of supposed) closes.set(dayKey(contract, date), price);
  change({ closes });
}

/** The close goes back to the data's. */
export function forgetClose(contract: Contract, date: IsoDate): void {
  const closes = new Map(currentView().closes);
  closes.delete(dayKey(contract, date));
  editView({ closes });
}

export function resetSuppositions(): void {
  const { closes, marks, exchangeRatio } = currentView();
  editView({ closes: new Map(), marks: new Map(), exchangeRatio: undefined });
  announce('Went back to the starting prices.', () => editView({ closes, marks, exchangeRatio }));
}

export function closeWords(close: Close | undefined): string {
  if (!close) return 'Needs a price';
  if (close.kind === 'supposed') return 'What-if';
  if (close.kind === 'settled') return close.source === 'typed' ? 'Typed' : 'Settlement';
  if (close.source === 'sample') return 'Sample price';
  return `${close.source === 'estimated' ? 'Estimated from' : 'Latest,'} ${formatDate(close.date)}`;
}

export const settlingExport = (name: string, { day, usesSample }: Settling): TableExport =>
  tableExport(`${name}-${day.date}`, {
    trade_date: day.snapshot.date,
    expiry: day.date,
    sample_prices: usesSample ? 'yes' : 'no',
  });
