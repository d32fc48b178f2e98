// The other prices that the user has given. The screen's tables and the workbook both read them here.

import { useMemo } from 'react';
import { create } from 'zustand';
import type { Contract } from '../../engine/contracts/contract.ts';
import type { Series } from '../../engine/contracts/series.ts';
import { Decimal } from '../../engine/decimal.ts';
import type { ExpiryDay } from '../../engine/settlement/expiry-day.ts';
import { type PricePairs, readPricePairs } from '../../files/market/price-pairs.ts';
import { useLibrary } from '../../state/library/library-store.ts';

/** It is kept outside the panel, so that the list outlasts a look at another screen. */
export const usePastedText = create(() => '');

export function usePastedPairs(series: Series | undefined): PricePairs {
  const text = usePastedText();
  return useMemo(
    () => (series ? readPricePairs(text, series) : { pairs: [], problems: [] }),
    [text, series],
  );
}

/** The saved scenarios that have a price for each of the day's legs, and the number that do not. */
export function useSavedScenarios({ legs }: ExpiryDay) {
  const all = useLibrary('scenarios');
  const fitting = all
    .filter(({ prices }) => legs.every(({ id }) => id in prices))
    .map((saved) => ({
      saved,
      name: saved.name,
      priceOf: ({ id }: Contract) => {
        const text = saved.prices[id];
        return text === undefined ? undefined : new Decimal(text);
      },
    }));
  return { fitting, others: all.length - fitting.length };
}
