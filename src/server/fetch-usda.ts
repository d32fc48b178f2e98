import { formatDate } from '../engine/calendar/date-names.ts';
import { countOf } from '../engine/notation/numbers.ts';
import { combineReadings } from '../files/market/combine-readings.ts';
import { marketTable } from '../files/market/market-table.ts';
import { readMarketFile } from '../files/market/read-market-file.ts';
import { toPlainCsv } from '../files/output/delimited-text.ts';
import { fetchReport } from './fetch-report.ts';
import type { Terminal } from './terminal.ts';

/** Prints the settlements in USDA's latest report, and returns whether all of them could be read. */
export async function fetchUsda(url: URL, { print, say }: Terminal): Promise<boolean> {
  const report = await fetchReport(url);
  if (!report.ok) throw new Error(report.error);
  const reading = await readMarketFile(
    { name: 'report.pdf', bytes: new Uint8Array(report.value) },
    {},
  );
  const errors = reading.problems.filter(({ severity }) => severity === 'error');
  for (const { message } of errors) say(message);

  const latest = reading.rows
    .map(({ date }) => date)
    .sort()
    .at(-1);
  if (!latest) return false;
  await print(toPlainCsv(marketTable(combineReadings([reading]).market)));
  say(`Received ${countOf(reading.rows.length, 'settlement')} of ${formatDate(latest)}.`);
  return errors.length === 0;
}
