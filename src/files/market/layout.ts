import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { COMMODITIES, nameInSentence } from '../../engine/contracts/commodities.ts';
import { fail, mapResult, ok, type Result } from '../../engine/result.ts';
import { parseMonth } from '../cells/month.ts';
import { rootOf } from '../cells/roots.ts';
import { parseContract, parseSeries } from '../cells/symbol.ts';
import { isFigure, quoted, tidy } from '../cells/text.ts';
import { distinctCells, sampleOf } from '../grid/column-values.ts';
import type { Columns } from '../grid/columns.ts';
import { continuousRefusal } from '../rows/any-symbol.ts';
import { hasMonthsAcross } from '../rows/column-contents.ts';
import type { InstrumentOptions } from '../rows/instrument-reader.ts';
import type { Block } from './blocks.ts';
import type { Ask, MarketField, MarketHints } from './market-columns.ts';
import {
  contractInTitles,
  dateInTitles,
  marketInTitles,
  namesOf,
  unknownHeading,
} from './titles.ts';

/** What holds for every row of a block. */
export interface Layout extends InstrumentOptions {
  readonly date?: IsoDate;
  /** The date as the title of the column of prices writes it. */
  readonly stamp?: string;
  /** The name of the other market that all of it is of. */
  readonly otherMarket?: string;
  /** What the rows do not say for themselves, and so might not all share. */
  readonly shared?: 'date' | 'contract' | 'commodity';
}

export interface LayoutContext {
  readonly file: string;
  readonly hints: MarketHints;
  readonly ask: Ask;
}

type Subject = Result<Omit<Layout, 'date'>>;

/** An options table as CME's page shows it: strikes and rights, and no word of what they are on. */
export const isBareOptions = (columns: Columns<MarketField>): boolean =>
  (columns.strike ?? columns.right) !== undefined &&
  (columns.instrument ?? columns.month ?? columns.commodity) === undefined;

function seriesOfTable({ section, columns }: Block, { hints, ask }: LayoutContext): Subject {
  ask('series');
  if (!hints.series)
    return fail('This table of options names no series. Choose the one that it is of.');
  const series = parseSeries(hints.series, { date: hints.date });
  if (!series.ok) return series;
  if (!series.value.product.quotation.eighths) return ok({ symbol: series.value.id });
  const strikes = distinctCells(section, columns.strike ?? 0)
    .map(tidy)
    .filter((text) => /^-?[\d.]+$/.test(text));
  const strikesInTenths = hints.strikesInTenths ?? strikes.every((text) => /^-?\d*0$/.test(text));
  ask('strikesInTenths', strikesInTenths);
  return ok({ symbol: series.value.id, strikesInTenths });
}

function contractOfTable({ section }: Block, { file, hints, ask }: LayoutContext): Subject {
  const symbol = contractInTitles(section, file);
  if (symbol) return ok({ symbol, shared: 'contract' });
  const refusal = namesOf(section, file).flat().map(continuousRefusal).find(Boolean);
  if (refusal) return fail(refusal);
  ask('contract');
  if (!hints.contract)
    return fail(
      'No column, title or name of the file tells the contract. Say which it is, such as ZCH27.',
    );
  return mapResult(parseContract(hints.contract, { date: hints.date }), ({ id }) => ({
    symbol: id,
    shared: 'contract',
  }));
}

function commodityOfTable(
  { section, symbol }: Block,
  { file, hints, ask }: LayoutContext,
): Subject {
  const titled = marketInTitles(section);
  if (typeof titled === 'string') return ok({ otherMarket: titled });
  const unknown = titled && unknownHeading(section);
  if (unknown)
    return fail(
      `${quoted(unknown)} stands among the months of ${nameInSentence(titled)}, and is no commodity that we know. Name the commodity in full, or remove the line.`,
    );
  if (titled) return ok({ symbol, commodity: titled, shared: 'commodity' });
  const contract = parseContract(contractInTitles(section, file) ?? hints.contract ?? '', {
    date: hints.date,
  });
  if (contract.ok) return ok({ symbol, commodity: contract.value.commodity, shared: 'commodity' });
  ask('commodity');
  return hints.commodity
    ? ok({ symbol, commodity: COMMODITIES[hints.commodity], shared: 'commodity' })
    : fail('The table names no commodity. Choose the one that it is of.');
}

function subjectOf(block: Block, context: LayoutContext): Subject {
  const { section, columns, symbol } = block;
  if (symbol && continuousRefusal(symbol))
    return fail(
      'Columns such as ZC1! or Cc1 are continuous series. They have no contract month, so they give no spread; download each month instead.',
    );
  if (!symbol && isBareOptions(columns)) return seriesOfTable(block, context);
  const key =
    columns.instrument ??
    columns.month ??
    columns.description ??
    (columns.expiry === undefined ? undefined : columns.commodity);
  if (!symbol && key === undefined) return contractOfTable(block, context);

  const names = key === undefined ? [symbol ?? ''] : sampleOf(section, key);
  const isBare = (name: string) =>
    parseMonth(tidy(name))?.ok === true || /^[FGHJKMNQUVXZ] ?\d{1,4}$/i.test(name);
  const lacksCommodity =
    columns.commodity === undefined &&
    (names.some(isBare) || (columns.instrument === undefined && columns.year !== undefined));
  return lacksCommodity ? commodityOfTable(block, context) : ok({ symbol });
}

function noPricesRefusal({ section }: Block): string {
  if (hasMonthsAcross(section))
    return 'The table has a column for each month, but no header that we know. Title its first column “Date” or “Commodity”.';
  const commodity = section.header.find((title) => title.length > 2 && rootOf(title));
  if (commodity)
    return `The column ${quoted(commodity)} names no contract month, so it gives no spread. Title each column with its contract, such as ZCH27.`;
  if (
    !section.rows.slice(0, 100).some(({ cells }) => cells.length > 1 && cells.some(isFigure)) &&
    section.isUnnamed
  )
    return 'This is not a table of prices. It needs a column of contracts and one of settlements.';
  return section.isUnnamed
    ? 'The table has no header row, so it is not clear which figure is the settlement. Add a header, or choose under Columns.'
    : 'No column holds settlement prices. Name one “settle”, or choose it under Columns.';
}

export function layoutOf(block: Block, context: LayoutContext): Result<Layout> {
  const { section, columns, stamp, witnesses, doubt } = block;
  if (section.refusal) return fail(section.refusal);
  if (doubt && columns.strike !== undefined && columns.right === undefined)
    return fail(
      `The table has calls and puts on either side of ${quoted(section.header[columns.strike] ?? '')}. Only a table with a row for each option can be read.`,
    );
  if (doubt) return fail(doubt.message);
  const hasSides = columns.bid !== undefined && columns.ask !== undefined;
  if (columns.settle === undefined && !hasSides) return fail(noPricesRefusal(block));

  const subject = subjectOf(block, context);
  const dated = (columns.date ?? columns.fetched ?? stamp) !== undefined;
  const titled = dated ? undefined : dateInTitles(section, context.hints.dayFirst);
  if (!dated && !titled) context.ask('date');
  if (!subject.ok) return subject;
  const date = dated ? undefined : (titled ?? context.hints.date);
  if (!dated && !date) return fail('The table has no dates. Give its trade date.');

  return ok({
    shared: dated ? undefined : 'date',
    ...subject.value,
    witnesses,
    date,
    stamp,
  });
}
