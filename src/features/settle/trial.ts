import type { Series } from '../../engine/contracts/series.ts';
import { underlyingOf } from '../../engine/contracts/underlying.ts';
import type { SupposedClose } from '../../engine/settlement/expiry-day.ts';
import { type ExpiryResult, expiryResult } from '../../engine/settlement/expiry-result.ts';
import { closesOfPair } from '../../engine/settlement/other-prices.ts';
import type { PricePair } from '../../files/market/price-pairs.ts';
import type { OutputTable } from '../../files/output/output-table.ts';
import type { TableExport } from '../../state/derived/exports.ts';
import type { Settling } from './use-settling.ts';

/** What the grid, the named scenarios and the pasted list each need to try other prices. */
export interface Trial {
  readonly settling: Settling;
  /** The series whose legs vary. */
  readonly series: Series;
  readonly target: TableExport;
}

/** The figures that the screen will show once these closes are supposed. */
export const resultWith = (
  { settling }: Trial,
  closes: readonly SupposedClose[],
): ExpiryResult | undefined => expiryResult(settling.portfolio, settling.day.supposing(closes));

export const closesAt = ({ settling, series }: Trial, prices: PricePair): SupposedClose[] =>
  closesOfPair(settling.day, series, prices);

export const resultAt = (trial: Trial, prices: PricePair): ExpiryResult | undefined =>
  resultWith(trial, closesAt(trial, prices));

export function pairsTable(trial: Trial, pairs: readonly PricePair[]): OutputTable {
  const { series } = trial;
  const { product } = series;
  const hasNames = pairs.some(({ name }) => name);
  const header = 'first_price second_price underlying value net series price_unit underlying_unit';
  return {
    header: [...(hasNames ? ['scenario'] : []), ...header.split(' ')],
    rows: pairs.map((prices) => {
      const result = resultAt(trial, prices);
      return [
        ...(hasNames ? [prices.name] : []),
        prices.first,
        prices.second,
        underlyingOf(product, prices),
        result?.value,
        result?.net,
        series.id,
        product.first.quotation.unit,
        product.quotation.unit,
      ];
    }),
  };
}
