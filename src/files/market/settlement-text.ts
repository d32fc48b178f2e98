import { rootOf } from '../cells/roots.ts';
import { type Skip, type Tally, TOTALS } from '../grid/report.ts';
import type { Row, Table } from '../grid/table.ts';

const HEADER = /^MTH\/.*\n(STRIKE +OPEN +HIGH +LOW +LAST +SETT\b.*)$/m;
const SNIFFED_CHARACTERS = 2000;

/** A letter for bid or ask may stand just past a column's edge. */
const EDGE_TOLERANCE = 2;

const OTHER_PRODUCTS: Tally = (rows, names) =>
  `Skipped ${rows} of options and other products (${names}).`;
const PRODUCT_NAMES: Tally = (rows) => `Took the commodity from ${rows} of headings.`;

const wordsOf = (line: string) =>
  [...line.matchAll(/\S+/g)].map(({ 0: text, index }) => ({ text, end: index + text.length }));

/** The name in a heading such as `C Corn Futures`, if it is that of one of our futures. */
function grainIn(heading: string): string | undefined {
  const name = /^\S+ +(.+) futures?$/i.exec(heading)?.[1];
  return name && rootOf(name)?.kind === 'futures' ? name : undefined;
}

/**
 * CME's settlement text, such as `stlags`. A heading names each product, and under it the figures
 * are aligned on the right with the titles, since an empty one is left blank.
 */
export function settlementText(text: string): Table | undefined {
  const titleLine = HEADER.exec(text.slice(0, SNIFFED_CHARACTERS))?.[1];
  if (!titleLine) return undefined;
  const titles = wordsOf(titleLine);
  const settle = titles.find((title) => title.text === 'SETT');
  const volume = titles.find((title) => title.text.endsWith('VOL'));
  const openInterest = titles.find((title) => title.text === 'INT');

  let product: { name: string; skip?: Skip } | undefined;
  const rows = text.split('\n').flatMap((content, index): Row[] => {
    const line = index + 1;
    const words = wordsOf(content);
    const [label = '', second = ''] = words.map((word) => word.text);
    if (!label) return [];
    if (content === titleLine) {
      product = { name: '' };
      return [{ line, cells: ['Commodity', 'Month', 'Settle', 'Volume', 'Open interest'] }];
    }
    if (!product) return [{ line, cells: [content.trim()] }];
    if (label === 'TOTAL') return [{ line, cells: [], skip: { reason: TOTALS } }];

    if (
      !/^(-+|[-+]?[\d.']*\d[AB]?|CAB)$/.test(second) ||
      /[a-z]{4}/i.test(content.replace('UNCH', ''))
    ) {
      const name = grainIn(content.trim());
      product = name ? { name } : { name: '', skip: { reason: OTHER_PRODUCTS, name: label } };
      return [{ line, cells: [], skip: product.skip ?? { reason: PRODUCT_NAMES } }];
    }
    const under = (title?: { end: number }) =>
      words.find(({ end }) => title && Math.abs(end - title.end) <= EDGE_TOLERANCE)?.text;
    const price = under(settle);
    const cells = [
      product.name,
      label,
      price ?? '',
      under(volume) ?? '',
      under(openInterest) ?? '',
    ];
    const broken = price
      ? undefined
      : 'No figure stands under SETT. Open the file as it was downloaded.';
    return [{ line, cells, broken, skip: product.skip }];
  });
  return { rows, delimiter: '\t' };
}
