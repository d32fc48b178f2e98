import { expose } from 'comlink';
import { groupBy } from '../../engine/collections.ts';
import { combineReadings } from '../../files/market/combine-readings.ts';
import type { MarketHints } from '../../files/market/market-columns.ts';
import { type MarketReading, readMarketFile } from '../../files/market/read-market-file.ts';
import type { PositionHints } from '../../files/positions/position-columns.ts';
import {
  type PositionsReading,
  readPositionsFile,
} from '../../files/positions/read-positions-file.ts';
import type { OnProgress, Problem } from '../../files/grid/report.ts';
import { type InputFile, MOST_BYTES } from '../../files/grid/table.ts';
import { FILES } from '../../sources/files/source.ts';
import { type SourceId, SOURCES } from '../../sources/table.ts';
import { type PackedPosition, packPosition } from '../book/packed-position.ts';
import { packMarket } from '../prices/packed-market.ts';
import type { PricesBySource } from '../prices/prices-format.ts';

export interface Source<Hints> {
  readonly file: File;
  readonly hints: Hints;
}

/** How one file was read, with the number of its prices or positions in their place. */
export type MarketFilePreview = Omit<MarketReading, 'rows'> & {
  readonly count: number;
  readonly sourceId: SourceId;
};
export type PositionsFilePreview = Omit<PositionsReading, 'positions'> & { readonly count: number };

export interface MarketPreview {
  readonly files: readonly MarketFilePreview[];
  readonly prices: PricesBySource;
  readonly conflicts: readonly Problem[];
}

interface PositionsPreview {
  readonly files: readonly PositionsFilePreview[];
  readonly positions: readonly PackedPosition[];
}

async function readEach<Hints, Reading>(
  sources: readonly Source<Hints>[],
  read: (file: InputFile, hints: Hints, onProgress: OnProgress) => Promise<Reading>,
  onProgress?: OnProgress,
): Promise<Reading[]> {
  const readings: Reading[] = [];
  for (const [index, { file, hints }] of sources.entries()) {
    // Reading one byte past the limit is enough to refuse the file, so a huge file is never loaded
    // whole.
    const bytes = new Uint8Array(await file.slice(0, MOST_BYTES + 1).arrayBuffer());
    readings.push(
      await read({ name: file.name, bytes }, hints, (share) =>
        onProgress?.((index + share) / sources.length),
      ),
    );
  }
  return readings;
}

/** A source's own publication belongs to that source, however it reached the page. */
const sourceOf = (reading: MarketReading): SourceId =>
  (SOURCES.find(({ publication }) => publication?.isRecognised(reading)) ?? FILES).id;

const reader = {
  async market(
    sources: readonly Source<MarketHints>[],
    onProgress?: OnProgress,
  ): Promise<MarketPreview> {
    const readings = await readEach(sources, readMarketFile, onProgress);
    const bySource = [...groupBy(readings, sourceOf)].map(([id, own]) => ({
      id,
      ...combineReadings(own),
    }));
    return {
      files: readings.map((reading) => {
        const { rows, ...rest } = reading;
        return { ...rest, count: rows.length, sourceId: sourceOf(reading) };
      }),
      prices: Object.fromEntries(bySource.map(({ id, market }) => [id, packMarket(market)])),
      conflicts: bySource.flatMap(({ conflicts }) => conflicts),
    };
  },

  async positions(
    sources: readonly Source<PositionHints>[],
    onProgress?: OnProgress,
  ): Promise<PositionsPreview> {
    const readings = await readEach(sources, readPositionsFile, onProgress);
    return {
      files: readings.map(({ positions, ...rest }) => ({ ...rest, count: positions.length })),
      positions: readings.flatMap(({ positions }) => positions.map(packPosition)),
    };
  },
};

export type Reader = typeof reader;

expose(reader);
