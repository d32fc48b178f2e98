import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { futuresOf } from '../../engine/contracts/instrument.ts';
import type { Product } from '../../engine/contracts/products.ts';
import { type Market, marketOf } from '../../engine/market/market.ts';
import { overlaid } from '../../engine/market/overlay.ts';
import { type PriceRecord, recordFor, sampleRecord } from '../../engine/market/price-record.ts';
import { isAllSample, provenanceOf } from '../../engine/market/provenance.ts';
import type { LinkedDay, View } from './view.ts';

export type LinkPrices = Pick<View, 'prices' | 'otherDays'>;

/** The link's real prices, each with its day. Samples and estimates are left out. */
export const daysInView = ({ prices, otherDays }: LinkPrices): LinkedDay[] => [
  ...otherDays,
  ...[...prices].flatMap(([contract, { price, source, date }]) =>
    source === 'linked' ? [{ contract, price, date }] : [],
  ),
];

export const hasLinkPrices = ({ prices, otherDays }: LinkPrices): boolean =>
  prices.size + otherDays.length > 0;

export const NO_LINK_PRICES: LinkPrices = { prices: new Map(), otherDays: [] };

/** The saved prices with the link's laid over them. The link's prices are never saved. */
export function withLinkPrices(market: Market, view: LinkPrices): Market {
  const rows = daysInView(view).map(({ contract, date, price }) => ({
    date,
    instrument: futuresOf(contract),
    settlement: { settle: price },
  }));
  return overlaid(market, marketOf(rows), 'linked');
}

/** A link that has nothing but samples shows the sample's history too, as its sender saw it. */
export function recordInView(
  market: Market,
  date: IsoDate,
  product: Product,
  linkPrices: View['prices'],
): PriceRecord {
  const isLinkSample = isAllSample(provenanceOf(...linkPrices.values()));
  return isLinkSample ? sampleRecord(date) : recordFor(market, product, date);
}
