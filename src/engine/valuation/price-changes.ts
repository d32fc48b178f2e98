import { addDays, type IsoDate } from '../calendar/iso-date.ts';
import type { Contract } from '../contracts/contract.ts';
import type { Product } from '../contracts/products.ts';
import type { Series } from '../contracts/series.ts';
import type { Decimal } from '../decimal.ts';
import { type PriceRecord, suitsRecord } from '../market/price-record.ts';
import { provenanceOf } from '../market/provenance.ts';
import type { Snapshot } from './snapshot.ts';
import { seriesLevel, type SourcedLevel } from './sourced-level.ts';

export interface PriceChange {
  readonly amount: Decimal;
  /** Whether a price behind it, on either of the two days, is not that day's own. */
  readonly isEstimate: boolean;
}

/** The changes between the last two days on which a product has prices. */
export interface PriceChanges {
  readonly latest?: IsoDate;
  readonly previous?: IsoDate;
  readonly ofContract: (contract: Contract) => PriceChange | undefined;
  readonly ofSeries: (series: Series) => PriceChange | undefined;
}

const contractLevel = (day: Snapshot, contract: Contract): SourcedLevel => ({
  value: day.priceOf(contract).price,
  provenance: provenanceOf(day.priceOf(contract)),
});

export function priceChanges(
  snapshot: Snapshot,
  record: PriceRecord,
  product: Product,
): PriceChanges {
  const latest = record.lastDay(product, snapshot.date);
  const previous = latest && record.lastDay(product, addDays(latest, -1));

  function changeIn(levelOn: (day: Snapshot) => SourcedLevel): PriceChange | undefined {
    if (!previous) return undefined;
    const now = levelOn(snapshot);
    const before = levelOn(snapshot.onDay(previous));
    if (![now, before].every(({ provenance }) => suitsRecord(record, provenance))) return undefined;
    const isOfLatestDay = now.provenance.oldest === latest;
    // A price that merely stands from an earlier day has not been seen to change.
    if (!isOfLatestDay && !now.provenance.sources.has('estimated')) return undefined;
    return {
      amount: now.value.minus(before.value),
      isEstimate: !isOfLatestDay || before.provenance.oldest !== previous,
    };
  }

  return {
    latest,
    previous,
    ofContract: (contract) => changeIn((day) => contractLevel(day, contract)),
    ofSeries: (series) => changeIn((day) => seriesLevel(day, series)),
  };
}
