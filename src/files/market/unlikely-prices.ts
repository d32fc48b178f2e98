import { formatDate } from '../../engine/calendar/date-names.ts';
import { monthOf } from '../../engine/calendar/iso-month.ts';
import { byText, getOrAdd, groupBy } from '../../engine/collections.ts';
import type { Contract } from '../../engine/contracts/contract.ts';
import { isOption, keyOfShared } from '../../engine/contracts/instrument.ts';
import { isCabinet, priceText } from '../../engine/contracts/premium.ts';
import type { Series } from '../../engine/contracts/series.ts';
import type { MarketRow } from '../../engine/market/market.ts';
import { checkLikelyPrice } from '../../engine/market/price-checks.ts';
import {
  areStandardStrikes,
  checkAmong,
  checkLikelySpread,
  checkListed,
} from '../rows/unlikely.ts';
import type { ReadRow } from './block-rows.ts';

interface FuturesPrice {
  readonly row: ReadRow;
  readonly contract: Contract;
  readonly price: number;
}

/**
 * Compares each price of a sequence with its two nearest neighbours, and records those that are far
 * from both.
 */
function markJumps(prices: readonly FuturesPrice[], reasons: Map<ReadRow, string>): void {
  if (prices.length < 3) return;
  prices.forEach(({ row, contract, price }, at) => {
    const from = Math.min(Math.max(0, at - 1), prices.length - 3);
    const neighbours = prices.slice(from, from + 3).filter((other) => other.row !== row);
    const check = checkAmong(
      price,
      neighbours.map((other) => other.price),
    );
    if (!check.ok) reasons.set(row, `${contract.id} at ${check.error}`);
  });
}

/** The series whose strikes suggest that their options are really standard options. */
function seriesWithStandardStrikes(rows: readonly ReadRow[]): Set<Series> {
  const instruments = [...new Set(rows.map(({ instrument }) => instrument))];
  const options = instruments.filter((instrument) => instrument.kind === 'spread-option');
  return new Set(
    [...groupBy(options, ({ series }) => series)].flatMap(([series, ladder]) => {
      const strikes = ladder.map(({ strike }) => strike.toNumber());
      return areStandardStrikes(strikes, series.product) ? [series] : [];
    }),
  );
}

/** Why a row is unlikely to be true, judged without looking at other rows. */
export function whyUnlikely({
  date,
  instrument,
  settlement: { settle },
}: MarketRow): string | undefined {
  const listed = checkListed(instrument, date);
  if (!listed.ok) return listed.error;
  if (isOption(instrument) || !settle || isCabinet(settle)) return undefined;
  const likely =
    instrument.kind === 'futures'
      ? checkLikelyPrice(settle, instrument.contract.commodity)
      : checkLikelySpread(settle, instrument.series);
  if (!likely.ok) return likely.error;
  return instrument.kind === 'futures' && monthOf(date) > instrument.contract.month
    ? `${instrument.contract.id} had expired by ${formatDate(date)}. Check its year, and the date.`
    : undefined;
}

/**
 * The rows that are out of line with the others, each with the reason. A futures price is compared
 * with the contract's other days or, if there are too few, with the day's other months.
 */
export function unlikelyRows(rows: readonly ReadRow[]): Map<ReadRow, string> {
  const reasons = new Map<ReadRow, string>();
  const histories = new Map<Contract, FuturesPrice[]>();
  const misnamed = seriesWithStandardStrikes(rows);
  for (const row of rows) {
    const { instrument } = row;
    const { settle } = row.settlement;
    if (instrument.kind === 'spread-option' && misnamed.has(instrument.series))
      reasons.set(
        row,
        `The strikes of ${instrument.series.id} are at the price level of its futures, so these may be standard options.`,
      );
    else if (instrument.kind === 'futures' && settle && !isCabinet(settle)) {
      const { contract } = instrument;
      getOrAdd(histories, contract, () => []).push({ row, contract, price: settle.toNumber() });
    }
  }
  const all = [...histories.values()];
  for (const history of all)
    markJumps(
      history.sort((a, b) => byText(a.row.date, b.row.date)),
      reasons,
    );
  const alone = all.filter(({ length }) => length < 3).flat();
  for (const curve of groupBy(
    alone,
    ({ row, contract }) => row.date + contract.commodity.id,
  ).values())
    markJumps(
      curve.sort((a, b) => byText(a.contract.month, b.contract.month)),
      reasons,
    );
  return reasons;
}

/** Counts the rows that give a different price from an earlier row for the same instrument and day. */
export function countConflicts(rows: readonly ReadRow[]): number {
  const seen = new Map<string, ReadRow>();
  const textOf = ({ settlement: { settle } }: ReadRow) => settle && priceText(settle);
  return rows.filter((row) => {
    const first = getOrAdd(seen, row.date + keyOfShared(row.instrument), () => row);
    return first !== row && textOf(first) !== textOf(row);
  }).length;
}
