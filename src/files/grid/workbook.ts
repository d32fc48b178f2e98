import { type CellObject, read, SSF, utils, type WorkSheet } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { firstPassing, getOrAdd, memoize } from '../../engine/collections.ts';
import { allOf, fail, ok, type Result } from '../../engine/result.ts';
import { DITTO, MOST_BYTES, MOST_ROWS, type Table, TOO_LONG, withDittosFilled } from './table.ts';

/** Excel keeps 15 significant digits. Any further digits are floating-point error. */
const EXCEL_DIGITS = 15;
const SECONDS_PER_DAY = 86_400;
/** The serial number of 1 January 1970, in workbooks that count from 1900 and from 1904. */
const UNIX_EPOCH = { from1900: 25_569, from1904: 24_107 };
const LAST_SERIAL = 2_958_465;

/** A longer run of empty columns is closed up, so that a stray cell far away costs nothing. */
const WIDEST_GAP = 20;
const MOST_CELLS = 50_000_000;

/**
 * Each text ends in ! or ?, so that an error cell differs from a typed `#N/A`, which only means a
 * missing value.
 */
const ERRORS: Readonly<Record<number, string>> = {
  0x00: '#NULL!',
  0x07: '#DIV/0!',
  0x0f: '#VALUE!',
  0x17: '#REF!',
  0x1d: '#NAME?',
  0x24: '#NUM!',
  0x2a: '#N/A!',
};

const { is_date: isDateFormat } = SSF as { is_date: (format: string) => boolean };

const kindOfFormat = memoize((format: string) => {
  if (isDateFormat(format)) return 'date';
  // In `[$€-407]` and `[$-409]` the first $ only opens a currency or a language.
  return /\$|USD/.test(format.replace(/\[\$|_./g, '')) ? 'dollars' : 'plain';
});

function dateText(serial: number, epoch: number): string {
  const seconds = Math.round((serial - epoch) * SECONDS_PER_DAY);
  const [day = '', time = ''] = new Date(seconds * 1000).toISOString().slice(0, 19).split('T');
  if (serial < 1) return time;
  return time === '00:00:00' ? day : `${day} ${time}`;
}

function textOf({ t: type, v: value, z: format, f: formula }: CellObject, epoch: number): string {
  if (type === 'e') return ERRORS[Number(value)] ?? '#ERROR!';
  if (value === undefined || type === 'z') return formula ? '#UNCALCULATED!' : '';
  if (typeof value !== 'number')
    return String(value)
      .trim()
      .replace(/^["”]$/, DITTO);
  const kind = kindOfFormat(String(format ?? ''));
  if (kind === 'date' && value >= 0 && value <= LAST_SERIAL) return dateText(value, epoch);
  const digits = String(Number(value.toPrecision(EXCEL_DIGITS)));
  return kind === 'dollars' ? `$${digits}` : digits;
}

/** The text of the filled cells, by row and then by column. */
type Grid = Map<number, Map<number, string>>;

function gridOf(sheet: WorkSheet, epoch: number): Grid {
  const grid: Grid = new Map();
  for (const address of Object.keys(sheet)) {
    const text = address.startsWith('!') ? '' : textOf(sheet[address] as CellObject, epoch);
    if (!text) continue;
    const { r: row, c: column } = utils.decode_cell(address);
    getOrAdd(grid, row, () => new Map<number, string>()).set(column, text);
  }
  return grid;
}

const ascending = (numbers: Iterable<number>): number[] => [...numbers].sort((a, b) => a - b);

/** Copies a merged cell's text into each row that it spans. */
function fillMerged(grid: Grid, rows: readonly number[], sheet: WorkSheet): void {
  for (const { s: start, e: end } of sheet['!merges'] ?? []) {
    const text = grid.get(start.r)?.get(start.c);
    if (!text) continue;
    const firstAfter = (row: number) =>
      firstPassing(0, rows.length - 1, (index) => (rows[index] ?? 0) > row);
    for (const row of rows.slice(firstAfter(start.r), firstAfter(end.r)))
      grid.get(row)?.set(start.c, text);
  }
}

/** Where each used column stands once the wide gaps are closed. */
function placesOf(grid: Grid): Map<number, number> {
  const used = new Set<number>();
  for (const cells of grid.values()) for (const column of cells.keys()) used.add(column);
  const places = new Map<number, number>();
  let lastColumn = -1;
  let lastPlace = -1;
  for (const column of ascending(used)) {
    lastPlace += column - lastColumn > WIDEST_GAP ? 2 : column - lastColumn;
    places.set((lastColumn = column), lastPlace);
  }
  return places;
}

function tableOf(sheet: WorkSheet, epoch: number): Result<Table> {
  const grid = gridOf(sheet, epoch);
  const indexes = ascending(grid.keys());
  fillMerged(grid, indexes, sheet);
  const places = placesOf(grid);
  const width = Math.max(-1, ...places.values()) + 1;
  if (width * indexes.length > MOST_CELLS)
    return fail('A sheet is over the limit of 50,000,000 cells.');

  const rows = indexes.map((index) => {
    const cells = new Array<string>(width).fill('');
    for (const [column, text] of grid.get(index) ?? []) cells[places.get(column) ?? 0] = text;
    return { line: index + 1, cells };
  });
  return ok({
    rows: rows.some(({ cells }) => cells.includes(DITTO)) ? withDittosFilled(rows) : rows,
    hiddenRows: indexes.filter((index) => sheet['!rows']?.[index]?.hidden).length,
  });
}

/** SheetJS makes a cell for each one that a hyperlink covers, which may be whole columns. */
function withoutHyperlinks(part: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  const xml = strFromU8(part);
  const plain = xml.replace(/<(\w+:)?hyperlink\s(?:[^<>"]|"[^<"]*")*>/g, '');
  return plain.length === xml.length ? part : strToU8(plain);
}

/** Unzips the workbook, because SheetJS has no size limit of its own. Undefined if it is over ours. */
function unpacked(bytes: Uint8Array): Uint8Array | undefined {
  let size = 0;
  const parts = unzipSync(bytes, {
    filter: ({ originalSize }) => (size += originalSize) <= MOST_BYTES,
  });
  if (size > MOST_BYTES) return undefined;
  for (const [name, part] of Object.entries(parts))
    if (/\.xml$/i.test(name)) parts[name] = withoutHyperlinks(part);
  return zipSync(parts, { level: 0 });
}

function readSheets(bytes: Uint8Array): Result<Table[]> {
  // SheetJS reports hidden rows only with `cellStyles`. Without `dense`, it keeps only the cells
  // that exist.
  const options = { cellNF: true, cellStyles: true, cellText: false, cellHTML: false };
  const { SheetNames: names, Sheets: sheets, Workbook: book } = read(bytes, options);
  const epoch = book?.WBProps?.date1904 ? UNIX_EPOCH.from1904 : UNIX_EPOCH.from1900;
  return allOf(
    names.flatMap((name, index) => {
      const sheet = sheets[name];
      if (!sheet) return [fail(`The sheet “${name}” is damaged. Save the workbook again.`)];
      if (sheet['!type'] === 'chart') return [];
      const table = tableOf(sheet, epoch);
      const isHidden = Boolean(book?.Sheets?.[index]?.Hidden);
      return [table.ok ? ok({ ...table.value, sheet: name, isHidden }) : table];
    }),
  );
}

/** Reads xlsx, which is a zip file, and the older xls. */
export function workbookTables(bytes: Uint8Array, isZip: boolean): Result<Table[]> {
  try {
    const plain = isZip ? unpacked(bytes) : bytes;
    if (!plain) return fail('Unpacked, the workbook is over the limit of 50 MB.');
    const tables = readSheets(plain);
    const count = tables.ok ? tables.value.reduce((sum, { rows }) => sum + rows.length, 0) : 0;
    return count > MOST_ROWS + 1 ? fail(TOO_LONG) : tables;
  } catch (error) {
    return fail(
      /password|encrypt/i.test(String(error))
        ? 'The workbook has a password. Save a copy without one.'
        : 'This is a damaged workbook, or another kind of file. Save it again as xlsx or CSV.',
    );
  }
}
