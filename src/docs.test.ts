import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PRODUCTS } from './engine/contracts/products.ts';
import { parseDate } from './files/cells/date.ts';
import { parseFuturesPrice } from './files/cells/price.ts';
import { parseContract } from './files/cells/symbol.ts';
import { textFile } from './files/testing/saved-files.ts';
import * as sb from './index.ts';
import backup from './state/workspace/fixtures/workspace-3.json';
import { readLink } from './state/link/link.ts';

const DOCS = new URL('../docs/', import.meta.url);
const page = (name) => readFileSync(new URL(name, DOCS), 'utf8');
const blocks = (name, language) =>
  [...page(name).matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'))].map(
    ([, code]) => code,
  );
const tableRows = (name, firstCell) =>
  page(name)
    .split('\n')
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    )
    .filter(([first = '']) => firstCell.test(first));

test.each(['library.md', '../README.md'])('the examples in %s give what they say', async (name) => {
  const code = blocks(name, 'js')
    .join('\n')
    .replace(/^import .*/m, '')
    .replace(/^(.*); \/\/ → (.*)$/gm, 'expect(String($1)).toBe("$2");');
  expect.assertions(page(name).split('// →').length - 1);
  await new Function('sb', 'expect', `return (async () => { ${code} })()`)(sb, expect);
});

test('the example files are read whole', async () => {
  const [prices, positions] = blocks('formats.md', 'csv').map((text) => [textFile(text)]);
  const market = await sb.readMarket(prices);
  const book = await sb.readPositions(positions);
  expect([market.problems, market.market.histories.size]).toEqual([[], 4]);
  expect([book.problems, book.positions.length]).toEqual([[], 5]);
});

test.each([
  ['Price', (text) => parseFuturesPrice(text, PRODUCTS.corn.first).value?.value.toNumber(), 452.25],
  ['Contract', (text) => parseContract(text, { date: '2026-12-21' }).value?.id, 'ZCH27'],
  ['Date', (text) => parseDate(text).value, '2011-01-12'],
])('every spelling of a %s is read', (kind, read, value) => {
  const [[, examples]] = tableRows('formats.md', new RegExp(`^${kind}$`));
  expect(new Set(examples.slice(1, -1).split('` `').map(read))).toEqual(new Set([value]));
});

test.each(blocks('storage.md', 'text')[0].trim().split('\n'))('%s opens', (link) => {
  expect(readLink(link, '2030-01-02').problems).toEqual([]);
});

test('the stored documents are those of a backup, at its versions', () => {
  const rows = tableRows('storage.md', /^`/).filter(([, , version]) => /^\d+$/.test(version));
  expect(rows.map(([name, , version]) => [name.slice(1, -1), Number(version)])).toEqual(
    Object.entries(backup.data.documents).map(([name, { version }]) => [name, version]),
  );
});

test.each(tableRows('rules.md', /^`/))(
  'the terms of %s are the engine’s',
  (id, chapter, launch, _, ...sizes) => {
    const product = PRODUCTS[id.slice(1, -1)];
    expect(product).toMatchObject({ chapter, launch });
    expect(
      [product.dollarsPerUnit, product.premiumTick, product.strikeSteps[0].value.consecutive].map(
        String,
      ),
    ).toEqual(sizes);
  },
);

test.each(tableRows('rules.md', /^Z/))(
  '%s at %s opens from %s to %s',
  (series, settlement, ...ends) => {
    const strikes = sb.openingStrikes(series, settlement, '2026-12-21');
    expect([strikes[0], strikes[20]].map(String)).toEqual(ends);
  },
);

const anchorsIn = (url) =>
  [...readFileSync(url, 'utf8').matchAll(/^#+ (.*)/gm)].map(
    ([, title]) =>
      `#${title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-')}`,
  );

test.each([
  '../README.md',
  '../CHANGELOG.md',
  ...readdirSync(DOCS).filter((name) => name.endsWith('.md')),
])('%s links only to files and headings that exist', (name) => {
  const broken = [...page(name).matchAll(/\]\((?!http)([^)]+)/g)]
    .map(([, path]) => new URL(path, new URL(name, DOCS)))
    .filter((url) => !existsSync(url) || (url.hash && !anchorsIn(url).includes(url.hash)));
  expect(broken.map(String)).toEqual([]);
});
