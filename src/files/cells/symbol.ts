import { formatDate } from '../../engine/calendar/date-names.ts';
import { type IsoDate, yearOf } from '../../engine/calendar/iso-date.ts';
import { CONTRACT_YEARS, type IsoMonth } from '../../engine/calendar/iso-month.ts';
import type { Commodity } from '../../engine/contracts/commodities.ts';
import {
  type Contract,
  contractFrom,
  contractOf,
  monthOfCode,
} from '../../engine/contracts/contract.ts';
import type { Futures, FuturesSpread, StandardOption } from '../../engine/contracts/instrument.ts';
import { parseSeriesId, type Series } from '../../engine/contracts/series.ts';
import { seriesOfCodes } from '../../engine/listing/exchange-codes.ts';
import { andThen, fail, mapResult, ok, type Result } from '../../engine/result.ts';
import { monthFrom, parseMonth } from './month.ts';
import { type Root, rootOf } from './roots.ts';
import { quoted, tidy } from './text.ts';

export interface SymbolContext {
  /** Tells the decade of a one-digit year. */
  readonly date?: IsoDate;
  /** The commodity to use when the text gives only a month. */
  readonly commodity?: Commodity;
  /** The symbol is an option's. A month that has no futures contract then means a serial option. */
  readonly isOption?: boolean;
}

/** What a symbol names. An option's right and strike come from elsewhere. */
export type Named =
  | Futures
  | (FuturesSpread & { readonly byExchangeCode?: boolean })
  | (Omit<StandardOption, 'right' | 'strike'> & { readonly byFuturesRoot?: boolean })
  /** The letters before the month are not a grain root that we know. */
  | { readonly kind: 'other'; readonly name: string };

const FIRST_LEG = /^\/?[^-/]+(?=[-/].)/;

function namedBy(root: Root, month: IsoMonth, isOption?: boolean): Result<Named> {
  // A contract of 2007 would be read as 2107, the last year in our calendar, so that year is
  // refused.
  if (yearOf(month) === CONTRACT_YEARS.last) return fail('Contracts before 2008 cannot be read.');
  if (root.kind === 'standard-option') {
    return ok({ kind: 'standard-option', month, contract: contractFrom(root.commodity, month) });
  }
  if (root.kind === 'futures' && isOption) {
    const contract = contractFrom(root.commodity, month);
    if (contract.month !== month)
      return ok({ kind: 'standard-option', month, contract, byFuturesRoot: true });
  }
  if (root.kind !== 'spread-option') {
    const mini = root.kind === 'mini';
    return mapResult(contractOf(root.commodity, month), (contract) => ({
      kind: 'futures',
      contract,
      mini,
    }));
  }
  return mapResult(seriesOfCodes(root.product, root.codes, month), (series) => ({
    kind: 'futures-spread',
    series,
    byExchangeCode: true,
  }));
}

export function namedByParts(
  rootText: string,
  month: Result<IsoMonth>,
  isOption?: boolean,
): Result<Named> {
  const root = rootOf(rootText);
  return root
    ? andThen(month, (value) => namedBy(root, value, isOption))
    : ok({ kind: 'other', name: rootText });
}

/** One contract, in a code such as `ZCH27` or in words such as `Corn Mar 27`. */
function parseSingle(
  text: string,
  { date, commodity, isOption }: SymbolContext,
): Result<Named> | undefined {
  const alone = parseMonth(text, date);
  if (alone)
    return commodity
      ? namedByParts(commodity.root, alone, isOption)
      : fail(`${quoted(text)} names no commodity.`);

  const words = text.split(' ');
  for (const split of [words.length - 2, words.length - 1]) {
    const month = split > 0 && parseMonth(words.slice(split).join(' '), date);
    if (month) return namedByParts(words.slice(0, split).join(' '), month, isOption);
  }
  const [, root, code, year] =
    /^[/@]?([A-Z0-9]{0,4}?) ?([FGHJKMNQUVXZ]) ?(\d\d?|\d{4})$/.exec(text) ?? [];
  const named = root === '' ? commodity?.root : root;
  return named && code && year
    ? namedByParts(named, monthFrom(monthOfCode(code), year, date), isOption)
    : undefined;
}

export function parseContract(text: string, context: SymbolContext = {}): Result<Contract> {
  const named = parseSingle(withoutVendorMarks(text), context);
  if (named && !named.ok) return named;
  return named?.value.kind === 'futures' && !named.value.mini
    ? ok(named.value.contract)
    : fail(`${quoted(text)} is not a grain contract such as ZCH27.`);
}

/** Two legs, of which the second may leave out the commodity, as in `Corn Jul 27 - Dec 27`. */
function parseLegs(text: string, context: SymbolContext): Result<Series> {
  const first = parseContract(FIRST_LEG.exec(text)?.[0] ?? '', context);
  const commodity = first.ok ? first.value.commodity : context.commodity;
  return parseSeriesId(text, (leg) => parseContract(leg, { date: context.date, commodity }));
}

/** Two legs such as `ZCN27-ZCZ27`, or the exchange's code for the pair and its first month, `CZ6N27`. */
export function parseSeries(text: string, context: SymbolContext = {}): Result<Series> {
  const named = parseSingle(withoutVendorMarks(text), context);
  if (named && !named.ok) return named;
  return named?.value.kind === 'futures-spread'
    ? ok(named.value.series)
    : parseLegs(tidy(text).toUpperCase(), context);
}

/** A series that has not expired by `date`. */
export const parseLiveSeries = (text: string, date: IsoDate): Result<Series> =>
  andThen(parseSeries(text, { date }), (series) =>
    series.expiry < date
      ? fail(`${series.id} expired on ${formatDate(series.expiry)}.`)
      : ok(series),
  );

/** Takes off the name of the exchange or the market, as in `CBOT:ZCH27` and `ZCH27.CBT`. */
export const withoutVendorMarks = (text: string): string =>
  tidy(text)
    .toUpperCase()
    .replace(/^(CBOT|CME)\w*[:/]|\.CBT$| COMDTY$|:XCBT$/g, '');

/** A contract, or a series of two. */
export function parseSymbol(original: string, context: SymbolContext = {}): Result<Named> {
  const text = withoutVendorMarks(original);
  const single = parseSingle(text, context);
  if (single?.ok && single.value.kind === 'other' && FIRST_LEG.test(text)) {
    // The text before the last month was read as an unknown root, but it may be the first leg of a
    // series.
    const series = parseLegs(text, context);
    if (series.ok) return ok({ kind: 'futures-spread', series: series.value });
  }
  if (single) return single;

  const firstLeg = FIRST_LEG.exec(text)?.[0].trim();
  if (firstLeg === undefined || !parseSingle(firstLeg, context)) {
    return fail(
      `${quoted(original)} is not a contract such as ZCH27 or a series such as ZCH27-ZCK27.`,
    );
  }
  return mapResult(parseSeries(text, context), (series) => ({ kind: 'futures-spread', series }));
}
