import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { isDate, parseDate } from '../cells/date.ts';
import { isFigure, isMissing, quoted } from '../cells/text.ts';
import type { Spare } from '../grid/column-values.ts';
import { type Columns, plainName } from '../grid/columns.ts';
import type { Ambiguity } from '../grid/file-reading.ts';
import type { Section } from '../grid/sections.ts';
import { RowReader } from '../rows/row-reader.ts';
import type { PositionField } from './position-columns.ts';
import { isNetTitle } from './repeated-nets.ts';

/**
 * Titles of columns that are filled only for a closed trade. “Close price” is left out, because it
 * may be the day's mark.
 */
const EXIT_TITLE =
  /^((avg|average)?(exit(ed)?|offset|lift(ed)?|cover(ed)?|liquidat(ion|ed)|closed?out|unwind|unwound|(buy|bought|sold)back)(price|px|date|dt|time|datetime|at|on)?|(close|closed|closing|out)(date|dt|time|datetime|on)|(date|price)(closed|lifted|exited|offset|out)|(closed|out)price|closed(at)?)$/;
const CLOSE_PRICE_TITLE = /^clos(e|ing)(price)?$/;
const CLOSED_LOTS_TITLE =
  /^((exit|closed|lifted|offset)(qty|quantity|lots)|(qty|quantity|lots)(closed|lifted|offset))$/;

/** The columns that tell whether a row of a trade journal or a hedge log is still held. */
export interface ExitColumns {
  /** Any of these is filled once the trade is closed. */
  readonly exits: readonly number[];
  /** The columns of buying and selling prices. A row with both is closed. */
  readonly roundTrip: readonly number[];
  readonly closedLots?: number;
}

export function exitColumnsOf(
  { header }: Section,
  spares: readonly Spare[],
  { quantity = -1, exit }: Columns<PositionField>,
): ExitColumns {
  const titled = (pattern: RegExp) =>
    spares.filter(({ title }) => pattern.test(plainName(title))).map(({ index }) => index);
  const hasTitle = (pattern: RegExp) => header.some((title) => pattern.test(plainName(title)));
  // A net quantity is still held, whatever closed trades are shown beside it.
  if (isNetTitle(header[quantity])) return { exits: [], roundTrip: [] };
  const isRealised = hasTitle(/^reali[sz]ed/) && !hasTitle(/unreali[sz]ed|^openpn?l$/);
  const prices = titled(/^(buy|sell)price$/);
  return {
    exits: [exit ?? [], titled(EXIT_TITLE), isRealised ? titled(CLOSE_PRICE_TITLE) : []].flat(),
    roundTrip: prices.length === 2 && hasTitle(/^(pn?l|profit|reali[sz]ed)/) ? prices : [],
    closedLots: titled(CLOSED_LOTS_TITLE)[0],
  };
}

/**
 * A column of daily marks is filled in every row. A closing price that only some rows have may be
 * an exit price instead.
 */
export function closePriceAmbiguity(
  { rows }: Section,
  { price }: Columns<PositionField>,
  spares: readonly Spare[],
  { exits }: ExitColumns,
): Ambiguity | undefined {
  const close = spares.find(({ title }) => CLOSE_PRICE_TITLE.test(plainName(title)));
  if (!close || price === undefined || exits.length > 0) return undefined;
  const priced = rows.filter(({ cells, skip }) => !skip && isFigure(cells[price] ?? ''));
  return priced.some(({ cells }) => isMissing(cells[close.index] ?? ''))
    ? {
        message: `Only some rows have a ${quoted(close.title)}, so those may be closed trades. Under Columns, choose it as the exit or leave it out.`,
        columns: [close.index],
      }
    : undefined;
}

/**
 * Whether an exit cell is really filled. For an open trade, programs write 0, a word or the first
 * day of their calendar.
 */
const isFilled = (text: string): boolean =>
  !/^(|\$?0([.,]0+)?|n|no|false|open|(0001|1899|1900|1970)-.*)$/i.test(text);

/** Whether the current row is a closed trade. One that is only partly closed is an error. */
export function isClosed(
  row: RowReader<PositionField>,
  { exits, roundTrip, closedLots }: ExitColumns,
  today?: IsoDate,
): boolean {
  const isPlanned = (text: string) => {
    const date = isDate(text) ? parseDate(text) : undefined;
    return today !== undefined && date?.ok === true && date.value > today;
  };
  const filled = [...exits, closedLots].filter((column) => isFilled(row.textAt(column)));
  const planned = filled.find((column) => isPlanned(row.textAt(column)));
  if (planned !== undefined)
    row.failAt(
      planned,
      `${quoted(row.textAt(planned))} is still to come, so the trade may be open. If it is open, clear this cell.`,
    );

  const lots = Math.abs(parseFloat(row.text('quantity')));
  const partial = filled.find((column) => {
    const isLots =
      column === closedLots || plainName(row.section.header[column ?? -1] ?? '') === 'closed';
    const text = row.textAt(column);
    return isLots && /^-?\d+$/.test(text) && Math.abs(Number(text)) < lots;
  });
  if (partial !== undefined)
    row.failAt(
      partial,
      'The trade is partly closed. Give the lots that are still open a row of their own.',
    );
  const isRoundTrip =
    roundTrip.length > 0 && roundTrip.every((column) => isFilled(row.textAt(column)));
  return filled.length > 0 || isRoundTrip;
}
