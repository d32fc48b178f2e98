// Reads every stored price at once, for the Sources dialog and for backups.

import { useEffect } from 'react';
import { byText, getOrAdd, memoizeLatest } from '../../engine/collections.ts';
import type { SourceId } from '../../sources/table.ts';
import { useStorageStatus } from '../storage/storage-status.ts';
import { allParts, isReady, openParts, type Part, useParts } from './parts.ts';
import type { PricesBySource } from './prices-format.ts';

/** An option's months are in separate parts, whose names put them in order. */
export function joined(parts: readonly Part[]): PricesBySource {
  const bySource = new Map<SourceId, Record<string, string>>();
  const inOrder = parts.toSorted((a, b) => byText(a.document.key, b.document.key));
  for (const { source, document } of inOrder) {
    for (const [key, text] of Object.entries(document.value)) {
      const prices = getOrAdd(bySource, source.id, (): Record<string, string> => ({}));
      prices[key] = key in prices ? `${prices[key]}\n${text}` : text;
    }
  }
  return Object.fromEntries(bySource);
}

/**
 * If storage fails, this returns the prices that could be read, and the storage status reports the
 * failure.
 */
export async function readAllPrices(): Promise<PricesBySource> {
  await openParts(allParts());
  return joined(allParts());
}

/** Starts reading the parts. It returns true once they have been read, or once that has failed. */
export function useOpened(parts: readonly Part[]): boolean {
  const hasFailed = useStorageStatus(({ isUnopened }) => isUnopened);
  useEffect(() => void openParts(parts), [parts]);
  return hasFailed || parts.every(isReady);
}

const joinedLatest = memoizeLatest(joined);

/** It is undefined while the prices are being read. */
export function useAllPrices(): PricesBySource | undefined {
  const parts = useParts((state) => state.parts);
  return useOpened(parts) ? joinedLatest(parts) : undefined;
}
