import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { positionsIn, pricesIn } from './testing/read-back.ts';

/** Small made-up files that are easy to misread. One with a `cause` must give that error. */
const FOLDER = new URL('./testing/cases/', import.meta.url);
const CASES = JSON.parse(readFileSync(new URL('expected.json', FOLDER), 'utf8'));

test.each(CASES)('$file: $why', async ({ file, kind, hints, rows, accounts, deltas, cause }) => {
  const bytes = readFileSync(new URL(file, FOLDER));
  const read = await (kind === 'prices' ? pricesIn : positionsIn)(
    { name: file.split('/')[1], bytes },
    hints,
  );
  expect(read.rows.toSorted()).toEqual(rows.toSorted());
  expect(read.errors.length > 0).toBe(cause !== undefined);
  for (const error of read.errors) expect(error).toContain(cause);
  if (deltas) expect(read.deltas).toEqual(deltas);
  if (accounts) expect(read.accounts).toEqual(accounts);
});
