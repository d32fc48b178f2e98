import { formatDate } from '../../engine/calendar/date-names.ts';
import { contractInWords } from '../../engine/contracts/contract.ts';
import { LEGS } from '../../engine/contracts/series.ts';
import type { OutputCell, OutputTable } from '../../files/output/output-table.ts';
import { withColumns } from '../../files/output/output-table.ts';
import { announce } from '../toasts.ts';
import { useWriters, writeSource } from './notation.ts';
import { usePricing } from './snapshot.ts';
import { useAsOf, useNotation } from './terms.ts';

/** What an export menu needs. The writer of CSV loads only when it is first used. */
export interface TableExport {
  readonly fileName: string;
  readonly write: (table: OutputTable, format: 'csv' | 'tabbed') => Promise<string>;
  readonly announce: (message: string) => void;
}

export const tableExport = (
  fileName: string,
  columns: Readonly<Record<string, OutputCell>> = {},
): TableExport => ({
  fileName: fileName.replaceAll('/', '-'),
  announce,
  async write(table, format) {
    const { toCsv, toTabbed } = await import('../../files/output/delimited-text.ts');
    return (format === 'csv' ? toCsv : toTabbed)(withColumns(table, columns));
  },
});

/** For a table or chart of the series in view: every row says which prices it rests on. */
export function useSeriesExport(name: string): TableExport & { readonly caption: string } {
  const { legs, series, model } = usePricing();
  const { date } = useAsOf();
  const write = useWriters(series.product);
  const inEighths = useNotation() === 'eighths' && series.first.commodity.quotation.eighths;
  const columns = {
    series: series.id,
    trade_date: date,
    first_price: legs.first.price,
    first_source: legs.first.source,
    first_date: legs.first.date,
    second_price: legs.second.price,
    second_source: legs.second.source,
    second_date: legs.second.date,
    model: model.kind,
  };
  const prices = LEGS.map(
    (leg) =>
      `${contractInWords(series[leg])} at ${write.future(legs[leg].price)} (${writeSource(legs[leg], date)})`,
  );
  return {
    ...tableExport(`${name}-${series.id}-${date}`, columns),
    caption: `Trade date ${formatDate(date)}. Prices: ${prices.join(' and ')}. ${inEighths ? 'The digit after an apostrophe is eighths of a cent. ' : ''}Values before expiry are Spreadboard’s model estimates.`,
  };
}
