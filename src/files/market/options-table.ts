import { groupBy } from '../../engine/collections.ts';
import type { Commodity } from '../../engine/contracts/commodities.ts';
import { type Product, PRODUCTS } from '../../engine/contracts/products.ts';
import { fail, ok, type Result } from '../../engine/result.ts';
import { parseLevel } from '../cells/price.ts';
import { parseSeries } from '../cells/symbol.ts';
import { sampleOf } from '../grid/column-values.ts';
import type { Columns } from '../grid/columns.ts';
import type { Row } from '../grid/table.ts';
import { parseAnySymbol } from '../rows/any-symbol.ts';
import { SOME_DATE } from '../rows/holds-data.ts';
import { areStandardStrikes } from '../rows/unlikely.ts';
import type { Block } from './blocks.ts';
import type { LayoutContext, TableSubject } from './layout.ts';
import type { MarketField } from './market-columns.ts';
import { grainInTitles } from './named-instrument.ts';

/** Whether a table has strikes and rights but does not name their underlying, as on CME's page. */
export const isBareOptions = (columns: Columns<MarketField>): boolean =>
  (columns.strike ?? columns.right) !== undefined &&
  (columns.instrument ?? columns.month ?? columns.commodity) === undefined;

interface Rung {
  readonly strike: number;
  readonly premium?: number;
  /** A key that is the same for the rows of one right on one day. */
  readonly ladder: string;
}

/** The table's strikes and premiums, as they are written. */
function rungsOf({ section, columns }: Block, { quotation }: Product): Rung[] {
  const numberIn = ({ cells }: Row, column = -1) => {
    const level = parseLevel(cells[column] ?? '', quotation);
    return level.ok ? level.value.toNumber() : undefined;
  };
  return section.rows.flatMap((row) => {
    const strike = numberIn(row, columns.strike);
    const ladder = [columns.right, columns.date].map((column = -1) => row.cells[column]).join();
    return strike === undefined ? [] : [{ strike, premium: numberIn(row, columns.settle), ladder }];
  });
}

/**
 * In theory a premium changes by no more than its strike. Real settlements can break that slightly,
 * so we allow this multiple.
 */
const STEEPEST = 1.5;

/**
 * Whether these can be a spread's options. Premiums must not change much faster than strikes, and
 * strikes must not be at the futures' price level.
 */
function fitsSpread(rungs: readonly Rung[], product: Product, inTenths: boolean): boolean {
  const scale = inTenths ? 10 : 1;
  const rangeOf = (numbers: number[]) => {
    const sorted = numbers.toSorted((a, b) => a - b);
    return (sorted.at(-1) ?? 0) - (sorted[0] ?? 0);
  };
  const priced = rungs.filter(({ premium }) => premium !== undefined);
  const isTooSteep = [...groupBy(priced, ({ ladder }) => ladder).values()].some((ladder) => {
    const width = rangeOf(ladder.map(({ strike }) => strike / scale));
    return width > 0 && rangeOf(ladder.map(({ premium = 0 }) => premium)) > STEEPEST * width;
  });
  const strikes = rungs.map(({ strike }) => strike / scale);
  return !isTooSteep && !areStandardStrikes(strikes, product);
}

/** Whether strikes that all end in 0 are tenths of a cent, so that −50 is −5¢. */
const looksLikeTenths = (block: Block, rungs: readonly Rung[], product: Product): boolean =>
  product.quotation.eighths &&
  rungs.length > 0 &&
  !sampleOf(block.section, block.columns.strike).some((text) => /\d['.-]\d/.test(text)) &&
  rungs.every(({ strike }) => strike % 10 === 0) &&
  fitsSpread(rungs, product, true);

function standardOptions(
  block: Block,
  symbol: string,
  { id, likelyPrices }: Commodity,
): TableSubject {
  const strikes = rungsOf(block, PRODUCTS[id]).map(({ strike }) => strike);
  const [, highest] = likelyPrices;
  const isInTenths = PRODUCTS[id].quotation.eighths && strikes.some((strike) => strike > highest);
  return { symbol, strikesInTenths: isInTenths };
}

/**
 * Decides whether a table of strikes and premiums is of a spread series, or of standard options on
 * one contract.
 */
export function subjectOfOptions(
  block: Block,
  { file, hints, ask }: LayoutContext,
): Result<TableSubject> {
  const titled = grainInTitles(block.section, file);
  const contract = titled && 'contract' in titled.grain ? titled.symbol : hints.contract;
  const named = contract
    ? parseAnySymbol(contract, { date: hints.date ?? SOME_DATE.date })
    : undefined;
  const commodity =
    named?.ok && 'contract' in named.value ? named.value.contract.commodity : undefined;

  const titledSeries = titled && 'series' in titled.grain ? titled.grain.series : undefined;
  const chosen =
    !titledSeries && hints.series ? parseSeries(hints.series, { date: hints.date }) : undefined;
  const series = titledSeries ?? (chosen?.ok ? chosen.value : undefined);
  const product = series?.product ?? (commodity && PRODUCTS[commodity.id]);
  const rungs = product ? rungsOf(block, product) : [];
  const inTenths =
    !!product?.quotation.eighths &&
    (hints.strikesInTenths ?? looksLikeTenths(block, rungs, product));
  const fits = !product || fitsSpread(rungs, product, inTenths);
  const isStandard = !fits && rungs.every(({ strike }) => strike >= product.first.likelyPrices[0]);

  if (isStandard && contract && commodity) {
    if (!titled) ask('contract');
    return ok(standardOptions(block, contract, commodity));
  }
  if (!titledSeries) ask('series');
  if (chosen && !chosen.ok) return chosen;
  if (!series) return fail('This table of options names no series. Choose its series.');
  if (series.product.quotation.eighths) ask('strikesInTenths', inTenths);
  if (!isStandard)
    return ok({ symbol: titledSeries ? titled?.symbol : series.id, strikesInTenths: inTenths });
  ask('contract');
  return fail(
    `These strikes and premiums do not fit ${series.id}. If they are standard options, say which contract they are on, such as ${series.first.id}.`,
  );
}
