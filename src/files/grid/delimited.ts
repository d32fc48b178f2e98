import Papa from 'papaparse';
import { isFigure } from '../cells/text.ts';
import { DITTO, isBlank, type Row, withDittosFilled } from './table.ts';

const split = (text: string, delimiter: string) =>
  Papa.parse<string[]>(text, { delimiter, newline: '\n' });

const breaksIn = (cell: string): number => (cell.includes('\n') ? cell.split('\n').length - 1 : 0);

function lineByLine(text: string, delimiter: string): Row[] {
  return text.split('\n').map((content, index) => {
    if (!content.includes('"')) return { line: index + 1, cells: content.split(delimiter) };
    const { data, errors } = split(content, delimiter);
    const broken = errors.length > 0 ? 'A quotation mark is not closed.' : undefined;
    return { line: index + 1, cells: broken ? content.split(delimiter) : (data[0] ?? []), broken };
  });
}

/**
 * Removes the spaces around cells, which would hide an opening quotation mark. Spaces inside quotes
 * are kept.
 */
function withoutPadding(text: string, delimiter: string): string {
  if (!text.includes(' ')) return text;
  const start = `(?<=^|[${delimiter}])`;
  const end = `(?=[${delimiter}]|$)`;
  const quotedCell = `${start} *("[^"]*(?:""[^"]*)*") *${end}`;
  return text.replace(new RegExp(`${quotedCell}|${start} +|(?<! ) +${end}`, 'gm'), '$1');
}

/**
 * A quotation mark alone in a cell is a ditto mark, but a CSV parser would pair two of them as
 * quotes. This replaces each with the Unicode ditto sign. If any line would still have an unpaired
 * quotation mark, the text is returned unchanged.
 */
function withDittoSigns(text: string, delimiter: string): string {
  const loneQuote = new RegExp(`"(?<=(^|[${delimiter}]) *") *([${delimiter}]|$)`, 'm');
  if (!loneQuote.test(text)) return text;
  const lines = text.split('\n');
  const widthOf = (line = '') => split(line, delimiter).data[0]?.length;
  let above: string | undefined;
  const signed = lines.map((line) => {
    const cells = line.split(delimiter).map((cell) => (cell.trim() === '"' ? DITTO : cell));
    const dittoed = cells.join(delimiter);
    // `","` may be a quoted comma. It is read as two dittos only if that makes the line as wide as
    // the one above.
    const hasDittos =
      cells.length > 1 &&
      dittoed !== line &&
      widthOf(dittoed) === widthOf(above) &&
      !hasOddQuotes(dittoed);
    const own = hasDittos ? dittoed : line;
    if (own.trim()) above = own;
    return own;
  });
  return signed.some(hasOddQuotes) ? text : signed.join('\n');
}

const hasOddQuotes = (line: string): boolean => line.split('"').length % 2 === 0;

/** Whether a cell that runs over several lines holds what look like rows of the table. */
function holdsRows(cell: string, column: number, width: number, delimiter: string): boolean {
  const [, ...lines] = cell.split('\n');
  return lines.some((line, index) => {
    const pieces = line.split(delimiter);
    // The last line goes on after the closing quote, so it need only reach this cell's column.
    const isWideEnough =
      pieces.length >= Math.max(2, index === lines.length - 1 ? column + 1 : width - 1);
    return isWideEnough && pieces.some(isFigure);
  });
}

function parsedRows(text: string, delimiter: string): Row[] {
  // Only a quoted cell can run over several lines.
  if (!text.includes('"')) return lineByLine(text, delimiter);
  const { data, errors } = split(text, delimiter);
  // A stray quotation mark would otherwise swallow every later row.
  if (errors.length > 0) return lineByLine(text, delimiter);
  let next = 1;
  return data.map((cells) => {
    const line = next;
    next += cells.reduce((lines, cell) => lines + breaksIn(cell), 1);
    const swallowsRows =
      next > line + 1 && cells.some((cell, at) => holdsRows(cell, at, cells.length, delimiter));
    if (!swallowsRows) return { line, cells };
    const broken = `Quotation marks on lines ${line} and ${next - 1} enclose what look like whole rows, which were not read. Take the marks out.`;
    return { line, cells, broken, swallowsRows };
  });
}

export function delimitedRows(original: string, delimiter: string): Row[] {
  const text = withoutPadding(withDittoSigns(original, delimiter), delimiter);
  const rows = parsedRows(text, delimiter).filter(({ cells }) => !isBlank(cells));
  return text.includes(DITTO) ? withDittosFilled(rows) : rows;
}
