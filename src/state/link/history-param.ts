// Years of settlements must fit in a link, so each contract's are written as a run. In
// `ZCN11:2011-01-07:610:__41_-1`, July corn settled at 610 on 7 January. Each later calendar day
// gives its change in ticks, or nothing if it has no price: 620'2 on the 10th, and 620 on the 11th.

import {
  addDays,
  daysBetween,
  type IsoDate,
  parseIsoDate,
} from '../../engine/calendar/iso-date.ts';
import { byText, groupBy, memoizeWeakly, neighbours } from '../../engine/collections.ts';
import type { Contract } from '../../engine/contracts/contract.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { andThen, fail, mapResult, ok, type Result } from '../../engine/result.ts';
import { parseFuturesPrice } from '../../files/cells/price.ts';
import { parseContract } from '../../files/cells/symbol.ts';
import { quoted } from '../../files/cells/text.ts';
import { type LinkParam, readList, writeList } from './link-param.ts';
import type { LinkedDay } from './view.ts';

function readRun(
  contract: Contract,
  start: IsoDate,
  firstPrice: Decimal,
  changes: string,
): Result<LinkedDay[]> {
  const days: LinkedDay[] = [{ contract, date: start, price: firstPrice }];
  let price = firstPrice;
  for (const [index, ticks] of changes.split('_').entries()) {
    if (!ticks) continue;
    if (!/^-?\d{1,5}$/.test(ticks)) return fail(`${quoted(ticks)} is not a number of ticks.`);
    price = price.plus(contract.commodity.tick.times(ticks));
    if (price.lte(0)) return fail(`${contract.id} would fall to zero or below.`);
    days.push({ contract, date: addDays(start, index + 1), price });
  }
  return ok(days);
}

const readRuns = (text: string): Result<LinkedDay[][]> =>
  readList(text, (id = '', start = '', price = '', changes = '') =>
    andThen(parseContract(id), (contract) =>
      andThen(parseIsoDate(start), (date) =>
        andThen(
          parseFuturesPrice(price, contract.commodity, { allowUnlikely: true }),
          ({ value }) => readRun(contract, date, value, changes),
        ),
      ),
    ),
  );

/** After a longer gap than this, a new run is shorter than the marks for the days in between. */
const LONGEST_GAP = 30;

function runsOf(given: readonly LinkedDay[]): LinkedDay[][] {
  const days = [...new Map(given.map((day) => [day.date, day])).values()].sort((a, b) =>
    byText(a.date, b.date),
  );
  const runs: LinkedDay[][] = [];
  for (const day of days) {
    const run = runs.at(-1);
    const last = run?.at(-1);
    if (last && daysBetween(last.date, day.date) <= LONGEST_GAP) run?.push(day);
    else runs.push([day]);
  }
  return runs;
}

function writeRun({ id, commodity }: Contract, days: readonly LinkedDay[]) {
  const changes = neighbours(days).map(
    ([before, day]) =>
      '_'.repeat(daysBetween(before.date, day.date) - 1) +
      day.price.minus(before.price).div(commodity.tick).toString(),
  );
  return [id, days[0]?.date, days[0]?.price.toString(), changes.join('_')];
}

/** The address is rewritten at every edit, and these days seldom change. */
const writeRuns = memoizeWeakly((days: readonly LinkedDay[]): string =>
  writeList(
    [...groupBy(days, ({ contract }) => contract)].flatMap(([contract, own]) =>
      runsOf(own).map((run) => writeRun(contract, run)),
    ),
  ),
);

/** The sender's prices of days other than the trade date. */
export const HISTORY_PARAM: LinkParam = {
  name: 'history',
  read: (text, view) =>
    mapResult(readRuns(text), (runs) => ({ otherDays: [...view.otherDays, ...runs.flat()] })),
  write: ({ otherDays }) => writeRuns(otherDays),
};
