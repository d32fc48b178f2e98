import { formatDay } from '../../engine/calendar/date-names.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { inWorker } from '../reading/in-worker.ts';
import { announce } from '../toasts.ts';
import { currentTradeDate } from '../today.ts';
import { storePrices } from '../prices/market-edits.ts';
import { marketDocument } from '../prices/market-store.ts';
import {
  changedBy,
  extentOf,
  merged,
  type PackedMarket,
  rowCount,
  sameIn,
  without,
} from '../prices/packed-market.ts';
import { fetchUsdaReport } from '../prices/usda-fetch.ts';
import { creditToUsda, usdaDocument } from '../prices/usda-store.ts';

/** The last day on which any of the instruments has a price. */
export const lastDayIn = (prices: PackedMarket): IsoDate | undefined =>
  Object.values(prices)
    .map((text) => extentOf(text).to)
    .sort()
    .at(-1);

/**
 * Stores a report's prices without a preview, so it adds to the user's prices and never replaces
 * them. Only a price that USDA itself has revised gives way.
 */
export function addUsdaPrices(prices: PackedMarket, today: IsoDate): void {
  const day = lastDayIn(prices);
  if (!day) return;
  const own = marketDocument.value;
  const revised = changedBy(prices, sameIn(own, usdaDocument.value.published));
  const fresh = merged(without(prices, own), revised);
  const count = rowCount(fresh);
  const age = day < today ? ' It is not today’s.' : '';
  creditToUsda(prices);
  if (count > 0) {
    storePrices(
      fresh,
      `Added ${countOf(count, 'price')} from USDA’s report of ${formatDay(day)}.${age}`,
    );
  } else if (day < today) announce(`USDA’s latest report is still that of ${formatDay(day)}.`);
}

/** Fetches the report and stores what is new in it. Gives what went wrong, in sentences. */
export async function checkUsda(signal: AbortSignal): Promise<string[]> {
  const fetched = await fetchUsdaReport(signal);
  if (fetched.kind === 'failed') return [fetched.cause];
  if (fetched.kind === 'static-host') return ['Only the spreadboard command can fetch it.'];
  const sources = [{ file: fetched.file, hints: {} }];
  const { files, usdaPrices } = await inWorker((reader) => reader.market(sources), signal);
  addUsdaPrices(usdaPrices, currentTradeDate());
  return files
    .flatMap(({ problems }) => problems)
    .flatMap(({ severity, message }) => (severity === 'error' ? [message] : []));
}
