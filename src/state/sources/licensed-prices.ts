import { priceOn } from '../../engine/market/market.ts';
import { SOURCES } from '../../sources/table.ts';
import { daysInView } from '../link/link-prices.ts';
import type { View } from '../link/view.ts';
import { readStoredSince } from '../prices/source-prices.ts';

/** The sources whose prices may not be passed on. */
export const LICENSED_SOURCES = SOURCES.filter(({ isLicensed }) => isLicensed);

/** A saved link does not say where its prices came from, so they are compared with the stored ones. */
export async function holdsLicensedPrices(view: View): Promise<boolean> {
  const days = daysInView(view);
  const [earliest] = days.map(({ date }) => date).sort();
  if (!earliest) return false;
  const stored = await Promise.all(LICENSED_SOURCES.map(({ id }) => readStoredSince(id, earliest)));
  return stored.some(({ market }) =>
    days.some(({ contract, date, price }) => priceOn(market, contract, date)?.eq(price)),
  );
}
