import { usesSample } from '../../engine/market/provenance.ts';
import { tableExport, type TableExport } from '../../state/derived/exports.ts';
import { type BookFigures, shownBook } from './use-book-figures.ts';

/** Adds columns that say which prices the figures come from, and how many positions they leave out. */
export function figuresExport(name: string, figures: BookFigures): TableExport {
  const { date } = figures.day.snapshot;
  const { provenance, omitted } = shownBook(figures).value;
  return tableExport(`${name}-${date}`, {
    trade_date: date,
    with_draft: figures.withDraft ? 'yes' : 'no',
    sample_prices: usesSample(provenance) ? 'yes' : 'no',
    oldest_price: provenance.oldest,
    positions_left_out: omitted.length,
  });
}
