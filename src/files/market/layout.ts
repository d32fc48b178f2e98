import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { COMMODITIES, type Commodity, nameInSentence } from '../../engine/contracts/commodities.ts';
import { andThen, fail, ok, type Result } from '../../engine/result.ts';
import { parseMonth } from '../cells/month.ts';
import { rootOf } from '../cells/roots.ts';
import { parseContract } from '../cells/symbol.ts';
import { isFigure, quoted, tidy } from '../cells/text.ts';
import { sampleOf } from '../grid/column-values.ts';
import { continuousRefusal } from '../rows/any-symbol.ts';
import { hasMonthsAcross } from '../rows/column-contents.ts';
import type { InstrumentOptions } from '../rows/instrument-reader.ts';
import type { Block } from './blocks.ts';
import type { Ask, MarketHints } from './market-columns.ts';
import {
  grainInTitles,
  instrumentInTitles,
  smallPriceRefusal,
  UNCLEAR,
} from './named-instrument.ts';
import { dayOfDownload, holdsSettlements } from './open-session.ts';
import { isBareOptions, subjectOfOptions } from './options-table.ts';
import { dateInTitles, marketInTitles, namesOf, unknownHeading } from './titles.ts';

/** The facts that apply to every row of a block. */
export interface Layout extends InstrumentOptions {
  readonly date?: IsoDate;
  /** The date in the title of the price column, as it is written there. */
  readonly stamp?: string;
  /** Set if the whole block is of another market, to that market's name. */
  readonly otherMarket?: string;
  /**
   * What the rows do not state and are assumed to have in common. The assumption is checked after
   * reading.
   */
  readonly shared?: 'date' | 'contract' | 'commodity';
}

export interface LayoutContext {
  readonly file: string;
  readonly hints: MarketHints;
  readonly ask: Ask;
}

/** What a table's rows are about, according to its titles or the user. */
export type TableSubject = Omit<Layout, 'date'>;

function instrumentOfTable(
  block: Block,
  { file, hints, ask }: LayoutContext,
): Result<TableSubject> {
  const { section } = block;
  const unlessSmall = (symbol: string, commodity?: Commodity): Result<TableSubject> => {
    const refusal = commodity && smallPriceRefusal(block, commodity, file);
    return refusal ? fail(refusal) : ok({ symbol, shared: 'contract' });
  };
  const titled = grainInTitles(section, file);
  if (titled) {
    const { symbol, grain } = titled;
    const isFutures = grain.kind === 'futures' && !grain.rightText;
    return unlessSmall(symbol, isFutures ? grain.contract.commodity : undefined);
  }
  const refusal = namesOf(section, file).flat().map(continuousRefusal).find(Boolean);
  if (refusal) return fail(refusal);
  ask('contract');
  if (hints.contract)
    return andThen(parseContract(hints.contract, { date: hints.date }), ({ id, commodity }) =>
      unlessSmall(id, commodity),
    );
  return fail(
    instrumentInTitles(section, file) === UNCLEAR
      ? 'The file’s name or title suggests an option or a spread, and not one futures contract. Add a column that names the instrument. If these are futures prices, say which contract they are for.'
      : 'Neither the file’s name, its titles nor its columns give the contract. Say which it is, such as ZCH27.',
  );
}

function commodityOfTable(
  { section, symbol }: Block,
  { file, hints, ask }: LayoutContext,
): Result<TableSubject> {
  const titled = marketInTitles(section);
  if (typeof titled === 'string') return ok({ otherMarket: titled });
  const unknown = titled && unknownHeading(section);
  if (unknown)
    return fail(
      `${quoted(unknown)} is listed among the months of ${nameInSentence(titled)}, but is not a commodity that we know. Name the commodity in full, or remove the line.`,
    );
  if (titled) return ok({ symbol, commodity: titled, shared: 'commodity' });
  const named = grainInTitles(section, file)?.symbol ?? hints.contract ?? '';
  const contract = parseContract(named, { date: hints.date });
  if (contract.ok) return ok({ symbol, commodity: contract.value.commodity, shared: 'commodity' });
  ask('commodity');
  return hints.commodity
    ? ok({ symbol, commodity: COMMODITIES[hints.commodity], shared: 'commodity' })
    : fail('The table names no commodity. Choose its commodity.');
}

function subjectOf(block: Block, context: LayoutContext): Result<TableSubject> {
  const { section, columns, symbol } = block;
  if (symbol && continuousRefusal(symbol))
    return fail(
      'Columns such as ZC1! or Cc1 are continuous series. They have no contract month, so no spread can be worked out from them. Download each contract month instead.',
    );
  if (!symbol && isBareOptions(columns)) return subjectOfOptions(block, context);
  const key =
    columns.instrument ??
    columns.month ??
    columns.description ??
    (columns.expiry === undefined ? undefined : columns.commodity);
  if (!symbol && key === undefined) return instrumentOfTable(block, context);

  const names = key === undefined ? [symbol ?? ''] : sampleOf(section, key);
  const isBare = (name: string) =>
    parseMonth(tidy(name))?.ok === true || /^[FGHJKMNQUVXZ] ?\d{1,4}$/i.test(name);
  const lacksCommodity =
    columns.commodity === undefined &&
    (names.some(isBare) || (columns.instrument === undefined && columns.year !== undefined));
  if (!lacksCommodity) return ok({ symbol });
  return andThen(commodityOfTable(block, context), (subject) => {
    const isFutures = (columns.strike ?? columns.secondLeg) === undefined;
    const refusal =
      isFutures && subject.commodity && smallPriceRefusal(block, subject.commodity, context.file);
    return refusal ? fail(refusal) : ok(subject);
  });
}

function noPricesRefusal({ section }: Block): string {
  if (hasMonthsAcross(section))
    return 'The table has a column for each month, but no header that we know. Title its first column “Date” or “Commodity”.';
  const commodity = section.header.find((title) => title.length > 2 && rootOf(title));
  if (commodity)
    return `The column ${quoted(commodity)} names no contract month, so no spread can be worked out from it. Title each column with its contract, such as ZCH27.`;
  if (
    !section.rows.slice(0, 100).some(({ cells }) => cells.length > 1 && cells.some(isFigure)) &&
    section.isUnnamed
  )
    return 'This is not a table of prices. It needs a column of contracts and one of settlements.';
  return section.isUnnamed
    ? 'The table has no header row, so it is not clear which figure is the settlement. Add a header, or choose the column under Columns.'
    : 'No column holds settlement prices. Name one “settle”, or choose it under Columns.';
}

/**
 * The download date can date a page's last trades. It cannot date its settlements, which may be of
 * an earlier day.
 */
const dateAround = ({ section, columns }: Block, dayFirst?: boolean): IsoDate | undefined =>
  dateInTitles(section, dayFirst) ??
  (holdsSettlements(section, columns) ? undefined : dayOfDownload(section, dayFirst));

export function layoutOf(block: Block, context: LayoutContext): Result<Layout> {
  const { section, columns, stamp, right, crossChecks, ambiguity } = block;
  if (section.refusal) return fail(section.refusal);
  if (ambiguity) return fail(ambiguity.message);
  const hasSides = columns.bid !== undefined && columns.ask !== undefined;
  if (columns.settle === undefined && !hasSides) return fail(noPricesRefusal(block));

  const subject = subjectOf(block, context);
  const dated = (columns.date ?? columns.fetched ?? stamp) !== undefined;
  const titled = dated ? undefined : dateAround(block, context.hints.dayFirst);
  if (!dated && !titled) context.ask('date');
  if (!subject.ok) return subject;
  const date = dated ? undefined : (titled ?? context.hints.date);
  if (!dated && !date) return fail('The table has no dates. Give its trade date.');

  return ok({
    shared: dated ? undefined : 'date',
    ...subject.value,
    right,
    crossChecks,
    date,
    stamp,
  });
}
