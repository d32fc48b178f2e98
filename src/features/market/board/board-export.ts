import { isAllSample } from '../../../engine/market/provenance.ts';
import type { PriceChanges } from '../../../engine/valuation/price-changes.ts';
import type { BoardRow } from '../../../engine/valuation/spread-board.ts';
import type { OutputCell, OutputTable } from '../../../files/output/output-table.ts';

const rounded = (value?: number) => (value === undefined ? undefined : Number(value.toFixed(4)));

export function boardTable(rows: readonly BoardRow[], changes: PriceChanges): OutputTable {
  const columns: Record<string, (row: BoardRow) => OutputCell> = {
    series: ({ series }) => series.id,
    unit: ({ series }) => series.product.quotation.unit,
    price: ({ underlying }) => underlying,
    source: ({ underlying, provenance }) => underlying && [...provenance.sources].join(' and '),
    price_date: ({ underlying, provenance }) =>
      underlying && !isAllSample(provenance) ? provenance.oldest : undefined,
    change: ({ series }) => changes.ofSeries(series)?.amount,
    change_from: ({ series }) => changes.ofSeries(series) && changes.previous,
    change_is_estimate({ series }) {
      const change = changes.ofSeries(series);
      return change && (change.isEstimate ? 'yes' : 'no');
    },
    full_carry: ({ carry }) => carry?.amount.toDecimalPlaces(4),
    share_of_full_carry: ({ carry }) => rounded(carry?.share),
    earlier_years: ({ earlier }) => earlier.length,
    above_years: ({ rank }) => rank?.above,
    earlier_low: ({ quartiles }) => quartiles?.lowest,
    earlier_median: ({ quartiles }) => quartiles?.median,
    earlier_high: ({ quartiles }) => quartiles?.highest,
    implied_vol: ({ options }) => rounded(options?.impliedVol),
    realised_vol: ({ options }) => rounded(options?.realisedVol),
    open_interest: ({ options }) => options?.openInterest,
    days_to_expiry: ({ daysLeft }) => daysLeft,
  };
  return {
    header: Object.keys(columns),
    rows: rows.map((row) => Object.values(columns).map((cellOf) => cellOf(row))),
  };
}
