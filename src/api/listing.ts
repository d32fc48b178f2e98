import { expiryOf } from '../engine/calendar/expiry.ts';
import { parseContractMonth } from '../engine/calendar/iso-month.ts';
import { PRODUCT_IDS, type ProductId, PRODUCTS } from '../engine/contracts/products.ts';
import { Decimal } from '../engine/decimal.ts';
import { canBeStrike, ladderAround } from '../engine/listing/ladder.ts';
import { listedSeries as listedOn } from '../engine/listing/listed-series.ts';
import { type ListedStrike, listedStrikes as replay } from '../engine/listing/listed-strikes.ts';
import { strikeStep } from '../engine/listing/strike-step.ts';
import { importedHistory } from '../engine/market/history.ts';
import { type Market, underlyingOn as underlyingIn } from '../engine/market/market.ts';
import { unwrap } from '../engine/result.ts';
import {
  asOfArgument,
  choiceArgument,
  dateArgument,
  levelArgument,
  marketArgument,
  refuse,
  type RulesOption,
  seriesArgument,
  textArgument,
} from './arguments.ts';

/**
 * The last trading day of a month's spread options.
 *
 * @param month The first leg's month, such as `'2027-03'`.
 */
export const optionExpiry = (month: string): string =>
  expiryOf(unwrap(parseContractMonth(textArgument('month', month)), 'month'));

/**
 * The series listed on a day, consecutive months first. Empty before the product's launch.
 *
 * @param product Such as `'corn'`, `'kc-wheat'` or `'wheat-corn'`.
 * @param date The trade date, such as `'2026-12-21'`. A closed day stands for the last open one.
 * @param options `edition` pins the rules of the launch or of 2012.
 */
export const listedSeries = (
  product: ProductId,
  date: string,
  options?: RulesOption,
): { id: string; expiry: string }[] =>
  listedOn(
    PRODUCTS[choiceArgument('product', product, PRODUCT_IDS)],
    asOfArgument(date, options),
  ).map(({ id, expiry }) => ({ id, expiry }));

/**
 * The 21 strikes around a settlement, ascending. A ratio has fewer where they would reach zero.
 *
 * @param series Such as `'ZCH27-ZCK27'`, `'ZSX27/ZCZ27'` or the exchange's `'CZCH27'`.
 * @param settlement The spread or the ratio, such as `-8.5` or `"-8'4"`.
 * @param date The trade date, such as `'2026-12-21'`. A closed day stands for the last open one.
 * @param options `edition` pins the rules of the launch or of 2012.
 */
export function openingStrikes(
  series: string,
  settlement: string | number | Decimal,
  date: string,
  options?: RulesOption,
): Decimal[] {
  const asOf = asOfArgument(date, options);
  const pair = seriesArgument(series, asOf.date);
  const level = levelArgument('settlement', settlement, pair);
  if (!canBeStrike(pair.product, level))
    refuse('settlement', 'a ratio above zero', level.toNumber());
  return ladderAround(pair.product, level, strikeStep(pair, asOf));
}

/**
 * The first leg minus the second, or the rounded ratio. Undefined without both legs on that day.
 *
 * @param market What `readMarket` returns as `market`.
 * @param series Such as `'ZCH27-ZCK27'`, `'ZSX27/ZCZ27'` or the exchange's `'CZCH27'`.
 * @param date Such as `'2026-12-21'`. An earlier day's price is never used instead.
 */
export function underlyingOn(market: Market, series: string, date: string): Decimal | undefined {
  const day = dateArgument(date);
  return underlyingIn(marketArgument(market), seriesArgument(series, day), day);
}

/**
 * Every strike after a day's close, ascending. It replays the listing rule (10J01.E for corn) over
 * the market's history, and is empty if that holds no price of the series.
 *
 * @param market What `readMarket` returns as `market`.
 * @param series Such as `'ZCH27-ZCK27'`, `'ZSX27/ZCZ27'` or the exchange's `'CZCH27'`.
 * @param date The trade date, such as `'2026-12-21'`. A closed day stands for the last open one.
 * @param options `edition` pins the rules of the launch or of 2012.
 */
export function listedStrikes(
  market: Market,
  series: string,
  date: string,
  options?: RulesOption,
): ListedStrike[] {
  const asOf = asOfArgument(date, options);
  return unwrap(
    replay(importedHistory(marketArgument(market)), seriesArgument(series, asOf.date), asOf),
    'market',
  );
}
