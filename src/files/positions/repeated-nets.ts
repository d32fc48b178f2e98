import { getOrAdd } from '../../engine/collections.ts';
import type { Position } from '../../engine/contracts/position.ts';
import { priceText } from '../../engine/contracts/premium.ts';
import { isFigure } from '../cells/text.ts';
import { holds, type Spare } from '../grid/column-values.ts';
import { plainName } from '../grid/columns.ts';
import type { Section } from '../grid/sections.ts';
import { RowReader } from '../rows/row-reader.ts';
import type { PositionField } from './position-columns.ts';
import { keyOfHolding } from './trades.ts';

export const isNetTitle = (title = ''): boolean => /^(net|current|open)/.test(plainName(title));

/** The column of each lot's own size, in a table whose quantity is that of the whole position. */
export function lotColumnOf({ header }: Section, spares: readonly Spare[], quantity = -1) {
  if (!/^(net|pos)/.test(plainName(header[quantity] ?? ''))) return undefined;
  const lots = /^(lot|paired|matched|fill|filled|trade)(qty|quantity|lots)$|^(size|contracts)$/;
  return spares.find((spare) => lots.test(plainName(spare.title)) && holds(spare, isFigure))?.index;
}

/**
 * Some statements have a row for each lot, or for each pair of fills, and repeat the position's net
 * in all of them. This counts such a net once.
 */
export class RepeatedNets {
  readonly #row: RowReader<PositionField>;
  readonly #lotColumn?: number;
  readonly #mayRepeat: boolean;
  readonly #seen = new Map<string, Position>();
  readonly #unpriced = new Set<Position>();

  /** `isLots` is true if the rows are known to add up, as trades do. */
  constructor(row: RowReader<PositionField>, lotColumn: number | undefined, isLots: boolean) {
    this.#row = row;
    this.#lotColumn = lotColumn;
    const isNet = /^net/i.test(row.section.header[row.columns.quantity ?? -1] ?? '');
    this.#mayRepeat = !isLots && (isNet || lotColumn !== undefined);
  }

  /**
   * Whether the current row repeats a net. A repeat is an error unless a column of lots confirms
   * it.
   */
  isRepeat(position: Position): boolean {
    if (!this.#mayRepeat) return false;
    const row = this.#row;
    const first = getOrAdd(
      this.#seen,
      `${position.quantity} ${keyOfHolding(position)}`,
      () => position,
    );
    if (first === position) return false;
    if (this.#lotColumn === undefined)
      row.failAt(
        row.columns.quantity,
        'An earlier row has the same net, so this row may only repeat it. If the rows should be added up, title the column “Quantity”.',
      );
    // If the rows' prices differ, they belong to the separate lots, and the position gets no price.
    if ((first.price && priceText(first.price)) !== (position.price && priceText(position.price)))
      this.#unpriced.add(first);
    return true;
  }

  withOwnPrice(position: Position): Position {
    return this.#unpriced.has(position) ? { ...position, price: undefined } : position;
  }
}
