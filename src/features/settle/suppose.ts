import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import type { Contract } from '../../engine/contracts/contract.ts';
import { type Close, closeWords } from '../../engine/settlement/closes.ts';
import type { SupposedClose } from '../../engine/settlement/expiry-day.ts';
import { tableExport, type TableExport } from '../../state/derived/exports.ts';
import { writeSource } from '../../state/derived/notation.ts';
import { announce } from '../../state/toasts.ts';
import { currentView, editView } from '../../state/view/view-store.ts';
import { dayKey } from '../../state/link/view.ts';
import type { Settling } from './use-settling.ts';

export function supposeCloses(supposed: readonly SupposedClose[], change = editView): void {
  const closes = new Map(currentView().closes);
  for (const { contract, date, price } of supposed) closes.set(dayKey(contract, date), price);
  change({ closes });
}

/** Drops the supposed close, so that the stored price applies again. */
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

/** As `closeWords`, with the name of the source, such as USDA, from which the price was stored. */
export const closeSource = (close: Close): string =>
  close.source === 'imported' || close.source === 'linked'
    ? `${closeWords(close)} (${writeSource(close, close.date)})`
    : closeWords(close);

/** @param columns Any more that every row should have. */
export const settlingExport = (
  name: string,
  { day, usesSample }: Settling,
  columns: Readonly<Record<string, string>> = {},
): TableExport =>
  tableExport(`${name}-${day.date}`, {
    ...columns,
    trade_date: day.snapshot.date,
    expiry: day.date,
    sample_prices: usesSample ? 'yes' : 'no',
  });
