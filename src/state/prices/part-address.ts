// Each source's prices are stored in parts. A commodity's futures have a part for each year of
// delivery, because a chart wants a contract's whole life. An option symbol has a part for each month
// of trading, because a chain wants only its latest days.

import { monthAndYear } from '../../engine/calendar/date-names.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { type IsoMonth, monthOf } from '../../engine/calendar/iso-month.ts';
import { getOrAdd, groupBy } from '../../engine/collections.ts';
import {
  ALL_COMMODITIES,
  type Commodity,
  nameInSentence,
} from '../../engine/contracts/commodities.ts';
import { contractsOf, isOption, symbolOf } from '../../engine/contracts/instrument.ts';
import { lastTradingDay } from '../../engine/contracts/last-days.ts';
import type { Source } from '../../sources/source.ts';
import { type SourceId, sourceWithId } from '../../sources/table.ts';
import { dateOfLine, instrumentOfKey, type PackedMarket, readKey } from './packed-market.ts';

interface FuturesAddress {
  readonly kind: 'futures';
  readonly commodity: Commodity;
  readonly year: number;
}

export interface OptionsAddress {
  readonly kind: 'options';
  readonly symbol: string;
  readonly isSpreadOption: boolean;
  readonly month: IsoMonth;
  readonly commodities: readonly Commodity[];
  readonly expiry: IsoDate;
}

/** What a part holds. This is known from its name, without reading the part. */
export type PartAddress = (FuturesAddress | OptionsAddress) & { readonly source: Source<SourceId> };

const PREFIX = 'prices';

/** Reads a name such as `prices usda ZC 2027` or `prices files ZCH27-ZCK27 2026-12`. */
export function addressOfPart(name: string): PartAddress | undefined {
  const [prefix, sourceId, symbol = '', period = ''] = name.split(' ');
  const source = sourceWithId(sourceId);
  if (prefix !== PREFIX || !source) return undefined;
  const commodity = ALL_COMMODITIES.find(({ root }) => root === symbol);
  if (commodity) return { kind: 'futures', source, commodity, year: Number(period) };

  // Any option of the symbol has the symbol's months and expiry.
  const option = readKey(`${symbol} call 1`);
  if (!option.ok) return undefined;
  return {
    kind: 'options',
    source,
    symbol,
    isSpreadOption: option.value.kind === 'spread-option',
    month: period as IsoMonth,
    commodities: contractsOf(option.value).map((contract) => contract.commodity),
    expiry: lastTradingDay(option.value),
  };
}

/** For the user: “the corn futures of 2027 (USDA)”. */
export const describePart = (part: PartAddress): string =>
  part.kind === 'futures'
    ? `the ${nameInSentence(part.commodity)} futures of ${part.year} (${part.source.name})`
    : `the ${part.symbol} option prices of ${monthAndYear(part.month)} (${part.source.name})`;

/** The prices, divided by the names of the parts that they belong in. */
export function splitIntoParts(source: SourceId, prices: PackedMarket): Map<string, PackedMarket> {
  const parts = new Map<string, Record<string, string>>();
  const partOf = (symbol: string, period: string) =>
    getOrAdd(parts, [PREFIX, source, symbol, period].join(' '), (): Record<string, string> => ({}));

  for (const [key, text] of Object.entries(prices)) {
    const instrument = instrumentOfKey(key);
    if (isOption(instrument)) {
      const months = groupBy(text.split('\n'), (line) => monthOf(dateOfLine(line)));
      for (const [month, lines] of months)
        partOf(symbolOf(instrument), month)[key] = lines.join('\n');
    } else {
      const [{ commodity, month }] = contractsOf(instrument);
      partOf(commodity.root, month.slice(0, 4))[key] = text;
    }
  }
  return parts;
}
