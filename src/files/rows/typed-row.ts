import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { fail, ok, type Result } from '../../engine/result.ts';
import { quoted } from '../cells/text.ts';
import type { Columns } from '../grid/columns.ts';
import type { InstrumentField } from './instrument-columns.ts';
import { type Identified, InstrumentReader } from './instrument-reader.ts';
import { RowError } from '../grid/row-errors.ts';
import { RowReader } from './row-reader.ts';
import { otherRefusal } from './row-subject.ts';

/**
 * Reads a form as one row of a file, so that forms and files accept the same input and give the
 * same errors.
 */
export function readTypedRow<Field extends string, Value>(
  typed: Readonly<Partial<Record<Field, string>>>,
  read: (row: RowReader<Field>) => Value,
): Result<Value> {
  const entries = Object.entries(typed) as [Field, string][];
  const section = {
    header: entries.map(() => ''),
    rows: [{ line: 1, cells: entries.map(([, text]) => text.trim()) }],
    opening: [],
    headings: [],
    titles: [],
  };
  const columns = Object.fromEntries(
    entries.map(([field], index) => [field, index]),
  ) as Columns<Field>;
  try {
    return ok(read(new RowReader(section, columns)));
  } catch (error) {
    if (error instanceof RowError) return fail(error.message);
    throw error;
  }
}

export function typedInstrument(row: RowReader<InstrumentField>, date: IsoDate): Identified {
  if (!row.text('instrument'))
    throw new RowError('Enter a contract such as ZCH27, or a series such as ZCH27-ZCK27.');
  const found = new InstrumentReader(row, {}).read(date);
  if (found.kind === 'grain') return found;
  throw new RowError(
    found.standing === 'grain' || found.standing === 'combination'
      ? otherRefusal(found)
      : `${quoted(row.text('instrument'))} is not a grain contract.`,
  );
}
