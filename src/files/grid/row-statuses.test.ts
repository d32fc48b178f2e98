import fc from 'fast-check';
import { expect, test } from 'vitest';
import { positionsIn, pricesIn } from '../testing/read-back.ts';
import { workbook } from '../testing/saved-files.ts';

/** Lines whose fate is known from how they are written. */
const FILES = [
  {
    kind: 'positions',
    read: positionsIn,
    header: 'account,instrument,right,strike,quantity',
    lines: {
      read: ['A,ZCH27,,,-900', 'B,OZCH27,put,440,5', 'A,ZCH27-ZCK27,call,-8,20'],
      skipped: ['A,ESH27,,,2', 'A,ZCK27,,,0', 'Total,,,,85', '# checked by the desk'],
      refused: ['A,ZCH27,,,many', 'A,MZCH27,,,5', 'A,QQH27,,,5', 'A,ZCH27,,,1,500', 'A,,,,7'],
    },
  },
  {
    kind: 'prices',
    read: pricesIn,
    header: 'date,instrument,settle',
    lines: {
      read: ['2026-12-18,ZCH27,452.25', '2026-12-17,ZCK27,460', '2026-12-18,ZLH27,50.25'],
      skipped: ['2026-12-19,ZCH27,452', '2026-12-18,CLH27,70', '2026-12-18,ZCN27,', 'Total,,9'],
      refused: ['2026-13-18,ZCH27,452', '2026-12-18,ZCU27,4522', '2026-12-18,ZCF27,452'],
    },
  },
];

const sumOf = (counts) => Object.values(counts).reduce((sum, count) => sum + count, 0);

test.each(FILES)('each row of $kind is counted as what it is', async ({ read, header, lines }) => {
  const entries = Object.entries({ ...lines, headings: [header], blank: [''] }).flatMap(
    ([fate, texts]) => texts.map((text) => ({ fate, text })),
  );
  const property = fc.asyncProperty(
    fc.array(fc.constantFrom(...entries), { maxLength: 30 }),
    fc.boolean(),
    async (rows, asWorkbook) => {
      const all = [{ fate: 'headings', text: header }, ...rows];
      const texts = all.map(({ text }) => text);
      // A workbook has no cell too many, since its rows are all as wide as the widest.
      fc.pre(!(asWorkbook && texts.includes('A,ZCH27,,,1,500')));
      const file = asWorkbook
        ? { name: 'a.xlsx', bytes: workbook(texts.map((text) => text.split(','))) }
        : texts.join('\n');
      const { counts, errors } = await read(file);
      const count = (wanted) => all.filter(({ fate }) => fate === wanted).length;
      expect(counts).toEqual({
        read: count('read'),
        skipped: count('skipped'),
        refused: count('refused'),
        headings: count('headings'),
      });
      if (counts.refused > 0) expect(errors).not.toEqual([]);
    },
  );
  await fc.assert(property, { numRuns: 150 });
});

const CELLS = `Symbol Qty Date Settle Month Side Long Short Account Header Data Trades Total Corn
  Price Ticker Close Strike Call Buy ZCH27 ZCK27 OZCH27 ESH7 ZC=F Mar-27 2026-12-18 12/17/2026
  452.25 -5 900 0 #REF! note`.split(/\s+/);

test.each(FILES)(
  'whatever the table, the rows of $kind read, skipped and refused add up to the file',
  async ({ read, header, lines }) => {
    const anyLine = fc
      .array(fc.constantFrom(...CELLS, ''), { maxLength: 5 })
      .map((cells) => cells.join());
    const knownLine = fc.constantFrom(header, 'Open Positions', ...Object.values(lines).flat());
    const property = fc.asyncProperty(
      fc.array(fc.oneof(anyLine, knownLine), { minLength: 2, maxLength: 12 }),
      async (texts) => {
        const { counts, errors } = await read(texts.join('\n'));
        // A line of commas alone is blank only where commas part the cells.
        fc.pre(!texts.some((text) => /^,+$/.test(text)));
        expect(sumOf(counts)).toBe(texts.filter(Boolean).length);
        if (counts.refused > 0) expect(errors).not.toEqual([]);
      },
    );
    await fc.assert(property, { numRuns: 600 });
  },
);
