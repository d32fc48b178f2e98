import * as v from 'valibot';
import { type IsoDate, yearOf } from '../../engine/calendar/iso-date.ts';
import { COMMODITY_IDS, type CommodityId } from '../../engine/contracts/commodities.ts';
import type { Choices } from '../source.ts';
import { DATE } from './job.ts';

const DEFAULT_YEARS = 10;

/** In dollars. By our estimate, that buys the futures of two years. */
const DEFAULT_UPDATE_LIMIT = 0.25;

const OPTION_DAYS = ['none', 'latest', 'range'] as const;

/** What the user has asked of Databento. */
export interface DatabentoChoices {
  readonly commodities: readonly CommodityId[];
  readonly firstYear: number;
  /** Without it, the futures run through today. */
  readonly lastYear?: number;
  /** For which days the spread options are wanted. A range runs from `optionsFrom` to `optionsTo`. */
  readonly options: (typeof OPTION_DAYS)[number];
  readonly optionsFrom?: IsoDate;
  readonly optionsTo?: IsoDate;
  /** The most that an update may cost, in dollars, since the user does not see its price first. */
  readonly updateLimit: number;
}

const YEAR = v.pipe(v.string(), v.regex(/^20\d\d$/), v.transform(Number));
const DOLLARS = v.pipe(v.string(), v.regex(/^\d+(\.\d+)?$/), v.transform(Number));
const COMMODITY_LIST = v.pipe(
  v.string(),
  v.transform((text) => COMMODITY_IDS.filter((id) => text.split(',').includes(id))),
);

/** A choice that is missing or damaged takes its default. */
export const readChoices = (saved: Choices, today: IsoDate): DatabentoChoices =>
  v.parse(
    v.object({
      commodities: v.fallback(COMMODITY_LIST, [...COMMODITY_IDS]),
      firstYear: v.fallback(YEAR, yearOf(today) - DEFAULT_YEARS),
      lastYear: v.fallback(v.optional(YEAR), undefined),
      options: v.fallback(v.picklist(OPTION_DAYS), 'none'),
      optionsFrom: v.fallback(v.optional(DATE), undefined),
      optionsTo: v.fallback(v.optional(DATE), undefined),
      updateLimit: v.fallback(DOLLARS, DEFAULT_UPDATE_LIMIT),
    }),
    saved,
  );

/** What the user must still choose or correct, if anything. */
export function choicesProblem(choices: DatabentoChoices): string | undefined {
  const { commodities, options, optionsFrom, optionsTo } = choices;
  if (commodities.length === 0) return 'Choose at least one commodity.';
  if (options !== 'range') return undefined;
  if (!optionsFrom || !optionsTo) return 'Enter the first and last day of the spread options.';
  return optionsFrom > optionsTo ? 'The first day is later than the last day.' : undefined;
}

export const writeChoices = (choices: Partial<DatabentoChoices>): Choices =>
  Object.fromEntries(
    Object.entries<DatabentoChoices[keyof DatabentoChoices]>(choices).map(([name, value]) => [
      name,
      String(value ?? ''),
    ]),
  );
