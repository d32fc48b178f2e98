import * as v from 'valibot';
import { COMMODITY_IDS } from '../../engine/contracts/commodities.ts';
import { Decimal } from '../../engine/decimal.ts';
import { LIMIT_KINDS } from '../../engine/limits/limit-kinds.ts';
import { NOTATIONS } from '../../engine/notation/prices.ts';
import type { Format } from '../storage/restore.ts';

const THEMES = ['system', 'light', 'dark'] as const;

const amount = v.pipe(
  v.string(),
  v.regex(/^\d+(\.\d+)?$/),
  v.transform((text) => new Decimal(text)),
);
const byCommodity = <Schema extends v.GenericSchema>(schema: Schema) =>
  v.optional(v.record(v.picklist(COMMODITY_IDS), v.optional(schema)), {});

const SETTINGS = v.object({
  theme: v.optional(v.picklist(THEMES), 'system'),
  notation: v.optional(v.picklist(NOTATIONS), 'eighths'),
  rate: v.optional(v.pipe(v.number(), v.minValue(-1), v.maxValue(1))),
  fee: v.optional(amount, '0'),
  storage: byCommodity(amount),
  dailyLimits: byCommodity(amount),
  limitOverrides: byCommodity(
    v.record(v.picklist(LIMIT_KINDS), v.pipe(v.number(), v.safeInteger(), v.minValue(1))),
  ),
  excludedAccounts: v.optional(v.array(v.string()), []),
});

export type Settings = Readonly<v.InferOutput<typeof SETTINGS>>;

/** Version 1 stored its default rate for every user, whether or not they had chosen one. */
export const RATE_OF_VERSION_1 = 0.04;

function withoutDefaultRate(data: unknown): unknown {
  const { rate, ...others } = v.parse(v.record(v.string(), v.unknown()), data);
  return rate === RATE_OF_VERSION_1 ? others : data;
}

export const SETTINGS_FORMAT: Format<Settings> = {
  name: 'settings',
  description: 'your settings',
  empty: v.parse(SETTINGS, {}),
  migrations: [withoutDefaultRate],
  schema: SETTINGS,
};
