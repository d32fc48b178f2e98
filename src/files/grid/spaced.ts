import { minBy } from '../../engine/collections.ts';
import type { HeaderScore, Row } from './table.ts';

/** Cells are separated by two or more spaces, so a cell may contain single spaces. */
export const WIDE_GAPS = /"[^"\t]{0,80}"|\S+(?: \S+)*/g;

/** Cells are separated by any space, except inside a few patterns that are known to contain one. */
export const ANY_GAPS =
  /"[^"]{0,80}"|(?:est\S{0,7} )volume|(?:prior day )?(?:open interest|oi\b)|[a-z]{3} \d\d(?![\d'.,])|\d+ \d\/\d|\S+/gi;

interface Token {
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

const tokensOf = (line: string, pattern: RegExp): Token[] =>
  [...line.matchAll(pattern)].map(({ 0: text, index }) => ({
    text: text.replace(/^"(.*)"$/, '$1'),
    from: index,
    to: index + text.length,
  }));

const distance = (a: Token, b: Token): number =>
  Math.min(Math.abs(a.from - b.from), Math.abs(a.to - b.to));

/** Spaces cannot show an empty cell, so each cell of a short row is matched to the title above it. */
function alignedTo(header: readonly Token[], tokens: readonly Token[]): string[] | undefined {
  const cells = header.map(() => '');
  let last = -1;
  for (const token of tokens) {
    const column = minBy(header, (title) => distance(title, token));
    const index = column ? header.indexOf(column) : -1;
    if (!column || index <= last || token.from >= column.to || token.to <= column.from)
      return undefined;
    cells[(last = index)] = token.text;
  }
  return cells;
}

const WIDEST_ALIGNED = 100;

export function spacedRows(text: string, pattern: RegExp, score: HeaderScore): Row[] {
  let header: Token[] = [];
  return text.split('\n').flatMap((content, index) => {
    const tokens = tokensOf(content.replaceAll('\u00a0', ' '), pattern);
    const cells = tokens.map((token) => token.text);
    if (cells.length === 0) return [];
    if (!/\d/.test(content) || header.length === 0) header = score(cells) > 1 ? tokens : header;
    const short = tokens.length < header.length && header.length <= WIDEST_ALIGNED;
    return [{ line: index + 1, cells: (short ? alignedTo(header, tokens) : undefined) ?? cells }];
  });
}
