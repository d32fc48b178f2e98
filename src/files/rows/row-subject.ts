import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import type { IsoMonth } from '../../engine/calendar/iso-month.ts';
import type { Commodity } from '../../engine/contracts/commodities.ts';
import { isRatio } from '../../engine/contracts/products.ts';
import { seriesOf } from '../../engine/contracts/series.ts';
import { fail } from '../../engine/result.ts';
import { isDate } from '../cells/date.ts';
import { type Grain, parseByExpiry } from '../cells/description.ts';
import { parseMonth } from '../cells/month.ts';
import {
  isKansasCity,
  isOtherExchange,
  isOtherMarket,
  mightBeGrain,
  type Other,
} from '../cells/other-markets.ts';
import { rootOf } from '../cells/roots.ts';
import { quoted, tidy } from '../cells/text.ts';
import type { Skip, Tally } from '../grid/report.ts';
import { RowError } from '../grid/row-errors.ts';
import { OTHER_MARKETS } from '../grid/tallies.ts';
import { parseAnySymbol } from './any-symbol.ts';
import { isGrain } from './holds-data.ts';
import type { InstrumentField } from './instrument-columns.ts';
import { RowReader } from './row-reader.ts';

/** What a table says of all its rows. */
export interface SubjectOptions {
  readonly commodity?: Commodity;
  /** For a table that is all of one contract or series. */
  readonly symbol?: string;
  /** Further columns of months or contracts, which must agree with the row. */
  readonly crossChecks?: readonly number[];
}

type Row = RowReader<InstrumentField>;

/** The month of a row whose symbol has none, from a column of months, or of months and years. */
function monthText(row: Row): string {
  const month = row.text('month');
  const year = row.text('year');
  const expiry = row.text('expiry');
  if (year && /^\d\d?$/.test(month)) return `${month.padStart(2, '0')}-${year.slice(-2)}`;
  if (year && month && !/\d/.test(month)) return `${month} ${year}`;
  return month || (isDate(expiry) && !expiry.endsWith('-01') ? '' : expiry);
}

/** The commodity that a row names in words. “Wheat” is KC wheat where its exchange or class says so. */
function productText(row: Row): string {
  const product = row.text('commodity');
  return /^wheat$/i.test(product) && isKansasCity(row.text('exchange')) ? 'KC wheat' : product;
}

function parseRow(row: Row, options: SubjectOptions, date?: IsoDate) {
  const symbol = row.text('instrument');
  const product = productText(row);
  const root = rootOf(product);
  // If the table has a column of commodities, a blank cell there is not filled from the table's
  // title.
  const tables = row.has('commodity') ? undefined : options.commodity;
  const commodity = root && 'commodity' in root ? root.commodity : tables;
  const isOption = !row.text('secondLeg') && Number(row.text('strike')) !== 0;
  const context = { date, commodity, isOption };
  const parsed = (field: InstrumentField, text: string) => ({
    field,
    result: parseAnySymbol(text.trim(), context),
  });
  if (/\d/.test(symbol.slice(1))) {
    const whole = parsed('instrument', symbol);
    if (whole.result.ok || !row.text('month')) return whole;
  }

  if (!symbol && options.symbol) return parsed('instrument', options.symbol);

  const name = symbol || product;
  const month = monthText(row);
  const expiry = row.text('expiry');
  if (month) return parsed('month', isGrain(month) ? month : `${name} ${month}`);
  if (name && expiry) {
    const rightText = row.text('strike') && row.text('right') ? row.text('right') : undefined;
    return { field: 'expiry', result: parseByExpiry(name, expiry, { rightText }) } as const;
  }
  if ((!symbol || rootOf(symbol)) && row.text('description'))
    return parsed('description', row.text('description'));
  const text = symbol || product;
  if (!text) throw new RowError('The row names no contract.');
  return parsed(symbol ? 'instrument' : 'commodity', text);
}

/**
 * A contract and a second leg in another column make a spread. If the symbol is already a series,
 * that column only has to agree with it.
 */
function withSecondLeg(row: Row, first: Grain, date?: IsoDate): Grain | Other {
  const text = row.text('secondLeg');
  if (!text || first.kind === 'futures-spread') return first;
  if (first.kind !== 'futures' || first.mini)
    return row.failAt(
      row.columns.secondLeg,
      'The legs of a spread must be whole futures contracts.',
    );
  const { contract, rightText, strikeText } = first;
  const second = row.checked(
    'secondLeg',
    parseAnySymbol(text, { date, commodity: contract.commodity }),
  );
  const series =
    second.kind === 'futures' && !second.mini
      ? seriesOf(contract, second.contract)
      : fail(`${quoted(text)} is not a grain contract such as ZCK27.`);
  const isOfOneCommodity = 'contract' in second && second.contract.commodity === contract.commodity;
  const isUnknown = second.kind === 'other' && second.standing !== 'market';
  if (!series.ok && !isOfOneCommodity && !isUnknown)
    return {
      kind: 'other',
      name: `${contract.id}-${text}`,
      standing: 'combination',
      cause: series.error,
    };
  // Soybeans minus corn is also traded as a difference, which must not be read as the ratio.
  if (series.ok && isRatio(series.value.product) && !row.text('strike'))
    return { kind: 'other', name: `${contract.id}-${text}`, standing: 'combination' };
  return {
    rightText,
    strikeText,
    kind: 'futures-spread',
    series: row.checked('secondLeg', series),
  };
}

const monthsOf = (grain: Grain): IsoMonth[] =>
  'series' in grain
    ? [grain.series.first.month, grain.series.second.month]
    : [grain.contract.month, ...('month' in grain ? [grain.month] : [])];

function monthsIn(text: string, date?: IsoDate): IsoMonth[] {
  const month = parseMonth(tidy(text), date);
  if (month) return month.ok ? [month.value] : [];
  const named = parseAnySymbol(text, { date });
  return named.ok && named.value.kind !== 'other' ? monthsOf(named.value) : [];
}

/** Stops a row whose other columns name another commodity or month than its symbol does. */
function checkAgreement(row: Row, grain: Grain, options: SubjectOptions, date?: IsoDate): void {
  const disagree = (column?: number) =>
    row.failAt(
      column,
      `${quoted(row.textAt(column))} does not agree with the row’s contract. Correct the row, or leave the column out under Columns.`,
    );
  const product = productText(row);
  const root = rootOf(product);
  const isAnother =
    root &&
    'commodity' in root &&
    'contract' in grain &&
    root.commodity !== grain.contract.commodity;
  if (isAnother || isOtherMarket(product)) disagree(row.columns.commodity);
  const exchange = row.text('exchange');
  const isChicagoWheat = 'contract' in grain && grain.contract.commodity.id === 'wheat';
  if (isOtherExchange(exchange) || (isChicagoWheat && isKansasCity(exchange)))
    disagree(row.columns.exchange);
  if (grain.kind === 'futures' && !grain.mini && /\bmini\b/i.test(row.text('description')))
    disagree(row.columns.description);

  // An option's month may be given as its own or as that of its futures.
  if (grain.kind === 'standard-option') return;
  // A description that gives only a month may refer to the cash grain that the row hedges, so it is
  // not checked.
  const description = isGrain(row.text('description')) ? row.columns.description : undefined;
  for (const column of [
    row.columns.month,
    row.columns.secondLeg,
    description,
    ...(options.crossChecks ?? []),
  ]) {
    const text = row.textAt(column);
    if (text && monthsIn(text, date).some((month) => !monthsOf(grain).includes(month)))
      disagree(column);
  }
}

/** Identifies a row's instrument from all the columns that describe it. */
export function subjectOf(row: Row, options: SubjectOptions, date?: IsoDate): Grain | Other {
  if (isOtherExchange(row.text('exchange')) && !isGrain(row.text('instrument')))
    return { kind: 'other', name: row.text('exchange'), standing: 'market' };
  const { field, result } = parseRow(row, options, date);
  if (result.ok && result.value.kind !== 'other') {
    const named = withSecondLeg(row, result.value, date);
    if (named.kind !== 'other') checkAgreement(row, named, options, date);
    return named;
  }
  const other = result.ok && result.value.kind === 'other' ? result.value : undefined;
  if (other?.standing === 'cash' || other?.standing === 'combination') return other;
  const product = row.text('commodity');
  const description = row.text('description');
  const underlying = product ? parseAnySymbol(product, { date }) : undefined;
  if (other?.standing !== 'grain' && !mightBeGrain(product)) {
    const named =
      underlying?.ok && underlying.value.kind === 'other' ? underlying.value : undefined;
    if (isOtherMarket(product)) return { kind: 'other', name: product, standing: 'market' };
    if (other && /\d/.test(product) && named?.standing === 'market') return named;
    if (other && isOtherMarket(description)) return { ...other, standing: 'market' };
  }
  if (!other) return row.checked(field, result);
  const isOnGrain =
    mightBeGrain(product) || (other.standing === 'unknown' && mightBeGrain(description));
  const standing = isOnGrain && !isOtherMarket(other.name) ? 'grain' : other.standing;
  // A note on another market names only its root, but an error quotes the whole symbol.
  const name = standing === 'market' ? other.name : row.text('instrument') || other.name;
  return { kind: 'other', name, standing };
}

/** The error for a row that we cannot read, and cannot skip because it may be grain. */
export function otherRefusal({ name, standing, cause }: Other): string {
  if (standing === 'combination')
    return (
      cause ??
      `${quoted(name)} is an index or a combination of contracts. Give each of its legs a row of its own.`
    );
  return standing === 'grain'
    ? `${quoted(name)} looks like grain, but Spreadboard cannot count it. It may be a weekly option or a micro future.`
    : `${quoted(name)} is not a grain contract, nor a market that we know. Correct it, or say that it is not grain.`;
}

const CASH: Tally = (rows) => `Skipped ${rows} of cash prices.`;

/**
 * Skips a row of another market. An unknown symbol is skipped only if the user says that it is not
 * grain.
 */
export function skipOther(other: Other, skipUnknown: boolean | undefined, ask: () => void): Skip {
  const { name, standing } = other;
  if (standing === 'cash') return { reason: CASH };
  if (standing === 'unknown') ask();
  if (standing === 'market' || (standing === 'unknown' && skipUnknown))
    return { reason: OTHER_MARKETS, name };
  throw new RowError(otherRefusal(other));
}
