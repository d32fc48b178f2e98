import Papa from 'papaparse';
import { isBlank, type Row } from './table.ts';

const split = (text: string, delimiter: string) =>
  Papa.parse<string[]>(text, { delimiter, newline: '\n' });

const breaksIn = (cell: string): number => (cell.includes('\n') ? cell.split('\n').length - 1 : 0);

/** A stray quote would swallow every later row, so each line is then read by itself. */
function lineByLine(text: string, delimiter: string): Row[] {
  return text.split('\n').map((content, index) => {
    if (!content.includes('"')) return { line: index + 1, cells: content.split(delimiter) };
    const { data, errors } = split(content, delimiter);
    const broken = errors.length > 0 ? 'A quotation mark is not closed.' : undefined;
    return { line: index + 1, cells: broken ? content.split(delimiter) : (data[0] ?? []), broken };
  });
}

/** Takes away the spaces around cells, which would hide an opening quote. Quoted text keeps its own. */
function withoutPadding(text: string, delimiter: string): string {
  if (!text.includes(' ')) return text;
  const start = `(?<=^|[${delimiter}])`;
  const end = `(?=[${delimiter}]|$)`;
  const quotedCell = `${start} *("[^"]*(?:""[^"]*)*") *${end}`;
  return text.replace(new RegExp(`${quotedCell}|${start} +|(?<! ) +${end}`, 'gm'), '$1');
}

/** A cell that repeats the one above shares its string, so a long history makes far less garbage. */
function splitUnder(above: readonly string[], line: string, delimiter: string): string[] {
  const cells = above.slice();
  let count = 0;
  for (let start = 0; start <= line.length; count += 1) {
    const found = line.indexOf(delimiter, start);
    const end = found < 0 ? line.length : found;
    const cell = line.slice(start, end);
    if (cell !== cells[count]) cells[count] = cell;
    start = end + 1;
  }
  if (cells.length > count) cells.length = count;
  return cells;
}

function unquotedRows(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  let cells: string[] = [];
  for (let start = 0, line = 1; start < text.length; line += 1) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    cells = splitUnder(cells, text.slice(start, end), delimiter);
    if (!isBlank(cells)) rows.push({ line, cells });
    start = end + 1;
  }
  return rows;
}

function quotedRows(text: string, delimiter: string): Row[] {
  const { data, errors } = split(text, delimiter);
  if (errors.length > 0) return lineByLine(text, delimiter);
  let next = 1;
  return data.map((cells) => {
    const line = next;
    next += cells.reduce((lines, cell) => lines + breaksIn(cell), 1);
    return { line, cells };
  });
}

export function delimitedRows(original: string, delimiter: string): Row[] {
  const text = withoutPadding(original, delimiter);
  return text.includes('"')
    ? quotedRows(text, delimiter).filter(({ cells }) => !isBlank(cells))
    : unquotedRows(text, delimiter);
}
