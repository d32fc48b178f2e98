import { strFromU8, strToU8, unzipSync, zipSync, zlibSync } from 'fflate';
import { expect, test } from 'vitest';
import { pricesIn } from '../testing/read-back.ts';
import { workbook } from '../testing/saved-files.ts';

test('a hyperlink over whole columns makes no cells', async () => {
  const parts = unzipSync(
    workbook([
      ['date', 'instrument', 'settle'],
      ['2026-12-18', 'ZCH27', '452'],
    ]),
  );
  const sheet = 'xl/worksheets/sheet1.xml';
  const link =
    '<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1" display="a > b"/></hyperlinks>';
  parts[sheet] = strToU8(strFromU8(parts[sheet]).replace('</sheetData>', `$&${link}`));
  expect(await pricesIn({ name: 'a.xlsx', bytes: zipSync(parts) })).toMatchObject({
    rows: ['2026-12-18 ZCH27 452'],
    errors: [],
  });
});

const packed = zlibSync(new Uint8Array(21 * 2 ** 20), { level: 1 });

test.each([
  ['once', '/FlateDecode', packed],
  ['twice', '[/FlateDecode /FlateDecode]', zlibSync(packed)],
  ['and then encoded', '[/ASCIIHexDecode /FlateDecode]', Buffer.from(packed).toString('hex')],
])('a PDF that is packed %s and unpacks past the limit is refused', async (_, filter, stream) => {
  const parts = [`%PDF-1.4\n1 0 obj\n<< /Filter ${filter} >>\nstream\n`, stream, '\nendstream'];
  const bytes = Buffer.concat(parts.map((part) => Buffer.from(part)));
  expect((await pricesIn({ name: 'a.pdf', bytes })).errors).toEqual([
    expect.stringMatching(/over the limit of 20 MB/),
  ]);
});

test('reading stops after 50,000 bad rows, and the good rows before them stay', async () => {
  const text = `date,instrument,settle\n2026-12-18,ZCH27,452\n${'2026-12-18,ZCK27,x\n'.repeat(50_010)}`;
  expect(await pricesIn(text)).toMatchObject({
    rows: ['2026-12-18 ZCH27 452'],
    counts: { read: 1, refused: 50_010 },
    errors: [
      expect.stringMatching(/stopped after 50,000 rows/),
      expect.stringMatching(/“x” is not a price.*49,999 more/),
    ],
  });
}, 30_000);
