import type { Brand } from '../brand.ts';
import {
  formatMonth,
  monthAndYear,
  monthName,
  shortMonth,
  shortMonthAndYear,
} from '../calendar/date-names.ts';
import { expiryOf } from '../calendar/expiry.ts';
import { daysBetween, type IsoDate, yearOf } from '../calendar/iso-date.ts';
import { monthNumber } from '../calendar/iso-month.ts';
import { getOrAdd } from '../collections.ts';
import { andThen, fail, ok, type Result } from '../result.ts';
import { nameInSentence } from './commodities.ts';
import { type Contract, contractInWords, parseContractId } from './contract.ts';
import { ALL_PRODUCTS, isCalendarSpread, isRatio, type Product } from './products.ts';

/** `ZCH27-ZCK27`, or `ZSX27/ZCZ27` for a ratio. */
export type SeriesId = Brand<string, 'SeriesId'>;

/** The options on one pair of futures. There is one object for each, so `===` compares them. */
export interface Series {
  readonly id: SeriesId;
  readonly product: Product;
  readonly first: Contract;
  readonly second: Contract;
  readonly expiry: IsoDate;
}

export const LEGS = ['first', 'second'] as const;
export type LegName = (typeof LEGS)[number];

const allSeries = new Map<string, Series>();

const productOf = (first: Contract, second: Contract): Product | undefined =>
  ALL_PRODUCTS.find(
    (product) => product.first === first.commodity && product.second === second.commodity,
  );

const separatorOf = (product: Product): string => (isRatio(product) ? '/' : '-');

export function seriesOf(first: Contract, second: Contract): Result<Series> {
  const product = productOf(first, second);
  if (!product) {
    const reversed = productOf(second, first);
    return fail(
      reversed
        ? `The legs are the wrong way round: the option is on ${reversed.name}.`
        : `No option pairs ${nameInSentence(first.commodity)} with ${nameInSentence(second.commodity)}.`,
    );
  }
  if (isCalendarSpread(product) && second.month <= first.month) {
    return fail(
      `The second month, ${monthAndYear(second.month)}, must be later than the first, ${monthAndYear(first.month)}.`,
    );
  }
  if (second.month < first.month) {
    return fail(`${contractInWords(second)} must be no earlier than ${contractInWords(first)}.`);
  }
  const id = (first.id + separatorOf(product) + second.id) as SeriesId;
  return ok(
    getOrAdd(allSeries, id, () => ({ id, product, first, second, expiry: expiryOf(first.month) })),
  );
}

/** Reads two contracts joined by `-` or `/`, using `parseLeg` for each of them. */
export function parseSeriesId(id: string, parseLeg = parseContractId): Result<Series> {
  const [, firstText, separator, secondText] = /^(\/?[^-/]+)([-/])(\/?[^-/]+)$/.exec(id) ?? [];
  if (!firstText || !secondText) return fail(`“${id}” is not a series such as ZCH27-ZCK27.`);
  const series = andThen(parseLeg(firstText), (first) =>
    andThen(parseLeg(secondText), (second) => seriesOf(first, second)),
  );
  // A difference of soybeans and corn is traded too, and must not be taken for the ratio.
  return series.ok && separator !== separatorOf(series.value.product)
    ? fail(`“${id}” has the wrong sign between its legs: that pair’s option is ${series.value.id}.`)
    : series;
}

/** The calendar days that are left, which is zero once the series has expired. */
export const daysToExpiry = (series: Series, date: IsoDate): number =>
  Math.max(0, daysBetween(date, series.expiry));

/** `Mar–May 2027`, `Dec 2027–Mar 2028` or `Jul 2027`, which cannot be read as a day of the month. */
export function seriesMonths({ first, second, product }: Series): string {
  if (first.month === second.month) return shortMonthAndYear(first.month);
  const sameYear = yearOf(first.month) === yearOf(second.month);
  const start = sameYear ? shortMonth(first.month) : shortMonthAndYear(first.month);
  return start + (isRatio(product) ? '/' : '–') + shortMonthAndYear(second.month);
}

/** `Corn Mar–May 2027` */
export const seriesTitle = (series: Series): string =>
  `${series.product.name} ${seriesMonths(series)}`;

/** `March minus May 2027 corn`, or `November 2027 soybeans divided by December 2027 corn`. */
export function underlyingInWords({ first, second, product }: Series): string {
  if (!isCalendarSpread(product))
    return [first, second].map(contractInWords).join(isRatio(product) ? ' divided by ' : ' minus ');
  const sameYear = yearOf(first.month) === yearOf(second.month);
  const start = sameYear ? monthName(monthNumber(first.month)) : monthAndYear(first.month);
  return `${start} minus ${contractInWords(second)}`;
}

/** A short name that tells a leg from the other: its month, or its commodity if the two differ in that. */
export function legName(series: Series, leg: LegName): string {
  const { commodity, month } = series[leg];
  if (!isCalendarSpread(series.product)) return nameInSentence(commodity);
  const alike = shortMonth(series.first.month) === shortMonth(series.second.month);
  return alike ? formatMonth(month) : shortMonth(month);
}
