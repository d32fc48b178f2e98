import { expect, test } from 'vitest';
import { positionsIn } from '../testing/read-back.ts';

test.each([
  ['OZCH27 P440', '$450.00'],
  ['OZCH27 P440', '450'],
  ['OZCH27 C480', '312.50'],
  ['OZCH27 C480', '$6.25'],
  ['OZSH27 P1000', '450.00'],
  ['OZMH27 C300', '$850'],
  ['OZMH27 C300', '"$1,100"'],
])('%s at %s is in dollars a lot, and is refused', async (symbol, price) => {
  expect(await positionsIn(`Symbol,Qty,Premium\n${symbol},10,${price}`)).toMatchObject({
    rows: [],
    errors: [expect.stringMatching(/dollars a lot/)],
  });
});

test.each([
  ['Premium', '"$1,100"'],
  ['Premium ($)', '"1,100"'],
])('under %s, %s is never $1.10 a bushel', async (title, price) => {
  expect(await positionsIn(`Symbol,Qty,${title}\nOZWH27 C600,3,${price}`)).toMatchObject({
    rows: [],
    errors: [expect.stringMatching(/too large/)],
  });
});

test.each([
  ['Premium', 'OZCH27 C300', "161'2", '161.25'],
  ['Premium', 'OZCH27 C200', '250!', '250'],
  ['Premium', 'OZCH27 C480', '$0.06', '6'],
  // A cent is $50 a lot of corn, and $600 a lot of oil.
  ['Premium ($/contract)', 'OZCH27 P440', '$450.00', '9'],
  ['Price (per lot)', 'OZLH27 C50', '900', '1.5'],
])('under %s, %s at %s is at %s', async (title, symbol, price, premium) => {
  const { rows } = await positionsIn(`Symbol,Qty,${title}\n${symbol},10,${price}`);
  expect(rows.map((row) => row.split(' at ')[1])).toEqual([premium]);
});

test.each([
  ['9', '-6'],
  ['9', '(6)'],
  ['-9', '6'],
])('premiums of %s for a short and %s for a long are signed as cash', async (short, long) => {
  expect(
    await positionsIn(`Symbol,Qty,Price\nOZCH27 P440,-2,${short}\nOZCH27 C480,3,${long}`),
  ).toMatchObject({
    rows: ['-2 OZCH27 put 440 at 9', '+3 OZCH27 call 480 at 6'],
    errors: [],
  });
});

test('one negative premium among longs is a slip', async () => {
  const { errors } = await positionsIn('Symbol,Qty,Price\nOZCH27 P440,2,9\nOZCH27 C480,3,-6');
  expect(errors).toEqual([expect.stringMatching(/negative/)]);
});

test.each([
  ['ZCH27,4,4', [null, null], 0],
  ['OZCH27 P440,-2,0.7\nOZCH27 C460,5,2.1', [null, null, null], 0],
  ['OZCH27 P440,-2,0.7', [null], 1],
  ['OZCH27 P440,-2,-0.35', [-0.35, 0.6], 0],
  ['ZCH27,-4,1', [null, 0.6], 0],
])('beside %j, three calls with a delta of 0.6 give %j', async (others, deltas, errors) => {
  const read = await positionsIn(`Symbol,Qty,Delta\n${others}\nOZCH27 C480,3,0.6`);
  expect([read.deltas, read.errors.length]).toEqual([deltas, errors]);
});
