import type { Series } from '../../engine/contracts/series.ts';
import type { Pair } from '../../engine/contracts/underlying.ts';
import { Decimal } from '../../engine/decimal.ts';
import { andThen, fail, mapResult, type Result } from '../../engine/result.ts';
import { parseFuturesPrice } from '../cells/price.ts';
import { quoted } from '../cells/text.ts';
import type { Problem } from '../grid/report.ts';

const MOST_PAIRS = 1000;

export interface PricePairs {
  readonly pairs: readonly Pair<Decimal>[];
  readonly problems: readonly Problem[];
}

/** The first of these that leaves two cells wins, so a comma inside a price parts nothing. */
const SEPARATORS = [/\t/, /;/, /,\s/, /\s{2,}/, /\s/, /,/];

function readPair(text: string, { first, second }: Series): Result<Pair<Decimal>> {
  const [a, b] =
    SEPARATORS.map((separator) => text.split(separator)).find((cells) => cells.length === 2) ?? [];
  if (a === undefined || b === undefined) return fail(`${quoted(text)} is not two prices.`);
  return andThen(parseFuturesPrice(a, first.commodity), (one) =>
    mapResult(parseFuturesPrice(b, second.commodity), (other) => ({
      first: one.value,
      second: other.value,
    })),
  );
}

/** One pair of leg prices on each line, under a header if there is one. */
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
    .filter(({ content }, index) => index > 0 || !/^\p{L}/u.test(content))
    .map(({ content, line }) => ({ line, result: readPair(content, series) }));
  return {
    pairs: results.flatMap(({ result }) => (result.ok ? [result.value] : [])),
    problems: results.flatMap(({ result, line }) =>
      result.ok ? [] : [{ severity: 'error', message: result.error, line } as const],
    ),
  };
}
