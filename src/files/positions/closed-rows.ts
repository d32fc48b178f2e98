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

/** Titles of what only a closed trade has. “Close price” is not among them, since it may be the mark. */
const EXIT_TITLE =
  /^((avg|average)?(exit(ed)?|offset|lift(ed)?|cover(ed)?|liquidat(ion|ed)|closed?out|unwind|unwound|(buy|bought|sold)back)(price|px|date|dt|time|datetime|at|on)?|(close|closed|closing|out)(date|dt|time|datetime|on)|(date|price)(closed|lifted|exited|offset|out)|(closed|out)price|closed(at)?)$/;
const CLOSE_PRICE_TITLE = /^clos(e|ing)(price)?$/;
const CLOSED_LOTS_TITLE =
  /^((exit|closed|lifted|offset)(qty|quantity|lots)|(qty|quantity|lots)(closed|lifted|offset))$/;

/** The columns that tell whether a row of a trade journal or a hedge log is still held. */
export interface ExitColumns {
  /** Any of these is filled once the trade is closed. */
  readonly exits: readonly number[];
  /** A round trip has a price in both of these. */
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
  // A net is what is still held, whatever was closed beside it.
  if (isNetTitle(header[quantity])) return { exits: [], roundTrip: [] };
  const isRealised = hasTitle(/^reali[sz]ed/) && !hasTitle(/unreali[sz]ed|^openpn?l$/);
  const prices = titled(/^(buy|sell)price$/);
  return {
    exits: [exit ?? [], titled(EXIT_TITLE), isRealised ? titled(CLOSE_PRICE_TITLE) : []].flat(),
    roundTrip: prices.length === 2 && hasTitle(/^(pn?l|profit|reali[sz]ed)/) ? prices : [],
    closedLots: titled(CLOSED_LOTS_TITLE)[0],
  };
}

/** A day's mark is given for every row, so a closing price that only some rows have may be an exit. */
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

/** Programs fill the exit of an open trade with 0, a word or the first day of their calendar. */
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
      `${quoted(row.textAt(planned))} is still to come, so the trade may be open. Clear the cell if it is.`,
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
