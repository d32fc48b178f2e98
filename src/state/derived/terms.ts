import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { memoizeLatest } from '../../engine/collections.ts';
import type { Commodity } from '../../engine/contracts/commodities.ts';
import type { AsOf, EditionId } from '../../engine/contracts/editions.ts';
import type { Series } from '../../engine/contracts/series.ts';
import type { Decimal } from '../../engine/decimal.ts';
import type { LimitOverrides, LimitRules } from '../../engine/limits/headroom.ts';
import { storageRateFor } from '../../engine/market/storage-rates.ts';
import type { Notation } from '../../engine/notation/prices.ts';
import { setCommodityAmount } from '../settings/settings-edits.ts';
import type { Settings } from '../settings/settings-format.ts';
import { changeSettings, useSetting } from '../settings/settings-store.ts';
import { editView, useView } from '../view/view-store.ts';

// The settings that figures depend on. A link's values are used until the user changes the setting.

/** Undefined where the trade date's rate applies. */
export function useOwnRate(): number | undefined {
  const own = useSetting('rate');
  return useView(({ rate, usualRate }) => rate ?? own ?? usualRate);
}

export function useFee(): Decimal {
  const own = useSetting('fee');
  return useView(({ fee }) => fee) ?? own;
}

type Storage = Settings['storage'];

/**
 * If a link's storage rate equals the exchange's rate for its series, the sender had entered no
 * rate of their own.
 */
const storageFor = memoizeLatest((own: Storage, series: Series, linked?: Decimal): Storage => {
  if (!linked) return own;
  const isOnRecord = linked.eq(storageRateFor(series).value);
  return { ...own, [series.product.first.id]: isOnRecord ? undefined : linked };
});

/** The storage rates that take the place of the exchange's. */
export function useOwnStorage(): Storage {
  const series = useView((view) => view.series);
  const linked = useView(({ storage }) => storage);
  return storageFor(useSetting('storage'), series, linked);
}

/** Without a rate, the trade date's applies again. */
export function setRate(rate?: number): void {
  changeSettings({ rate });
  editView({ rate: undefined, usualRate: undefined });
}

export function setFee(fee: Decimal): void {
  changeSettings({ fee });
  editView({ fee: undefined });
}

export function setStorageRate(commodity: Commodity, storage?: Decimal): void {
  setCommodityAmount('storage', commodity.id, storage);
  editView({ storage: undefined });
}

const asOfFor = memoizeLatest((date: IsoDate, edition: EditionId): AsOf => ({ date, edition }));
const rulesFor = memoizeLatest((asOf: AsOf, overrides: LimitOverrides): LimitRules => ({
  ...asOf,
  overrides,
}));

export const useAsOf = (): AsOf => useView(({ date, edition }) => asOfFor(date, edition));

export const useLimitRules = (): LimitRules => rulesFor(useAsOf(), useSetting('limitOverrides'));

export function useNotation(): Notation {
  const own = useSetting('notation');
  return useView(({ notation }) => notation) ?? own;
}

export function setNotation(notation: Notation): void {
  changeSettings({ notation });
  editView({ notation: undefined });
}
