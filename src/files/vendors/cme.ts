import type { Product } from '../../engine/contracts/products.ts';
import { Decimal } from '../../engine/decimal.ts';
import { rootOf } from '../cells/roots.ts';
import type { Skip, Tally } from '../grid/report.ts';
import { columnFinder, retitled, withCell, withRows } from '../grid/rewriting.ts';
import type { Section } from '../grid/sections.ts';
import { filledCells, type Row, type Table } from '../grid/table.ts';
import { OTHER_MARKETS, TOTALS } from '../grid/tallies.ts';
import type { Spelling, VendorLayout } from './vendor.ts';

export const CME_SYMBOLS: Spelling = {
  // Globex names a butterfly `ZC:BF H7-K7-N7`, and a strategy that a user defined `UD:…`.
  others: [[/^([A-Z0-9]{1,4}):[A-Z0-9$]{2}[ :]/, 'combination']],
};

const OTHER_PRODUCTS: Tally = (rows, names) =>
  `Skipped ${rows} of standard options and other products (${names}).`;
const PRODUCT_NAMES: Tally = (rows) => `Took the product from ${rows} of headings.`;
const UNKNOWN_UNIT: Tally = (rows, names) =>
  `Skipped ${rows} of options whose unit in this file is unconfirmed (${names}).`;

/** The exchange lists products such as “TEST CORN FUTURE”, which nobody trades. */
const isTestProduct = (name = ''): boolean => /^TEST/i.test(name);

const TEXT_HEADER = /^MTH\/.*\n(STRIKE +OPEN +HIGH +LOW +LAST +SETT\b.*)$/m;
const SNIFFED_CHARACTERS = 2000;

/** A letter for bid or ask may stand just past a column's edge. */
const EDGE_TOLERANCE = 2;

/**
 * The text writes a strike with no point: a grain's in tenths of a cent, and oil's in thousandths.
 * We have seen no spread option on meal there.
 */
const strikeDivisorOf = ({ quotation, first }: Product): number | undefined =>
  quotation.eighths ? 10 : first.id === 'soybean-oil' ? 1000 : undefined;

/** What a heading says of the rows under it. */
interface TextProduct {
  /** The contract, the right and the strike of a row, from the label at its start. */
  readonly identify?: (label: string) => string[];
  readonly skip?: Skip;
}

/** A heading such as `C Corn Futures` or `PYC DEC15 Corn CSO - Nearby + Next 2 CALL`. */
function productIn(heading: string): TextProduct {
  const [code = '', ...words] = heading.trim().split(/ +/);
  const other = { skip: { reason: OTHER_PRODUCTS, name: code } };
  const [, month, name, right] =
    /^([A-Z]{3}\d\d) (.*?) ?(CALL|PUT)S?$/i.exec(words.join(' ')) ?? [];
  if (!month || !right) {
    const root = rootOf(/^(.+) futures?$/i.exec(words.join(' '))?.[1] ?? '');
    return root?.kind === 'futures'
      ? { identify: (label) => [`${root.commodity.root} ${label}`, '', ''] }
      : other;
  }
  // The code is trusted, since the words beside it can name the wrong pair of months.
  const root = rootOf(code);
  if (root?.kind !== 'spread-option' || isTestProduct(name)) return other;
  const divisor = strikeDivisorOf(root.product);
  if (!divisor) return { skip: { reason: UNKNOWN_UNIT, name: code } };
  const strikeOf = (label: string) =>
    /^-?\d+$/.test(label) ? new Decimal(label).div(divisor).toFixed() : label;
  return { identify: (label) => [`${code} ${month}`, right, strikeOf(label)] };
}

const wordsOf = (line: string) =>
  [...line.matchAll(/\S+/g)].map(({ 0: text, index }) => ({ text, end: index + text.length }));

const isTextHeading = (content: string, secondWord: string): boolean =>
  !/^(-+|[-+]?[\d.']*\d[AB]?|CAB)$/.test(secondWord) ||
  /[a-z]{4}/i.test(content.replace('UNCH', ''));

/**
 * Reads the settlement text, such as `stlags`. A heading names each product. Empty figures are left
 * blank, so each figure is matched to the title that its right edge lines up with. The last three
 * columns, which include the only open interest, are the previous day's and are not read.
 */
function settlementText(text: string): Table | undefined {
  const titleLine = TEXT_HEADER.exec(text.slice(0, SNIFFED_CHARACTERS))?.[1];
  if (!titleLine) return undefined;
  const titles = wordsOf(titleLine);
  const settle = titles.find((title) => title.text === 'SETT');
  const volume = titles.find((title) => title.text.endsWith('VOL'));

  let product: TextProduct | undefined;
  const rows = text.split('\n').flatMap((content, index): Row[] => {
    const line = index + 1;
    const words = wordsOf(content);
    const [label = '', second = ''] = words.map((word) => word.text);
    if (!label) return [];
    if (content === titleLine) {
      product ??= {};
      return [{ line, cells: ['Contract', 'Right', 'Strike', 'Settle', 'Volume'] }];
    }
    if (!product) return [{ line, cells: [content.trim()] }];
    if (label === 'TOTAL') return [{ line, cells: [], skip: { reason: TOTALS } }];
    if (isTextHeading(content, second)) {
      product = productIn(content);
      return [{ line, cells: [], skip: product.skip ?? { reason: PRODUCT_NAMES } }];
    }
    if (product.skip) return [{ line, cells: [], skip: product.skip }];

    const under = (title?: { end: number }) =>
      words.find(({ end }) => title && Math.abs(end - title.end) <= EDGE_TOLERANCE)?.text ?? '';
    const cells = [...(product.identify?.(label) ?? [label, '', '']), under(settle), under(volume)];
    const broken = under(settle)
      ? undefined
      : 'No figure stands under SETT. Open the file as it was downloaded.';
    return [{ line, cells, broken }];
  });
  return { rows, delimiter: '\t' };
}

/** The CSV gives a cabinet trade as a premium in dollars that is under one tick. */
function isUnderTick(dollars: string, { premiumTick }: Product): boolean {
  const cents = 100 * Number(dollars);
  return cents > 0 && premiumTick.gt(cents.toFixed(6));
}

/** The cbt.settle CSV has prices and strikes in dollars, and leaves the minus off a put's delta. */
function settlementCsv(section: Section): Section | undefined {
  const column = columnFinder(section);
  if (column('bizdt') < 0) return undefined;
  const symbol = column('sym');
  const description = column('desc');
  const right = column('putcall');
  const strike = column('strkpx');
  const settle = column('settleprice');
  const delta = column('settledelta');

  const inDollars = retitled(section, { [strike]: 'StrkPx ($)', [settle]: 'SettlePrice ($)' });
  return withRows(inDollars, (row) => {
    const name = row.cells[symbol];
    if (!name || filledCells(row.cells).length === 1) return row;
    // The file has hundreds of products, so an unknown code is taken as another market and not as a
    // typing error.
    const root = isTestProduct(row.cells[description]) ? undefined : rootOf(name);
    if (!root) return { ...row, skip: { reason: OTHER_MARKETS, name } };
    if (!row.cells[right]) return row;
    const { quotation } = 'product' in root ? root.product : root.commodity;
    if (!quotation.eighths) return { ...row, skip: { reason: UNKNOWN_UNIT, name } };

    const isPut = /^[0p]/i.test(row.cells[right]);
    const signed = withCell(row, delta, (cell) => (isPut ? cell.replace(/^(?=[\d.])/, '-') : cell));
    return withCell(signed, settle, (cell) =>
      'product' in root && isUnderTick(cell, root.product) ? 'CAB' : cell,
    );
  });
}

export const CME_PRICES: VendorLayout = { readText: settlementText, rewrite: settlementCsv };
