import { expect, test } from 'vitest';
import { positionsIn } from '../testing/read-back.ts';
import { workbookOf } from '../testing/saved-files.ts';

test.each([',', ';', '\t'])('a ditto mark repeats the cell above it, between %j', async (gap) => {
  const text = 'account,instrument,quantity\nFarm,ZCH27,5\n",ZCK27,6\n",",7\nDesk,ZCN27,1';
  expect(await positionsIn(text.replaceAll(',', gap))).toMatchObject({
    rows: ['+5 ZCH27', '+6 ZCK27', '+7 ZCK27', '+1 ZCN27'],
    accounts: ['Farm', 'Farm', 'Farm', 'Desk'],
    errors: [],
  });
});

test('a ditto mark in a workbook repeats the cell above it', async () => {
  const rows = ['account,instrument,quantity', 'Farm,ZCH27,5', '",",6'].map((row) =>
    row.split(','),
  );
  expect(await positionsIn(workbookOf({ Book: rows }))).toMatchObject({
    rows: ['+5 ZCH27', '+6 ZCH27'],
    accounts: ['Farm', 'Farm'],
  });
});

test.each([',', 'roll,\nby Friday, 2 lots', '\nroll\n'])(
  'the quoted name %j stays whole',
  async (name) => {
    expect(
      await positionsIn(`instrument,quantity,account\nZCH27,5,"${name}"\nZCK27,6,B`),
    ).toMatchObject({
      rows: ['+5 ZCH27', '+6 ZCK27'],
      accounts: [name, 'B'],
      errors: [],
    });
  },
);

test.each([
  ['a position', 'ZCH27,-5,"roll'],
  ['a total', 'Total,-5,"roll'],
  ['another market', 'ESH27,-5,"roll'],
  ['a remark', '# checked,,"roll'],
])('quotation marks that swallow rows after %s are an error', async (_, first) => {
  const text = `instrument,quantity,memo\n${first}\nZCK27,900,x\nZCN27,60000,done"\nZCU27,1,`;
  expect(await positionsIn(text)).toMatchObject({
    rows: ['+1 ZCU27'],
    errors: [expect.stringMatching(/lines 2 and 4 enclose what look like whole rows/)],
  });
});
