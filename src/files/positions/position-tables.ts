import { isTradeSide, parseSide } from '../cells/side.ts';
import { isFigure } from '../cells/text.ts';
import { holds, sampleOf, type Span, type Spare, spareColumns } from '../grid/column-values.ts';
import { type Columns, plainName, type Reassigned } from '../grid/columns.ts';
import type { Ambiguity } from '../grid/file-reading.ts';
import type { Section } from '../grid/sections.ts';
import { findColumnsIn, sectionWithin, spansOf, twinAmbiguity } from '../grid/side-by-side.ts';
import { holdsRowDates, instrumentColumnsIn } from '../rows/column-contents.ts';
import { closePriceAmbiguity, type ExitColumns, exitColumnsOf } from './closed-rows.ts';
import { type Headed, headedBy, type TableKind } from './headings.ts';
import { holdsLotSizes } from './lot-sizes.ts';
import { POSITION_COLUMNS, type PositionField } from './position-columns.ts';
import { lotColumnOf } from './repeated-nets.ts';
import {
  isAssetClass,
  isFuturesClass,
  isNotFutures,
  isNotOpen,
  isOffExchange,
  isPositionRecord,
  isTradeRecord,
} from './row-kinds.ts';
import { bearsOnPosition, isRemarkTitle } from './row-notes.ts';
import { type SideColumns, sideColumnsOf } from './side-columns.ts';
import { ambiguityOf } from './table-ambiguities.ts';

/** One table of a file of positions, and what its columns mean. */
export interface PositionTable extends Omit<Headed, 'kind'>, SideColumns, ExitColumns {
  readonly section: Section;
  readonly columns: Columns<PositionField>;
  readonly kind: TableKind;
  readonly crossChecks: readonly number[];
  /** Columns of free text that mention a short or an option. */
  readonly notes: readonly number[];
  /** Each lot's own size, where the quantity is the net of them all. */
  readonly lotColumn?: number;
  /** The column of multipliers. */
  readonly lotSizes?: number;
  /** A column of dates whose title does not tell whether they are of trades or of the whole book. */
  readonly unclearDates?: number;
  /** In a list of trades, the column that dates each one. */
  readonly tradeDates?: number;
  /** Other tables stand beside it, so its cells may be empty in some rows. */
  readonly sharesRows: boolean;
  readonly ambiguity?: Ambiguity;
}

type Choices = Reassigned<PositionField> | undefined;

const TRADE_COLUMNS =
  /^(ib)?(comm(issions?|fee)?|fees?|order(id|no|number)?|(trade|exec|execution|fill|transaction)id|fillprice)$/;
const TRADE_DATES = /trade|fill|exec/i;
const OPENING_DATES = /trade|open|entry|acquired|purchase|holding|vesting/i;

const holdsStatuses = ({ values }: Spare): boolean =>
  values.some(isNotOpen) &&
  values.every((value) => isNotOpen(value) || /^(open|filled|active|live|held)$/i.test(value));

/** Whether a column holds asset classes, such as Futures and Cash in a merchant's position report. */
const holdsClasses = ({ values }: Spare): boolean =>
  values.some(isFuturesClass) &&
  values.some((value) => isNotFutures(value) || isOffExchange(value));

/** Whether a column marks each row as a position or a trade, in a table that has both. */
const holdsRecordKinds = ({ values }: Pick<Spare, 'values'>): boolean =>
  values.some(isPositionRecord) && values.some(isTradeRecord);

/**
 * A column's contents outweigh its title, because “Position” may hold Short, and “Type” may hold
 * Buy or Future.
 */
function columnsByTitle(section: Section, span: Span, choices: Choices): Columns<PositionField> {
  // Brackets in a title usually hold a unit, and are dropped. In “Qty (short)” they hold the side,
  // which is kept.
  const titles = section.header.map((title) => title.replace(/\((long|short)\)/i, '$1'));
  const columns = findColumnsIn(titles, span, POSITION_COLUMNS, choices);
  for (const field of ['quantity', 'right', 'assetClass', 'status'] as const) {
    const index = columns[field];
    if (index === undefined || choices?.[index]) continue;
    const column = { values: sampleOf(section, index) };
    const isClasses =
      field === 'right' &&
      holds(column, (cell) => isAssetClass(cell) || isOffExchange(cell)) &&
      !column.values.some((value) => /^(call|put|[cp])$/i.test(value));
    if (holdsRecordKinds(column)) titles[index] = 'Level of detail';
    else if (isClasses) titles[index] = 'Asset class';
    else if (holds(column, (cell) => /[a-z]/i.test(cell) && parseSide(cell).ok))
      titles[index] = 'Side';
  }
  // “Traded” may also be a number of lots, or a yes or a no.
  const { traded } = columns;
  const isCounts =
    traded !== undefined &&
    holds({ values: sampleOf(section, traded) }, (cell) => /^(-?\d{1,4}|y|n|yes|no)$/i.test(cell));
  if (isCounts) titles[traded] = '';
  return findColumnsIn(titles, span, POSITION_COLUMNS, choices);
}

/**
 * A table is of trades if it has dates, and also either buys and sells or a column that only trades
 * have.
 */
function holdsTrades(
  section: Section,
  columns: Columns<PositionField>,
  sides: readonly number[],
  isDated: boolean,
): boolean {
  const details = sampleOf(section, columns.detail);
  if (details.some(isTradeRecord)) return !details.some(isPositionRecord);
  return (
    isDated &&
    (section.header.some((title) => TRADE_COLUMNS.test(plainName(title))) ||
      sides.some((column) => sampleOf(section, column).some(isTradeSide)))
  );
}

function tableIn(whole: Section, span: Span, choices: Choices, sharesRows: boolean): PositionTable {
  const section = sectionWithin(whole, span);
  const named = columnsByTitle(section, span, choices);
  const unclaimed = spareColumns(section, named, choices, span);
  const spares = unclaimed.filter(({ title }) => !isRemarkTitle(title));
  const { columns: about, crossChecks } = instrumentColumnsIn(section, spares, named);
  const sideColumns = sideColumnsOf(section, named, spares, choices?.[named.side ?? -1] === 'side');
  const sides = [...sideColumns.sides, ...sideColumns.sideChecks];
  const status = named.status ?? spares.find(holdsStatuses)?.index;
  const assetClass = named.assetClass ?? spares.find(holdsClasses)?.index;
  const detail = named.detail ?? spares.find(holdsRecordKinds)?.index;
  const columns = { ...named, ...about, side: sideColumns.sides[0], status, assetClass, detail };

  const taken = Object.values(columns);
  const exitColumns = exitColumnsOf(section, spares, columns);
  const dates = spares.filter(
    (spare) => holdsRowDates(spare) && !exitColumns.exits.includes(spare.index),
  );
  const figures = spares.filter(
    (spare) => !taken.includes(spare.index) && !dates.includes(spare) && holds(spare, isFigure),
  );
  if (section.isUnnamed && figures.length === 1) columns.quantity ??= figures[0]?.index;

  const { kind, ...headed } = headedBy(section);
  // A `traded` column is our own layout's way to say that the rows are the book's trades.
  const isOwnTrades = named.traded !== undefined;
  // In a journal with exits, each row is a position from its entry to its exit.
  const isJournal = exitColumns.exits.length > 0;
  const isTrades =
    !isJournal &&
    holdsTrades(
      section,
      columns,
      sides,
      dates.length > 0 && !(kind === 'positions' && headed.name),
    );
  const used = [columns.instrument, columns.quantity, columns.long, columns.short];
  return {
    ...headed,
    section,
    columns,
    kind:
      kind === 'other'
        ? kind
        : isOwnTrades
          ? 'positions'
          : isTrades
            ? 'trades'
            : (kind ?? 'positions'),
    ...sideColumns,
    ...exitColumns,
    lotColumn: lotColumnOf(section, spares, columns.quantity),
    crossChecks,
    notes: unclaimed
      .filter(
        ({ index }) =>
          !taken.includes(index) && !sides.includes(index) && !exitColumns.exits.includes(index),
      )
      .filter(({ values }) => values.some(bearsOnPosition))
      .map(({ index }) => index),
    lotSizes: spares.find(holdsLotSizes)?.index,
    unclearDates: isOwnTrades
      ? undefined
      : dates.find(({ title }) => !OPENING_DATES.test(title))?.index,
    tradeDates: (
      dates.find(({ title }) => TRADE_DATES.test(title)) ??
      dates.find(({ title }) => !/settle/i.test(title))
    )?.index,
    sharesRows,
    ambiguity:
      ambiguityOf(section, columns, spares, { ...headed, ...sideColumns }) ??
      closePriceAmbiguity(section, columns, spares, exitColumns) ??
      twinAmbiguity(section.header, span, used, choices),
  };
}

export function tablesOf(section: Section, choices: Choices): PositionTable[] {
  const spans = spansOf(section.header, POSITION_COLUMNS.instrument);
  return spans.map((span) =>
    tableIn(section, span, spans.length > 1 ? undefined : choices, spans.length > 1),
  );
}
