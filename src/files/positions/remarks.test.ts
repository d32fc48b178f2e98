import { expect, test } from 'vitest';
import { positionsIn } from '../testing/read-back.ts';

const TITLES = ['purpose', 'Notes', 'Strategy', 'Action', 'Direction', 'Type', 'x'];
const REMARKS = ['short hedge', 'Long hedge', 'sell by Friday', 'sold against cash', 'buy back'];

test.each(TITLES.flatMap((title) => REMARKS.map((remark) => [remark, title])))(
  'signed quantities keep their signs beside “%s” under the title %s',
  async (remark, title) => {
    const text = `Symbol,Call/Put,Strike,Qty,${title}
ZCH27,,,-300,${remark}
ZCH27-ZCK27,call,-8,300,${remark}
ZCK27,,,20,${remark}
ZCN27,,,5,`;
    expect(await positionsIn(text)).toMatchObject({
      rows: ['-300 ZCH27', '+300 ZCH27-ZCK27 call -8', '+20 ZCK27', '+5 ZCN27'],
      errors: [],
    });
  },
);

test.each([
  ['Symbol,Qty,Note\nZCH27,-3,Long\nZCK27,5,Short', ['-3 ZCH27', '+5 ZCK27']],
  ['Symbol,Qty,x\nZCH27,-3,Short\nZCK27,5,', ['-3 ZCH27', '+5 ZCK27']],
  ['Symbol,Qty,Note\nZCH27,+3,short hedge', ['+3 ZCH27']],
  ['Symbol,Qty,Note\nZCH27,3,sell by Friday', ['+3 ZCH27']],
  ['Symbol,Qty,Purpose\nOZCH27 P440,3,short hedge', ['+3 OZCH27 put 440']],
  ['Symbol,Qty,Note\nZCH27,-3,covered by 460 calls', ['-3 ZCH27']],
  ['Symbol,Qty,Note\nZCH27,-3,call\nZCK27,2,closed half', ['-3 ZCH27', '+2 ZCK27']],
  ['Symbol,Qty,Comment\nZCH27,-3,ZCK27', ['-3 ZCH27']],
  ['Short hedges\nSymbol,Qty\nZCH27,-3\nOZCH27 P440,5', ['-3 ZCH27', '+5 OZCH27 put 440']],
])('the remark in %j changes nothing', async (text, rows) => {
  expect(await positionsIn(text)).toMatchObject({ rows, errors: [] });
});

test.each([
  ['Symbol,Qty,Signal\nZCH27,-3,Sell\nZCK27,5,Sell', /contradicts the quantity of 5/],
  ['Symbol,Qty,Note\nZCH27,-3,\nZCK27,5,lifted 12/3', /no longer held/],
  ['Shorts\nSymbol,Qty\nZCH27,-3\nZCK27,5', /these positions are short/],
  ['Short hedges\nSymbol,Qty\nZCH27,3\nOZCH27 P440,5', /bought or sold/],
])('the second row of %j is asked about, and is not changed', async (text, cause) => {
  expect(await positionsIn(text)).toMatchObject({
    rows: ['-3 ZCH27'],
    errors: [expect.stringMatching(cause)],
  });
});
