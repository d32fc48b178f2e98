import { COMMODITY_IDS } from '../engine/contracts/commodities.ts';
import type { Position } from '../engine/contracts/position.ts';
import type { Market } from '../engine/market/market.ts';
import { combineReadings } from '../files/market/combine-readings.ts';
import type { MarketHints } from '../files/market/market-columns.ts';
import { readMarketFile } from '../files/market/read-market-file.ts';
import type { PositionHints } from '../files/positions/position-columns.ts';
import { readPositionsFile } from '../files/positions/read-positions-file.ts';
import { addCounts, NO_ROWS, type RowCounts } from '../files/grid/row-statuses.ts';
import type { Problem } from '../files/grid/report.ts';
import type { InputFile } from '../files/grid/table.ts';
import { choiceArgument, dateArgument, listArgument } from './arguments.ts';

type WithPlainDate<Hints> = Omit<Hints, 'date'> & {
  /**
   * Such as `'2026-12-21'`. Undated prices take this date, and it decides the decade of a symbol
   * such as ZCH7.
   */
  readonly date?: string;
};

const filesArgument = (files: readonly InputFile[]) =>
  listArgument(
    'files',
    files,
    'a list of { name, bytes: Uint8Array }',
    ({ name, bytes }) => typeof name === 'string' && ArrayBuffer.isView(bytes),
  );

const optionalDate = (date?: string) => (date === undefined ? undefined : dateArgument(date));

const countsOf = (readings: readonly { rowCounts: RowCounts }[]): RowCounts =>
  readings.map(({ rowCounts }) => rowCounts).reduce(addCounts, NO_ROWS);

/**
 * Reads settlements. Bad content does not throw an error. It is reported in `problems`, and `rows`
 * counts what became of each row. Of two prices for one day the later wins.
 *
 * @param files CSV, TSV, workbooks or USDA's report 3147. A file's name may tell its contract.
 * @param hints Answers to what a file leaves open, such as its `date` or `commodity`.
 */
export async function readMarket(
  files: readonly InputFile[],
  hints: WithPlainDate<MarketHints> = {},
): Promise<{ market: Market; problems: Problem[]; rows: RowCounts }> {
  if (hints.commodity !== undefined) choiceArgument('commodity', hints.commodity, COMMODITY_IDS);
  const checked = { ...hints, date: optionalDate(hints.date) };
  const readings = await Promise.all(
    filesArgument(files).map((file) => readMarketFile(file, checked)),
  );
  const { market, conflicts } = combineReadings(readings);
  return {
    market,
    problems: [...readings.flatMap(({ problems }) => problems), ...conflicts],
    rows: countsOf(readings),
  };
}

/**
 * Reads open positions. Bad content does not throw. It is reported in `problems`, where an
 * error means that the positions may be incomplete. `rows` counts what became of each row.
 *
 * @param files CSV, TSV or workbooks. The positions of all of them are returned together.
 * @param hints Answers to what a file leaves open, such as the `date` that tells ZCH7's decade.
 */
export async function readPositions(
  files: readonly InputFile[],
  hints: WithPlainDate<PositionHints> = {},
): Promise<{ positions: Position[]; problems: Problem[]; rows: RowCounts }> {
  if (hints.datedRows !== undefined)
    choiceArgument('datedRows', hints.datedRows, ['add', 'latest']);
  const checked = { ...hints, date: optionalDate(hints.date) };
  const readings = await Promise.all(
    filesArgument(files).map((file) => readPositionsFile(file, checked)),
  );
  return {
    positions: readings.flatMap(({ positions }) => positions),
    problems: readings.flatMap(({ problems }) => problems),
    rows: countsOf(readings),
  };
}
