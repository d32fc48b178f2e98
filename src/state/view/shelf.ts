import type { Product } from '../../engine/contracts/products.ts';
import type { Quotation } from '../../engine/contracts/quotation.ts';
import type { Series } from '../../engine/contracts/series.ts';
import { readLink, writeLink } from '../link/link.ts';
import { NO_WORK, type View, type Work, workOf } from '../link/view.ts';

// The work on series that are not in view. It is saved for this tab alone, as links.

const keyOf = (series: Series) => `spreadboard:${series.id}`;

const inMemory = new Map<Series, string>();

/** A hedge's quantity is kept for each unit, as bushels of one grain can be bushels of another. */
const hedgeSizes = new Map<Quotation, number | undefined>();

export const lastHedgeSize = ({ quotation }: Product): number | undefined =>
  hedgeSizes.get(quotation);

export function shelve(view: View): void {
  hedgeSizes.set(view.series.product.quotation, view.hedgeSize);
  const link = writeLink({ ...view, whatIf: {}, otherDays: [] });
  inMemory.set(view.series, link);
  try {
    sessionStorage.setItem(keyOf(view.series), link);
  } catch {
    // With storage blocked, the shelf lasts until a reload.
  }
}

function storedLink(series: Series): string | null {
  try {
    return sessionStorage.getItem(keyOf(series));
  } catch {
    return null;
  }
}

export function shelvedWork(series: Series): Work {
  const link = inMemory.get(series) ?? storedLink(series);
  return link ? workOf(readLink(link, series.expiry).view) : NO_WORK;
}
