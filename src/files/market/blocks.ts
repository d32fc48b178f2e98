import { groupBy } from '../../engine/collections.ts';
import type { Right } from '../../engine/contracts/option.ts';
import { isMonth } from '../cells/month.ts';
import { isFigure, quoted } from '../cells/text.ts';
import { holds, sampleOf, type Span, spareColumns } from '../grid/column-values.ts';
import { type Columns, findColumns, plainName, type Reassigned } from '../grid/columns.ts';
import type { Ambiguity } from '../grid/file-reading.ts';
import type { Section } from '../grid/sections.ts';
import { findColumnsIn, sectionWithin, spansOf, twinAmbiguity } from '../grid/side-by-side.ts';
import { holdsCommodities, holdsRowDates, instrumentColumnsIn } from '../rows/column-contents.ts';
import { chainBlocks } from './chain-blocks.ts';
import { contractColumns, dayColumns, MARKET_COLUMNS, type MarketField } from './market-columns.ts';
import { settleAmbiguity } from './price-columns.ts';
import { isStatistic } from './statistics.ts';

/** The columns that give one price in each row. A section has several where tables stand side by side. */
export interface Block {
  readonly section: Section;
  readonly columns: Columns<MarketField>;
  /** The contract in its columns' titles. */
  readonly symbol?: string;
  /** The date in its column's title. */
  readonly stamp?: string;
  /** The right that its columns' titles, or the heading above them, give every row. */
  readonly right?: Right;
  readonly crossChecks?: readonly number[];
  readonly ambiguity?: Ambiguity;
}

type Choices = Reassigned<MarketField> | undefined;

/**
 * The blocks of a sheet with dates down and contracts across. Each contract uses the nearest column
 * of dates on its left.
 */
function contractBlocks(
  section: Section,
  { date, commodity }: Columns<MarketField>,
  choices: Choices,
): Block[] {
  const { header } = section;
  const chosen = contractColumns(header).filter(({ index }) => choices?.[index] !== null);
  const dates = header.flatMap((title, index) =>
    index === date || (date !== undefined && title === header[date] && title) ? [index] : [],
  );
  return [...groupBy(chosen, ({ symbol }) => symbol)].flatMap(([symbol, own]) => {
    const found = findColumns(
      own.map(({ figure }) => figure),
      MARKET_COLUMNS,
    );
    const columns = Object.fromEntries(
      Object.entries(found).map(([field, at]) => [field, own[at]?.index]),
    ) as Columns<MarketField>;
    const { settle } = columns;
    if (settle === undefined) return [];
    const ownDate = dates.findLast((index) => index < settle) ?? date;
    return [{ section, symbol, columns: { ...columns, commodity, date: ownDate } }];
  });
}

/** The blocks of a sheet with contracts down and dates across. */
const dayBlocks = (section: Section, named: Columns<MarketField>, choices: Choices): Block[] =>
  dayColumns(section.header, named)
    .filter((index) => choices?.[index] !== null)
    .map((settle) => ({ section, stamp: section.header[settle], columns: { ...named, settle } }));

/** Pairs of columns such as `PRICE` and `PRICE_CONTRACT`, where each row names its own months. */
function pairedBlocks(section: Section, named: Columns<MarketField>): Block[] {
  const names = section.header.map(plainName);
  const { date, time, commodity } = named;
  return names.flatMap((name, settle) => {
    const month = names.findIndex(
      (other) => name && [`${name}contract`, `${name}month`].includes(other),
    );
    const isPair =
      month >= 0 &&
      holds({ values: sampleOf(section, month) }, isMonth) &&
      holds({ values: sampleOf(section, settle) }, isFigure);
    return isPair ? [{ section, columns: { date, time, commodity, settle, month } }] : [];
  });
}

/** Identifies columns by their titles first, and then by their contents. */
function plainBlock(section: Section, span: Span, choices: Choices): Block {
  const { header } = section;
  const named = findColumnsIn(header, span, MARKET_COLUMNS, choices);
  const isKinds = (column?: number) =>
    column !== undefined && holds({ values: sampleOf(section, column) }, isStatistic);
  // A column titled “Type” may hold calls and puts, or kinds of figure such as Settle and High.
  if (plainName(header[named.right ?? -1] ?? '') === 'type' && isKinds(named.right))
    delete named.right;

  const spares = spareColumns(section, named, choices, span);
  const { columns: about, crossChecks } = instrumentColumnsIn(section, spares, named);
  const statistic = named.statistic ?? spares.find((spare) => holds(spare, isStatistic))?.index;
  const dates = (named.date ?? named.fetched) === undefined ? spares.filter(holdsRowDates) : [];
  const columns = { ...named, ...about, statistic, date: named.date ?? dates[0]?.index };

  const taken = Object.values(columns);
  const figures = spares.filter((spare) => !taken.includes(spare.index) && holds(spare, isFigure));
  if (figures.length === 1 && (section.isUnnamed || statistic !== undefined))
    columns.settle ??= figures[0]?.index;

  const severalDates = dates.length > 1 && {
    message: `${dates.map(({ title }) => quoted(title)).join(' and ')} each hold dates. Choose the trade date under Columns.`,
    columns: dates.map(({ index }) => index),
  };
  const twins = twinAmbiguity(
    header,
    span,
    [columns.settle, columns.bid, columns.instrument],
    choices,
  );
  return {
    section: sectionWithin(section, span),
    columns,
    crossChecks,
    ambiguity:
      severalDates ||
      (twins ?? (choices?.[columns.settle ?? -1] ? undefined : settleAmbiguity(header, columns))),
  };
}

export function blocksOf(section: Section, choices: Choices): Block[] {
  const { header } = section;
  const named = findColumns(header, MARKET_COLUMNS, choices);
  if (named.settle === undefined && named.instrument === undefined) {
    const spares = spareColumns(section, named, choices);
    const commodity = named.commodity ?? spares.find(holdsCommodities)?.index;
    // A sheet of contracts often leaves the corner above its dates empty.
    const hasEmptyCorner = header[0]?.trim() === '' && sampleOf(section, 0).length > 0;
    const date =
      named.date ??
      spares.find(holdsRowDates)?.index ??
      (hasEmptyCorner && commodity !== 0 ? 0 : undefined);
    const across = contractBlocks(section, { date, commodity }, choices);
    if (across.length > 0) return across;
  }
  const chain = chainBlocks(section, named, choices);
  if (chain.length > 0) return chain;
  const days = dayBlocks(section, named, choices);
  if (days.length > 0) return days;
  const paired = named.instrument === undefined ? pairedBlocks(section, named) : [];
  if (paired.length > 0) return paired;

  const keys = [...MARKET_COLUMNS.date, ...MARKET_COLUMNS.instrument, ...MARKET_COLUMNS.month];
  const isChosen = Object.values(choices ?? {}).includes('settle');
  const spans = isChosen ? [{ from: 0, to: header.length }] : spansOf(header, keys);
  const blocks = spans.map((span) => plainBlock(section, span, choices));
  const isNameless = ({ columns }: Block) => (columns.instrument ?? columns.month) === undefined;
  if (blocks.length === 1 || !blocks.some(isNameless)) return blocks;
  const message =
    'The sheet has several tables side by side that do not name their contracts. Write each contract above its table, or give each table a sheet.';
  return blocks.map((block) => ({ ...block, ambiguity: { message } }));
}
