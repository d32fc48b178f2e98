import { type Instrument, isOption, quotationOf } from '../../engine/contracts/instrument.ts';
import { directionOf } from '../../engine/contracts/option.ts';
import type { Position } from '../../engine/contracts/position.ts';
import { parseDecimal } from '../cells/number.ts';
import { parseLevel } from '../cells/price.ts';
import { RowReader } from '../rows/row-reader.ts';
import type { PositionField } from './position-columns.ts';

// What a column of prices or deltas means can depend on all of its rows together.

type Row = RowReader<PositionField>;

/** A row's instrument and lots, with its figure in the column that is being judged. */
interface Sample {
  readonly instrument: Instrument;
  readonly quantity: number;
  readonly figure: number;
}

const SURVEYED_ROWS = 1000;

/** The rows that have a figure other than 0 in a column. `holding` reads the current row. */
export function samplesOf(
  row: Row,
  field: 'price' | 'delta',
  holding: () => Pick<Position, 'instrument' | 'quantity'> | undefined,
): Sample[] {
  if (!row.has(field)) return [];
  return row.survey(() => {
    const held = holding();
    if (!held?.quantity) return undefined;
    const text = row.text(field);
    const figure =
      field === 'price'
        ? parseLevel(text, quotationOf(held.instrument), row.style(field))
        : parseDecimal(text, { small: true });
    return figure.ok && !figure.value.isZero()
      ? { ...held, figure: figure.value.toNumber() }
      : undefined;
  }, SURVEYED_ROWS);
}

/**
 * Whether a column signs premiums as cash flows, so that every long's is negative and no short's
 * is, or the reverse. A single negative premium is more likely a typing error.
 */
export function isSignedAsCash(prices: readonly Sample[]): boolean {
  const options = prices.filter(({ instrument }) => isOption(instrument));
  const signs = new Set(options.map(({ quantity, figure }) => Math.sign(quantity * figure)));
  return options.length > 1 && signs.size === 1 && options.some(({ figure }) => figure < 0);
}

/** Whether a column's deltas are per option or for the whole position. */
export type DeltaScope = 'one option' | 'position' | 'either';

/**
 * Deltas are of whole positions if all have the right sign and size for that, and some are
 * impossible for one long contract. If only one option is impossible, it may be a typing error, so
 * the answer is `either`.
 */
export function scopeOfDeltas(deltas: readonly Sample[]): DeltaScope {
  const outrights = deltas.filter(({ instrument }) => instrument.kind !== 'futures-spread');
  const direction = ({ instrument }: Sample) =>
    isOption(instrument) ? directionOf(instrument.right) : 1;
  const couldBeWhole = (sample: Sample) => {
    const perLot = (direction(sample) * sample.figure) / sample.quantity;
    return isOption(sample.instrument) ? perLot > 0 && perLot <= 1 : perLot === 1;
  };
  const impossible = outrights.filter(
    (sample) => sample.quantity < 0 || Math.abs(sample.figure) > 1,
  );
  // A short future's delta of −1 proves nothing, since a column of deltas per contract may show
  // that too.
  const isTelling = ({ instrument, figure }: Sample) =>
    !isOption(instrument) && Math.abs(figure) > 1;
  if (!outrights.every(couldBeWhole)) return 'one option';
  if (impossible.length > 1 || impossible.some(isTelling)) return 'position';
  return outrights.length > 1 && impossible.some(({ instrument }) => isOption(instrument))
    ? 'either'
    : 'one option';
}
