import { unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { fail, ok, type Result } from '../../engine/result.ts';
import { isBlank, MOST_BYTES, MOST_ROWS, type Table, TOO_LONG } from './table.ts';

/** Excel keeps 15 digits; the rest is the noise of binary fractions. */
const EXCEL_DIGITS = 15;

function textOf(cell: unknown): string {
  if (cell instanceof Date)
    return Number.isNaN(cell.getTime()) ? '' : cell.toISOString().slice(0, 10);
  if (typeof cell === 'number') return String(Number(cell.toPrecision(EXCEL_DIGITS)));
  return typeof cell === 'string' || typeof cell === 'boolean' ? String(cell) : '';
}

function unpackedSize(bytes: Uint8Array): number {
  let size = 0;
  unzipSync(bytes, {
    filter: ({ originalSize }) => {
      size += originalSize;
      return false;
    },
  });
  return size;
}

export async function workbookTables(bytes: Uint8Array): Promise<Result<Table[]>> {
  try {
    if (unpackedSize(bytes) > MOST_BYTES)
      return fail('Unpacked, the workbook is over the limit of 50 MB.');
    const sheets = await readWorkbook(new Uint8Array(bytes).buffer);
    if (sheets.reduce((rows, { data }) => rows + data.length, 0) > MOST_ROWS + 1)
      return fail(TOO_LONG);
    return ok(
      sheets.map(({ sheet, data }) => ({
        sheet,
        rows: data
          .map((cells, index) => ({ line: index + 1, cells: cells.map(textOf) }))
          .filter(({ cells }) => !isBlank(cells)),
      })),
    );
  } catch {
    return fail(
      'This is a damaged workbook, or a zip file that is no workbook. Save it again as xlsx or CSV.',
    );
  }
}
