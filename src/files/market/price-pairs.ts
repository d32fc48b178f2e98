import type { Series } from '../../engine/contracts/series.ts';
import type { Pair } from '../../engine/contracts/underlying.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { andThen, fail, mapResult, type Result } from '../../engine/result.ts';
import { parseFuturesPrice } from '../cells/price.ts';
import { quoted } from '../cells/text.ts';
import type { Problem } from '../grid/report.ts';

const MOST_PAIRS = 1000;

export interface PricePair extends Pair<Decimal> {
  readonly name?: string;
}

export interface PricePairs {
  readonly pairs: readonly PricePair[];
  readonly problems: readonly Problem[];
}

/** They are tried in this order, so that a comma or a space inside a price does not split it. */
const SEPARATORS = [/\t/, /;/, /,\s/, /\s{2,}/, /\s/, /,/];

const startsAsPrice = (cell: string): boolean => /^[$.]?\d/.test(cell);
const isWord = (cell: string): boolean => /\p{L}/u.test(cell);

/** The line's two prices, and the name before them, if this separator splits it in that way. */
function splitPair(text: string, separator: RegExp) {
  const cells = text.split(separator).map((cell) => cell.trim());
  const [first = '', second = ''] = cells.slice(-2);
  const words = cells.slice(0, -2);
  // A figure alone just before the two prices may be a third price, so it is not taken as a name.
  const isNameClear = words.length === 0 || isWord(words.at(-1) ?? '');
  return startsAsPrice(first) && startsAsPrice(second) && isNameClear
    ? { first, second, name: words.join(' ') || undefined }
    : undefined;
}

function readPair(text: string, series: Series): Result<PricePair> {
  const cells = SEPARATORS.map((separator) => splitPair(text, separator)).find(Boolean);
  if (!cells)
    return fail(
      `${quoted(text)} is not two prices, or a name and two prices. Put a tab or a semicolon between them.`,
    );
  return andThen(parseFuturesPrice(cells.first, series.first.commodity), (first) =>
    mapResult(parseFuturesPrice(cells.second, series.second.commodity), (second) => ({
      name: cells.name,
      first: first.value,
      second: second.value,
    })),
  );
}

/** A header may name its months, as in “Mar 27”, but it has no figure as long as a price. */
const isHeader = (text: string): boolean =>
  /^\p{L}/u.test(text) && !/(?<![\p{L}\d])(?!20\d\d\b)(\d{3}|\d+[.'’]\d)/u.test(text);

/** Reads the prices of a series' two legs from each line. A line may start with a name, and the first may be a header. */
export function readPricePairs(text: string, series: Series): PricePairs {
  const lines = text
    .split(/\r\n?|\n/)
    .map((content, index) => ({ content: content.trim(), line: index + 1 }))
    .filter(({ content }) => content);
  if (lines.length > MOST_PAIRS)
    return {
      pairs: [],
      problems: [{ severity: 'error', message: 'The list is over the limit of 1,000 pairs.' }],
    };

  const results = lines
    .map((line) => ({ ...line, result: readPair(line.content, series) }))
    .filter(({ content, result }, index) => result.ok || index > 0 || !isHeader(content));
  return {
    pairs: results.flatMap(({ result }) => (result.ok ? [result.value] : [])),
    problems: results.flatMap(({ result, line }) =>
      result.ok ? [] : [{ severity: 'error', message: result.error, line } as const],
    ),
  };
}
