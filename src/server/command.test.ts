import { expect, onTestFinished, test } from 'vitest';
import { pdfOf, REPORT_TEXT } from '../files/testing/usda-report.ts';
import { databentoUrlFlag } from './flags.ts';
import { KEY } from './testing/databento-stand-in.ts';
import { run } from './testing/run.ts';
import { standIn } from './testing/stand-in.ts';

async function siteThatSends(text) {
  const site = await standIn((response) => response.end(pdfOf(text)));
  onTestFinished(site.close);
  return site;
}

test('fetch usda prints the report’s settlements in our layout', async () => {
  const { url } = await siteThatSends(REPORT_TEXT);
  const { status, csv, rows, said } = await run(`fetch usda --usda-url ${url}`);
  expect([status, rows.length, said]).toEqual([0, 12, 'Received 12 settlements of 18 Dec 2026.']);
  expect(csv).toMatch(/^date,instrument,right,strike,settle,/);
  expect(csv).toContain('2026-12-18,ZCH27,,,450.25,');
});

test('fetch usda prints nothing of an edition that is not final, and says when that appears', async () => {
  const { url } = await siteThatSends(REPORT_TEXT.replace(' - Final', ''));
  const { status, csv, said } = await run(`fetch usda --usda-url ${url}`);
  expect([status, csv, said]).toEqual([1, '', expect.stringContaining('1:50 p.m. in Chicago')]);
});

test.each([
  ['fetch', 'usda or databento'],
  ['fetch constructor', 'usda or databento'],
  ['fetch databento', 'Set DATABENTO_API_KEY'],
  ['fetch databento --products oats', '--products takes any of corn,'],
  ['fetch databento --from 2026-02-30', '--from takes a date'],
  ['fetch databento --from 2026-02-03 --to 2026-02-02', 'is later than'],
  ['fetch databento --max-cost lots', '--max-cost takes dollars'],
  ['fetch databento --max-cost=-1', '--max-cost takes dollars'],
  ['fetch databento --port 1', 'Unknown option'],
  [`fetch databento ${KEY}`, 'without a flag'],
  [`fetch databento --key=${KEY}`, 'Unknown option'],
])('“%s” is refused before any request, and repeats no key', async (line, words) => {
  const site = await siteThatSends('');
  const { status, said } = await run(`${line} --databento-url ${site.url}`);
  expect([status, said, site.asked]).toEqual([1, expect.stringContaining(words), []]);
  expect(said).not.toContain(KEY);
});

test('Databento’s address gains its last slash, and must protect the key', () => {
  expect(databentoUrlFlag('http://127.0.0.1:1/v0').href).toBe('http://127.0.0.1:1/v0/');
  expect(() => databentoUrlFlag('http://example.test/v0/')).toThrow('must start with https://');
  expect(() => databentoUrlFlag(`https://${KEY}@example.test/`)).toThrow(/password\.$/);
});
