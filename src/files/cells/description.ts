import type { IsoMonth } from '../../engine/calendar/iso-month.ts';
import { monthOfCode } from '../../engine/contracts/contract.ts';
import { mapResult, ok, type Result } from '../../engine/result.ts';
import { parseDate } from './date.ts';
import { monthFrom, parseMonth } from './month.ts';
import { mightBeGrain, type Other, otherNamed } from './other-markets.ts';
import { rootOf } from './roots.ts';
import { type Named, namedByParts, parseSymbol, type SymbolContext } from './symbol.ts';

/** A grain instrument, with whichever of an option's terms its name gave. */
export type Grain = Exclude<Named, { kind: 'other' }> & {
  readonly rightText?: string;
  readonly strikeText?: string;
  readonly expiryText?: string;
};

type Terms = Pick<Grain, 'rightText' | 'strikeText' | 'expiryText'>;

const FILLER = / (CBO?T|XCBT|CME|FUT|FUTURES?|FOP|OPT|OPTIONS?|ETH|@|-)(?= )/g;
const MONTH_NAME = '(?:JAN|FEB|MAR|APR|MAY|JUN|JUL|JLY|AUG|SEP|OCT|NOV|DEC)[A-Z]*';
const NAMED_MONTH = new RegExp(` (${MONTH_NAME}\\.?[ -]?'?(?:\\d{4}|\\d\\d))(?= )`);

/** Removes recognised parts from a description one at a time, so that what remains can be checked. */
class Words {
  #rest: string;

  constructor(text: string) {
    this.#rest = ` ${text.replace(/[(),]/g, ' ')} `.replace(FILLER, '');
  }

  /**
   * Removes the first match of the pattern and returns its groups, which are empty if nothing
   * matches.
   */
  take(pattern: RegExp): (string | undefined)[] {
    const match = pattern.exec(this.#rest);
    if (match) this.#rest = this.#rest.replace(pattern, ' ');
    return match?.slice(1) ?? [];
  }

  get rest(): string {
    return this.#rest.replace(/ +/g, ' ').trim();
  }
}

/** `MAR 27`, `03-27`, `2027H` or `H27`. */
function takeMonth(words: Words, { date }: SymbolContext): Result<IsoMonth> | undefined {
  const [named] = words.take(NAMED_MONTH);
  if (named) return parseMonth(named, date);
  const [number, shortYear] = words.take(/ (0[1-9]|1[0-2])-(\d\d)(?= )/);
  if (shortYear) return monthFrom(Number(number), shortYear);
  const [year, lastCode] = words.take(/[-_ ]?(20\d\d)([FGHJKMNQUVXZ])(?= )/);
  if (year && lastCode) return monthFrom(monthOfCode(lastCode), year);
  const [code, digits] = words.take(/ ([FGHJKMNQUVXZ]) ?(\d{4}|\d\d?)(?= )/);
  return code && digits ? monthFrom(monthOfCode(code), digits, date) : undefined;
}

/** `MINI-SIZED CORN` is `XC`. */
function rootText(name: string): string {
  const root = rootOf(name.replace(/\bMINI([- ]SIZED?)?\b/, ''));
  return name.includes('MINI') && root?.kind === 'futures'
    ? (root.commodity.miniRoot ?? name)
    : name;
}

export const withTerms = (named: Result<Named>, terms: Terms = {}): Result<Grain | Other> =>
  mapResult(named, (value) =>
    value.kind === 'other' ? otherNamed(value.name) : { ...value, ...terms },
  );

const monthOfNamed = (named: Exclude<Named, { kind: 'other' }>): IsoMonth =>
  'series' in named
    ? named.series.first.month
    : 'month' in named
      ? named.month
      : named.contract.month;

/**
 * A description in any order, such as `CALL MAR 27 CBT CORN 480`. Every word must be understood,
 * so that `WEEK 2 CORN MAR 27` is never taken for the futures.
 */
export function parseDescription(
  text: string,
  context: SymbolContext,
): Result<Grain | Other> | undefined {
  const words = new Words(text);
  const [expiryText] = words.take(/ (\d\d[A-Z]{3}\d\d)(?= )/);
  const month = takeMonth(words, context);
  const [symbol] = words.take(/ (\/?[A-Z0-9]{1,4}[FGHJKMNQUVXZ](?:\d{4}|\d\d?))(?= )/);
  const [word] = words.take(/ (CALL|PUT)S?(?= )/);
  const [rightText] = word ? [word] : words.take(/(?<=\d) ?([CP]) *$/);
  const [strikeText] = rightText ? words.take(/ (\$?[\d.]+(?:'\d)?)(?= )/) : [];
  const terms = { rightText, strikeText, expiryText };
  const name = rootText(words.rest);
  const isOption = context.isOption === true || rightText !== undefined;

  if (symbol) {
    const named = parseSymbol(symbol, { ...context, isOption });
    if (!named.ok || named.value.kind === 'other')
      return mightBeGrain(name) ? undefined : withTerms(named);
    const root = rootOf(name);
    const nameAgrees =
      !name ||
      (root?.kind === 'futures' &&
        'contract' in named.value &&
        root.commodity === named.value.contract.commodity);
    const monthAgrees = !month || (month.ok && month.value === monthOfNamed(named.value));
    return nameAgrees && monthAgrees ? withTerms(named, terms) : undefined;
  }
  const root = name || context.commodity?.root;
  if (!root) return undefined;
  if (month) return withTerms(namedByParts(root, month, isOption), terms);
  return expiryText ? parseByExpiry(root, expiryText, terms) : undefined;
}

/**
 * Reads a root with a last trading day. The day is checked later, once it is known whether the row
 * is an option.
 */
export function parseByExpiry(root: string, expiryText: string, terms: Terms = {}) {
  const known = rootOf(root);
  const day = parseDate(expiryText);
  if (!known) return ok(otherNamed(root));
  if (!day.ok) return day;
  // A grain option expires in the month before its contract month, and a future within its own
  // month.
  const isOption = terms.rightText !== undefined && 'commodity' in known;
  const year = Number(day.value.slice(0, 4));
  const month = Number(day.value.slice(5, 7));
  const own = isOption
    ? monthFrom((month % 12) + 1, String(year + Math.floor(month / 12)))
    : monthFrom(month, String(year));
  const named = namedByParts(isOption ? `O${known.commodity.root}` : root, own);
  return withTerms(named, { ...terms, expiryText });
}
