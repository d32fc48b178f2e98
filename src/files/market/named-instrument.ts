import type { Commodity } from '../../engine/contracts/commodities.ts';
import { Decimal, isMultiple } from '../../engine/decimal.ts';
import type { Grain } from '../cells/description.ts';
import { parseLevel } from '../cells/price.ts';
import { quoted, tidy } from '../cells/text.ts';
import { sampleOf } from '../grid/column-values.ts';
import { saysDollars } from '../grid/columns.ts';
import type { Section } from '../grid/sections.ts';
import { parseAnySymbol } from '../rows/any-symbol.ts';
import { SOME_DATE } from '../rows/holds-data.ts';
import type { Block } from './blocks.ts';
import { namesOf, nearest } from './titles.ts';

/** `CN2013`, `zcz19`, `ZC-2027H`, `ZC 03-27`, `C H7` or `Corn Mar 27`, among other words. */
const SYMBOL_IN_TEXT =
  /(?<![a-z\d])([a-z]{1,2}[-_ ]?20\d\d[a-z]|[a-z]{2} \d\d-\d\d(?!-)|[a-z] [a-z]\d\d?|[a-z]+\d+|(soybean )?[a-z]+ [a-z]{3,9} '?(\d\d|\d{4})(?!,? \d{4}))(?![a-z\d])/gi;

/** These follow a contract, as in `zch7_480c`, `ZCH27 PUT 440` and `Corn Jul 27 - Dec 27`. */
const STRIKE_THEN_RIGHT = /^[ |-]*(?<strike>\d+(?:\.\d+)?) ?(?<right>[CP])(?:ALLS?|UTS?)?\b/;
const RIGHT_THEN_STRIKE = /^[ |-]*(?<right>[CP])(?:ALLS?|UTS?)? ?(?<strike>\d+(?:\.\d+)?)\b/;
const SECOND_MONTH = /^ ?[-/] ?([A-Z]{3,9} ?'?(?:\d{4}|\d\d)|[FGHJKMNQUVXZ]\d\d?)\b(?!,? \d{4})/;
const BARE_STRIKE = /^[ |]+(?!20\d\d)[1-9]\d{2,3}(?![\d/-]| ?(MIN|DAY))/;

const NOT_FUTURES = /\b(SPREADS?|CALLS?|PUTS?|STRIKES?|CSO|RATIO|MINUS|LESS)\b/;

/** Marks a name that suggests more than one futures contract, but that we cannot read in full. */
export const UNCLEAR = Symbol('unclear');

const words = (text: string): string => tidy(text).toUpperCase().replaceAll('_', ' ');

function grainNamed(symbol: string, isOption = false): Grain | undefined {
  const named = /\d/.test(symbol) ? parseAnySymbol(symbol, { ...SOME_DATE, isOption }) : undefined;
  if (!named?.ok || named.value.kind === 'other') return undefined;
  return named.value.kind === 'futures' && named.value.mini ? undefined : named.value;
}

/**
 * The spread that a contract makes with the month after its dash, if that is a later month of the
 * same commodity.
 */
function spreadTo(first: string, rest: string): string | undefined {
  const month = SECOND_MONTH.exec(rest)?.[1];
  if (!month) return undefined;
  const spread = `${first}-${month}`;
  return grainNamed(spread)?.kind === 'futures-spread' ? spread : undefined;
}

/**
 * The symbols of the instruments that a text names. A name that can be read only in part gives
 * `UNCLEAR`.
 */
function instrumentsIn(original: string): (string | typeof UNCLEAR)[] {
  const text = words(original);
  if (grainNamed(text)) return [text];
  const matches = [...text.matchAll(SYMBOL_IN_TEXT)].filter(([symbol]) => grainNamed(symbol, true));
  const [first] = matches;
  if (!first) return [];
  const [symbol] = first;
  const rest = text.slice(first.index + symbol.length);
  const subjectOf = (name: string) => {
    const named = grainNamed(name, true);
    return named && 'series' in named ? named.series : named?.contract;
  };

  const second = matches.find(([other]) => subjectOf(other) !== subjectOf(symbol));
  if (second) {
    const between = text.slice(first.index + symbol.length, second.index).trim();
    const pair = symbol + (between || '-') + second[0];
    const isPair = between ? /^[-/]$/.test(between) : text.includes('SPREAD');
    return [isPair && grainNamed(pair) ? pair : UNCLEAR];
  }
  const { right, strike } =
    (STRIKE_THEN_RIGHT.exec(rest) ?? RIGHT_THEN_STRIKE.exec(rest))?.groups ?? {};
  if (right && strike) return [`${symbol} ${right}${strike}`];
  const spread = spreadTo(symbol, rest);
  if (spread) return [NOT_FUTURES.test(text.replace(/SPREADS?/g, '')) ? UNCLEAR : spread];
  if (NOT_FUTURES.test(text) || BARE_STRIKE.test(rest)) return [UNCLEAR];
  return grainNamed(symbol) ? [symbol] : [];
}

/** The one instrument in a title, the sheet's name or the file's name. */
export const instrumentInTitles = (section: Section, file: string) =>
  nearest(namesOf(section, file), instrumentsIn);

/** As `instrumentInTitles`, and also parses the symbol. */
export function grainInTitles(section: Section, file: string) {
  const symbol = instrumentInTitles(section, file);
  const grain = typeof symbol === 'string' ? grainNamed(symbol) : undefined;
  return typeof symbol === 'string' && grain ? { symbol, grain } : undefined;
}

/**
 * Patterns that hint at an option or a spread, such as `ZCH27C480` and `Jul/Dec`, but are too weak
 * to refuse a name by themselves.
 */
const SIGNS_OF_OTHERS = [
  NOT_FUTURES,
  /\b(OPTIONS?|PREMIUMS?|BASIS|VS)\b/,
  /\d ?[CP]\d{2}|\d{3}[CP]\b/,
  /\b(JAN|MAR|MAY|JUL|AUG|SEP|OCT|NOV|DEC)[A-Z]* ?[-/] ?(JAN|MAR|MAY|JUL|AUG|SEP|OCT|NOV|DEC)/,
];
const EIGHTH = new Decimal('0.125');

/**
 * Futures prices in dollars are seldom exact eighths, so this many different ones suggest premiums
 * or spreads in cents.
 */
const FEWEST_EIGHTHS = 3;

/**
 * A futures price of 7.25 is read as dollars, but a premium or a spread of 7.25¢ looks the same. So
 * if only a name identifies the table, such small prices are refused at any hint of an option or a
 * spread.
 */
export function smallPriceRefusal(
  { section, columns: { settle = -1 } }: Block,
  { inDollarsBelow = 0, quotation }: Commodity,
  file: string,
): string | undefined {
  const title = section.header[settle] ?? '';
  const texts = sampleOf(section, settle);
  if (saysDollars(title) || texts.some((text) => text.includes('$'))) return undefined;
  const prices = texts.flatMap((text) => {
    const price = parseLevel(text, quotation);
    return price.ok && !price.value.isZero() ? [price.value] : [];
  });
  const isSuspect = (price: Decimal) =>
    price.lt(inDollarsBelow) && (!quotation.eighths || isMultiple(price, EIGHTH));
  const names = [title, ...namesOf(section, file).flat()];
  const isHinted = names.some(
    (name) =>
      SIGNS_OF_OTHERS.some((sign) => sign.test(words(name))) ||
      instrumentsIn(name).includes(UNCLEAR),
  );
  const fewest = isHinted ? 1 : quotation.eighths ? FEWEST_EIGHTHS : Infinity;
  return prices.length >= fewest && prices.every(isSuspect)
    ? `Prices such as ${quoted(texts[0] ?? '')} look like those of an option or a spread. Add a column that names it, such as ZCH27-ZCK27. If they are futures in dollars, put $ in the column’s title.`
    : undefined;
}
