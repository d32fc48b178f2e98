import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { FIRST_PRICE_DATE } from '../../engine/calendar/trade-date.ts';
import { COMMODITIES } from '../../engine/contracts/commodities.ts';
import { fail, ok, type Result } from '../../engine/result.ts';
import { parseDate } from '../cells/date.ts';
import { parseMonth } from '../cells/month.ts';
import { continuousRefusal, parseContract, parseSeries } from '../cells/symbol.ts';
import { tidy } from '../cells/text.ts';
import { type Columns, plainName } from '../tables/columns.ts';
import type { InstrumentOptions } from '../tables/instrument-reader.ts';
import type { Section } from '../tables/sections.ts';
import type { Question } from '../tables/understanding.ts';
import {
  contractColumns,
  contractTitle,
  type MarketField,
  type MarketHints,
} from './market-columns.ts';

/** What holds for every row of a section. */
export interface Layout extends InstrumentOptions {
  readonly date?: IsoDate;
  /** The columns of a sheet with contracts across. */
  readonly across: readonly number[];
  /** CME's cbt.settle file: in dollars, with unsigned deltas. */
  readonly isExchangeFile: boolean;
}

export interface LayoutContext {
  readonly names: readonly string[];
  readonly hints: MarketHints;
  readonly ask: (question: Question) => void;
}

const DATE_IN_TITLE =
  /\d{4}-\d\d-\d\d|\d\d?[/.]\d\d?[/.]\d{4}|[a-z]{3,9} \d\d?,? \d{4}|\d\d? [a-z]{3,9} \d{4}/i;

/** A page's “Last updated” is not its trade date, so only a title that says so counts. */
function dateInTitles(titles: readonly string[], dayFirst?: boolean): IsoDate | undefined {
  const title = titles
    .map(tidy)
    .find((text) => /trade date|as of|settle/i.test(text) && DATE_IN_TITLE.test(text));
  const date = parseDate(DATE_IN_TITLE.exec(title ?? '')?.[0] ?? '', dayFirst);
  return date.ok ? date.value : undefined;
}

/** `CN2013.csv`, or `zcz19_price-history-10-29-2018.csv`. */
const contractInName = (name: string): string | undefined =>
  name
    .split(/[^a-z0-9]+/i)
    .find(
      (word) => /^[a-z]+\d+$/i.test(word) && parseContract(word, { date: FIRST_PRICE_DATE }).ok,
    );

/** An options table as CME's page shows it: strikes and rights, and no word of what they are on. */
export const isBareOptions = (columns: Columns<MarketField>): boolean =>
  (columns.strike ?? columns.right) !== undefined &&
  (columns.instrument ?? columns.month) === undefined;

function seriesOfTable(
  section: Section,
  columns: Columns<MarketField>,
  { hints, ask }: LayoutContext,
): Result<InstrumentOptions> {
  ask('series');
  if (!hints.series)
    return fail('This table of options names no series. Choose the one that it is of.');
  const series = parseSeries(hints.series, { date: hints.date });
  if (!series.ok) return series;
  if (!series.value.product.quotation.eighths) return ok({ symbol: series.value.id });
  ask('strikesInTenths');
  const strikes = section.rows
    .map(({ cells }) => tidy(cells[columns.strike ?? 0] ?? ''))
    .filter((text) => /^-?[\d.]+$/.test(text));
  const strikesInTenths = hints.strikesInTenths ?? strikes.every((text) => /^-?\d*0$/.test(text));
  return ok({ symbol: series.value.id, strikesInTenths });
}

function contractOfFile({ names, hints, ask }: LayoutContext): Result<InstrumentOptions> {
  const refusal = names.map(continuousRefusal).find(Boolean);
  if (refusal) return fail(refusal);
  const symbol = names.map(contractInName).find(Boolean);
  if (symbol) return ok({ symbol });
  ask('contract');
  if (!hints.contract)
    return fail(
      'Neither a column nor the file’s name tells the contract. Say which it is, such as ZCH27.',
    );
  const contract = parseContract(hints.contract, { date: hints.date });
  return contract.ok ? ok({ symbol: contract.value.id }) : contract;
}

function subjectOf(
  section: Section,
  columns: Columns<MarketField>,
  across: readonly number[],
  context: LayoutContext,
): Result<InstrumentOptions> {
  const key = columns.instrument ?? columns.month;
  if (across.length === 0 && isBareOptions(columns))
    return seriesOfTable(section, columns, context);
  if (across.length === 0 && key === undefined) return contractOfFile(context);

  const names =
    key === undefined
      ? across.map((index) => contractTitle(section.header[index] ?? ''))
      : section.rows.slice(0, 5).map(({ cells }) => cells[key] ?? '');
  const bareMonths =
    columns.commodity === undefined && names.some((name) => parseMonth(tidy(name))?.ok);
  const { commodity } = context.hints;
  if (bareMonths) context.ask('commodity');
  if (bareMonths && !commodity)
    return fail('The table names no commodity. Choose the one that it is of.');
  return ok({ commodity: commodity && COMMODITIES[commodity] });
}

export function layoutOf(
  section: Section,
  columns: Columns<MarketField>,
  context: LayoutContext,
): Result<Layout> {
  const isSheet = columns.settle === undefined && columns.instrument === undefined;
  const across = isSheet ? contractColumns(section.header) : [];
  if (columns.settle === undefined && across.length === 0) {
    return fail(
      'No column holds settlement prices. Name one “settle”, or choose it under Columns.',
    );
  }
  const subject = subjectOf(section, columns, across, context);
  const dated = columns.date !== undefined || columns.fetched !== undefined;
  const titled = dateInTitles(section.titles, context.hints.dayFirst);
  if (!dated && !titled) context.ask('date');
  if (!subject.ok) return subject;
  const date = dated ? undefined : (titled ?? context.hints.date);
  if (!dated && !date) return fail('The table has no dates. Give its trade date.');

  const isExchangeFile = plainName(section.header[columns.date ?? -1] ?? '') === 'bizdt';
  return ok({
    ...subject.value,
    date,
    across,
    isExchangeFile,
    strikeStyle: isExchangeFile ? { dollars: true } : undefined,
  });
}
