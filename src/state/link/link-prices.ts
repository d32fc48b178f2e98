import { futuresOf } from '../../engine/contracts/instrument.ts';
import { type Market, marketOf } from '../../engine/market/market.ts';
import { overlaid } from '../../engine/market/overlay.ts';
import type { LinkedDay, View } from './view.ts';

type ViewPrices = Pick<View, 'prices' | 'otherDays'>;

/** The view's prices that are some day's own, which samples and estimates are not. */
export const daysInView = ({ prices, otherDays }: ViewPrices): LinkedDay[] => [
  ...otherDays,
  ...[...prices].flatMap(([contract, { price, source, date }]) =>
    source === 'typed' || source === 'linked' ? [{ contract, price, source, date }] : [],
  ),
];

/** The market as this view sees it. Nothing of the link's is saved. */
export function withLinkPrices(market: Market, view: ViewPrices): Market {
  const days = daysInView(view);
  const from = (source: LinkedDay['source']) =>
    marketOf(
      days
        .filter((day) => day.source === source)
        .map(({ contract, date, price }) => ({
          date,
          instrument: futuresOf(contract),
          settlement: { settle: price },
        })),
    );
  return overlaid(overlaid(market, from('linked'), 'linked'), from('typed'), 'typed');
}
