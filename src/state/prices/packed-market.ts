import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { memoize } from '../../engine/collections.ts';
import { priceText } from '../../engine/contracts/premium.ts';
import { Decimal } from '../../engine/decimal.ts';
import type { Market, Settlement } from '../../engine/market/market.ts';
import { unwrap } from '../../engine/result.ts';
import { parseInstrumentKey } from '../../files/cells/instrument-key.ts';
import { storedPrice } from './price-text.ts';
import { DATE_LENGTH, LazyDays, linesByDate } from './lazy-days.ts';

/**
 * For each instrument's key, its days as lines of
 * `date,settle,high,low,delta,volume,openInterest,bid,ask` in date order.
 * Text crosses from a worker, merges and is stored far faster than Decimals are.
 */
export type PackedMarket = Readonly<Record<string, string>>;

function packDay([date, { settle, high, low, delta, volume, openInterest, bid, ask }]: [
  IsoDate,
  Settlement,
]): string {
  const prices = [settle, high, low].map((price) => price && priceText(price));
  return [date, ...prices, delta, volume, openInterest, bid?.toFixed(), ask?.toFixed()]
    .join()
    .replace(/,+$/, '');
}

export const packMarket = ({ histories }: Market): PackedMarket =>
  Object.fromEntries(
    [...histories].map(([key, { days }]) => [key, [...days].map(packDay).sort().join('\n')]),
  );

function unpackDay(line: string): Settlement {
  const [, settle, high, low, ...rest] = line.split(',');
  const [bid, ask] = rest.slice(3);
  const [delta, volume, openInterest] = rest.map((text) => (text ? Number(text) : undefined));
  const level = (text?: string) => (text ? new Decimal(text) : undefined);
  return {
    settle: settle ? storedPrice(settle) : undefined,
    high: level(high),
    low: level(low),
    delta,
    volume,
    openInterest,
    bid: level(bid),
    ask: level(ask),
  };
}

export const instrumentOfKey = memoize((key: string) => unwrap(parseInstrumentKey(key), 'key'));

export const unpackMarket = (packed: PackedMarket): Market => ({
  histories: new Map(
    Object.entries(packed).map(([key, text]) => [
      key,
      { instrument: instrumentOfKey(key), days: new LazyDays(text, unpackDay) },
    ]),
  ),
});

/** Where both have an instrument on a day, `newer` wins. */
export function merged(older: PackedMarket, newer: PackedMarket): PackedMarket {
  const result = { ...older };
  for (const [key, text] of Object.entries(newer)) {
    const known = older[key];
    result[key] = known ? [...linesByDate(`${known}\n${text}`).values()].sort().join('\n') : text;
  }
  return result;
}

function selected(
  market: PackedMarket,
  other: PackedMarket,
  keep: (line: string, otherLine?: string) => boolean,
): PackedMarket {
  const entries = Object.entries(market).map(([key, text]) => {
    const otherText = other[key];
    if (!otherText) return [key, keep(text) ? text : ''] as const;
    const others = linesByDate(otherText);
    return [
      key,
      text
        .split('\n')
        .filter((line) => keep(line, others.get(line.slice(0, DATE_LENGTH) as IsoDate)))
        .join('\n'),
    ] as const;
  });
  return Object.fromEntries(entries.filter(([, text]) => text));
}

/** The rows of `market` for which `other` has none. */
export const without = (market: PackedMarket, other: PackedMarket): PackedMarket =>
  selected(market, other, (_, otherLine) => !otherLine);

/** The rows of `market` for which `other` has one too. */
export const overlap = (market: PackedMarket, other: PackedMarket): PackedMarket =>
  selected(market, other, (_, otherLine) => !!otherLine);

/** The rows of `market` that `other` would change. */
export const changedBy = (market: PackedMarket, other: PackedMarket): PackedMarket =>
  selected(market, other, (line, otherLine) => !!otherLine && otherLine !== line);

/** The rows of `market` that `other` has exactly as they are. */
export const sameIn = (market: PackedMarket, other: PackedMarket): PackedMarket =>
  selected(market, other, (line, otherLine) => otherLine === line);

export interface Extent {
  readonly rows: number;
  readonly from: IsoDate;
  readonly to: IsoDate;
}

export function extentOf(text: string): Extent {
  let rows = 1;
  let lastLine = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', lastLine))
    [rows, lastLine] = [rows + 1, at + 1];
  return {
    rows,
    from: text.slice(0, DATE_LENGTH) as IsoDate,
    to: text.slice(lastLine, lastLine + DATE_LENGTH) as IsoDate,
  };
}

export const rowCount = (market: PackedMarket): number =>
  Object.values(market).reduce((rows, text) => rows + extentOf(text).rows, 0);
