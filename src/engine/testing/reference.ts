import { readFileSync } from 'node:fs';
import Papa from 'papaparse';

export function referenceRows(name) {
  const text = readFileSync(new URL(`reference/${name}.csv`, import.meta.url), 'utf8');
  const rows = Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
  if (rows.length === 0) throw new Error(`${name}.csv has no rows`);
  return rows;
}
