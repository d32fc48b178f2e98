import { minBy } from '../../engine/collections.ts';
import { andThen, fail, ok, type Result } from '../../engine/result.ts';
import { decodeText } from './decode.ts';
import { delimitedRows } from './delimited.ts';
import { ANY_GAPS, spacedRows, WIDE_GAPS } from './spaced.ts';
import {
  HEADER_WITHIN,
  type HeaderScore,
  MOST_BYTES,
  MOST_ROWS,
  type Row,
  type Table,
  TOO_LARGE,
  TOO_LONG,
} from './table.ts';

const SAMPLED_CHARACTERS = 65_536;

const startsWith = (bytes: Uint8Array, ...magic: number[]): boolean =>
  magic.every((byte, index) => bytes[index] === byte);

/** The header does not count toward the limit of rows. */
function hasTooManyLines(text: string): boolean {
  let lines = text.endsWith('\n') ? 0 : 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
    lines += 1;
    if (lines > MOST_ROWS + 1) return true;
  }
  return false;
}

/**
 * Tries each way of splitting the text. It keeps the one with the best header or, if none has a
 * header, the most rows of several cells.
 */
function textTable(text: string, score: HeaderScore): Table {
  const ways = [
    ...['\t', ';', ',', '|'].map((delimiter) => ({
      delimiter,
      split: (part: string) => delimitedRows(part, delimiter),
    })),
    ...[WIDE_GAPS, ANY_GAPS].map((gaps) => ({
      delimiter: ' ',
      split: (part: string) => spacedRows(part, gaps, score),
    })),
  ];
  const sample = text.slice(0, SAMPLED_CHARACTERS).split('\n', HEADER_WITHIN).join('\n');
  const merit = (rows: readonly Row[]) => {
    const header = Math.max(0, ...rows.map(({ cells }) => score(cells)));
    return header > 1
      ? HEADER_WITHIN * header
      : rows.filter(({ cells }) => cells.length > 1).length;
  };
  const best = minBy(ways, ({ split }) => -merit(split(sample)));
  return { rows: best?.split(text) ?? [], delimiter: best?.delimiter };
}

/** `readText` gets the first try at a text file, for layouts that have no delimiter. */
export async function readTables(
  bytes: Uint8Array,
  score: HeaderScore,
  readText?: (text: string) => Table | undefined,
): Promise<Result<Table[]>> {
  if (bytes.length > MOST_BYTES) return fail(TOO_LARGE);
  const isZip = startsWith(bytes, 0x50, 0x4b, 3, 4);
  if (isZip || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0))
    return (await import('./workbook.ts')).workbookTables(bytes, isZip);
  let isCodePage = false;
  const decoded = decodeText(bytes, () => (isCodePage = true));
  return andThen(decoded, (text) => {
    if (!text.trim()) return fail('The file is empty.');
    return hasTooManyLines(text)
      ? fail(TOO_LONG)
      : ok([{ ...(readText?.(text) ?? textTable(text, score)), isCodePage }]);
  });
}
