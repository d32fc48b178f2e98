import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { byText, memoize } from '../../engine/collections.ts';
import { type Instrument, keyOf } from '../../engine/contracts/instrument.ts';
import { priceText } from '../../engine/contracts/premium.ts';
import { Decimal } from '../../engine/decimal.ts';
import type { History, Market, Settlement } from '../../engine/market/market.ts';
import { unwrap } from '../../engine/result.ts';
import { parseInstrumentKey } from '../../files/cells/instrument-key.ts';
import { storedPrice } from './price-text.ts';

/**
 * For each instrument's key, its days as lines of
 * `date,settle,high,low,delta,volume,openInterest,bid,ask` in date order.
 * Text crosses from a worker, merges and is stored far faster than Decimals are. Code outside this
 * folder passes it on, and looks into it only through the functions here.
 */
export type PackedMarket = Readonly<Record<string, string>>;

export const NO_PRICES: PackedMarket = {};

const DATE_LENGTH = 'YYYY-MM-DD'.length;

export const dateOfLine = (line: string): IsoDate => line.slice(0, DATE_LENGTH) as IsoDate;

const linesByDate = (text: string): Map<IsoDate, string> =>
  new Map(text.split('\n').map((line) => [dateOfLine(line), line]));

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

/** Lists instruments and days without their prices, to pass to `without` or `overlap`. */
export const packDays = (
  days: readonly { instrument: Instrument; date: IsoDate }[],
): PackedMarket =>
  days.map(({ instrument, date }) => ({ [keyOf(instrument)]: date })).reduce(merged, NO_PRICES);

const decimalOf = (text?: string) => (text ? new Decimal(text) : undefined);
const numberOf = (text?: string) => (text ? Number(text) : undefined);

function unpackDay(line: string, sourceId?: string): [IsoDate, Settlement] {
  const [, settle, high, low, delta, volume, openInterest, bid, ask] = line.split(',');
  const settlement = {
    settle: settle ? storedPrice(settle) : undefined,
    high: decimalOf(high),
    low: decimalOf(low),
    delta: numberOf(delta),
    volume: numberOf(volume),
    openInterest: numberOf(openInterest),
    bid: decimalOf(bid),
    ask: decimalOf(ask),
    sourceId,
  };
  return [dateOfLine(line), settlement];
}

/** An option's key comes again in each month's part, so each key is read once. */
export const readKey = memoize(parseInstrumentKey);

export const instrumentOfKey = (key: string): Instrument => unwrap(readKey(key), 'key');

/** A screen uses few of the stored instruments, so each is unpacked when it is first asked for. */
function unpackHistory(key: string, text: string, sourceId?: string): History {
  let days: History['days'] | undefined;
  return {
    instrument: instrumentOfKey(key),
    get days() {
      return (days ??= new Map(text.split('\n').map((line) => unpackDay(line, sourceId))));
    },
  };
}

export const unpackMarket = (packed: PackedMarket, sourceId?: string): Market => ({
  histories: new Map(
    Object.entries(packed).map(([key, text]) => [key, unpackHistory(key, text, sourceId)]),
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
        .filter((line) => keep(line, others.get(dateOfLine(line))))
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

/** The rows of some instruments alone. */
export const onlyInstruments = (market: PackedMarket, keys: ReadonlySet<string>): PackedMarket =>
  Object.fromEntries(Object.entries(market).filter(([key]) => keys.has(key)));

/** How much of one instrument's history there is. */
export interface Extent {
  readonly key: string;
  readonly instrument: Instrument;
  readonly days: number;
  readonly from: IsoDate;
  readonly to: IsoDate;
  /** Its price on the last of those days. */
  readonly latest: Settlement['settle'];
}

export const extentsOf = (market: PackedMarket): Extent[] =>
  Object.entries(market).map(([key, text]) => {
    const lines = text.split('\n');
    const [to, { settle }] = unpackDay(lines.at(-1) ?? '');
    const instrument = instrumentOfKey(key);
    return { key, instrument, days: lines.length, from: dateOfLine(text), to, latest: settle };
  });

export const rowCount = (market: PackedMarket): number =>
  Object.values(market).reduce((rows, text) => rows + text.split('\n').length, 0);

export const hasPrices = (market: PackedMarket): boolean => Object.keys(market).length > 0;

/** The last day on which any of the instruments has a price. */
export const lastDayIn = (market: PackedMarket): IsoDate | undefined =>
  extentsOf(market)
    .map(({ to }) => to)
    .sort(byText)
    .at(-1);
