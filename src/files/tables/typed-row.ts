import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { fail, ok, type Result } from '../../engine/result.ts';
import { quoted } from '../cells/text.ts';
import type { Columns } from './columns.ts';
import { InstrumentReader, type Identified, type InstrumentField } from './instrument-reader.ts';
import { Report } from './report.ts';
import { RowError, RowReader } from './row-reader.ts';

/** Reads a form as one row of a file, so that the two accept the same and refuse in the same words. */
export function readTypedRow<Field extends string, Value>(
  typed: Readonly<Partial<Record<Field, string>>>,
  read: (row: RowReader<Field>, report: Report) => Value,
): Result<Value> {
  const entries = Object.entries(typed) as [Field, string][];
  const section = {
    titles: [],
    header: entries.map(() => ''),
    rows: [{ line: 1, cells: entries.map(([, text]) => text) }],
  };
  const columns = Object.fromEntries(
    entries.map(([field], index) => [field, index]),
  ) as Columns<Field>;
  const [row, report, values] = [new RowReader(section, columns), new Report(''), [] as Value[]];
  row.forEach(
    report,
    () => values.push(read(row, report)),
    () => true,
  );
  return values[0] === undefined
    ? fail(report.problems[0]?.message ?? 'Nothing was entered.')
    : ok(values[0]);
}

export function typedInstrument(row: RowReader<InstrumentField>, date: IsoDate): Identified {
  if (!row.text('instrument'))
    throw new RowError('Enter a contract such as ZCH27, or a series such as ZCH27-ZCK27.');
  const found = new InstrumentReader(row, {}).read(date);
  if ('kind' in found)
    throw new RowError(`${quoted(row.text('instrument'))} is not a grain contract.`);
  return found;
}
