import type { Product } from '../../engine/contracts/products.ts';
import type { Quotation } from '../../engine/contracts/quotation.ts';
import type { Series } from '../../engine/contracts/series.ts';
import { readLink, writeLink } from '../link/link.ts';
import { NO_WORK, type View, type Work, workOf } from '../link/view.ts';
import { tabTexts } from '../storage/web-storage.ts';
import { showsClassWork } from './class-work.ts';

// Keeps the draft and other work of each series while the user looks at another. It is saved as
// links, for this tab only.

const keyOf = (series: Series) => `spreadboard:${series.id}`;

/**
 * A hedge's quantity is kept for each unit, so that it carries over from one grain to another but
 * not to oil or meal.
 */
const hedgeSizes = new Map<Quotation, number | undefined>();

export const lastHedgeSize = ({ quotation }: Product): number | undefined =>
  hedgeSizes.get(quotation);

export function keepWork(view: View): void {
  if (showsClassWork(view)) return;
  hedgeSizes.set(view.series.product.quotation, view.hedgeSize);
  tabTexts.write(keyOf(view.series), writeLink({ ...view, whatIf: {}, otherDays: [] }));
}

export function keptWork(series: Series): Work {
  const link = tabTexts.read(keyOf(series));
  return link ? workOf(readLink(link, series.expiry).view) : NO_WORK;
}
