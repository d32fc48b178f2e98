import { formatDate } from '../../engine/calendar/date-names.ts';
import { monthOf } from '../../engine/calendar/iso-month.ts';
import { byText, getOrAdd, groupBy, memoize } from '../../engine/collections.ts';
import type { Commodity } from '../../engine/contracts/commodities.ts';
import type { Contract } from '../../engine/contracts/contract.ts';
import { contractsOf, type Instrument, keyOfShared } from '../../engine/contracts/instrument.ts';
import { isCabinet, priceText } from '../../engine/contracts/premium.ts';
import { checkLikelyPrice } from '../../engine/market/price-checks.ts';
import { yearOf } from '../../engine/calendar/iso-date.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { checkAmong, checkListed } from '../rows/unlikely.ts';
import type { ReadRow } from './block-rows.ts';

interface FuturesPrice {
  readonly row: ReadRow;
  readonly contract: Contract;
  readonly price: number;
}

/** Each price against the two nearest in a row of them, where there are two. */
function markJumps(prices: readonly FuturesPrice[], doubts: Map<ReadRow, string>): void {
  if (prices.length < 3) return;
  prices.forEach(({ row, contract, price }, at) => {
    const from = Math.min(Math.max(0, at - 1), prices.length - 3);
    const neighbours = prices.slice(from, from + 3).filter((other) => other.row !== row);
    const check = checkAmong(
      price,
      neighbours.map((other) => other.price),
    );
    if (!check.ok) doubts.set(row, `${contract.id} at ${check.error}`);
  });
}

/**
 * The rows that can hardly be true, each with the reason. A futures price is set against the
 * contract's other days or, without those, against the day's other months.
 */
export function unlikelyRows(rows: readonly ReadRow[]): Map<ReadRow, string> {
  const doubts = new Map<ReadRow, string>();
  const histories = new Map<Contract, FuturesPrice[]>();
  const sizeOf = memoize((commodity: Commodity) =>
    memoize((price: Decimal) => {
      const check = checkLikelyPrice(price, commodity);
      return check.ok ? price.toNumber() : check.error;
    }),
  );
  // A contract is surely listed from four years before its own, which spares most rows the check.
  const listedFrom = memoize((held: Instrument) => String(yearOf(contractsOf(held)[0].month) - 4));

  for (const row of rows) {
    const {
      date,
      instrument,
      settlement: { settle },
    } = row;
    const listed = date < listedFrom(instrument) ? checkListed(instrument, date) : undefined;
    if (listed && !listed.ok) doubts.set(row, listed.error);
    else if (instrument.kind === 'futures' && settle && !isCabinet(settle)) {
      const { contract } = instrument;
      const price = sizeOf(contract.commodity)(settle);
      if (typeof price === 'string') doubts.set(row, price);
      else if (monthOf(date) > contract.month)
        doubts.set(
          row,
          `${contract.id} had expired by ${formatDate(date)}. Check its year, and the date.`,
        );
      else getOrAdd(histories, contract, () => []).push({ row, contract, price });
    }
  }
  const all = [...histories.values()];
  for (const history of all)
    markJumps(
      history.sort((a, b) => byText(a.row.date, b.row.date)),
      doubts,
    );
  const alone = all.filter(({ length }) => length < 3).flat();
  for (const curve of groupBy(
    alone,
    ({ row, contract }) => row.date + contract.commodity.id,
  ).values())
    markJumps(
      curve.sort((a, b) => byText(a.contract.month, b.contract.month)),
      doubts,
    );
  return doubts;
}

/** How many rows give another price for an instrument and a day that came before. */
export function countConflicts(rows: readonly ReadRow[]): number {
  const seen = new Map<string, ReadRow>();
  const textOf = ({ settlement: { settle } }: ReadRow) => settle && priceText(settle);
  return rows.filter((row) => {
    const first = getOrAdd(seen, row.date + keyOfShared(row.instrument), () => row);
    return first !== row && textOf(first) !== textOf(row);
  }).length;
}
