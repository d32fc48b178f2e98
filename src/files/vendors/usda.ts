import type { CommodityId } from '../../engine/contracts/commodities.ts';

/** USDA's daily report 3147, “Louisiana and Texas Export Bids”, opens with futures settlements. */
export const REPORT_URL = 'https://www.ams.usda.gov/mnreports/ams_3147.pdf';

/** Our futures that it has, by the names of their rows. */
export const REPORT_ROWS: ReadonlyMap<string, CommodityId> = new Map([
  ['CBOT Corn', 'corn'],
  ['CBOT Soybeans', 'soybeans'],
  ['CBOT Wheat', 'wheat'],
  ['KCBT Wheat', 'kc-wheat'],
]);

export const isInReport = (commodity: CommodityId): boolean =>
  [...REPORT_ROWS.values()].includes(commodity);
