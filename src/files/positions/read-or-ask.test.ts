import { describe, expect, test } from 'vitest';
import { futures } from '../../engine/testing/builders.ts';
import { toCsv } from '../output/delimited-text.ts';
import { positionsIn } from '../testing/read-back.ts';
import { positionsTable } from './positions-table.ts';

test.each([
  ['a side under any title', 'Symbol,Qty,Stance\nZCH27,900,Short', ['-900 ZCH27']],
  ['L and S', 'Symbol,Qty,x\nZCH27,900,S\nZCK27,5,L', ['-900 ZCH27', '+5 ZCK27']],
  ['a side in brackets', 'Symbol,Qty (short)\nZCH27,900', ['-900 ZCH27']],
  ['a side in a heading', 'Symbol,Qty\nLong\nZCK27,5\nShort\nZCH27,9', ['+5 ZCK27', '-9 ZCH27']],
  [
    'a side beside the quantity',
    'Symbol,Position\nZCH27,9 Short\nZCK27,Long 5',
    ['-9 ZCH27', '+5 ZCK27'],
  ],
  [
    'a side among other words',
    'Long corn futures\nSymbol,Qty\nZCK27,5\nFutures sold\nZCH27,9',
    ['+5 ZCK27', '-9 ZCH27'],
  ],
  ['open longs and shorts', 'Symbol,Open Long,Open Short,Qty\nZCH27,,900,900', ['-900 ZCH27']],
  [
    'signs, and a title that says short',
    'Short Creek\nSymbol,Qty\nZCH27,9\nZCK27,-4',
    ['+9 ZCH27', '-4 ZCK27'],
  ],
  ['trades among its rows', 'x,Symbol,Qty\nPosition,ZCH27,400\nTrade,ZCH27,100', ['+400 ZCH27']],
  [
    'cash grain among its rows',
    'x,Symbol,Qty\nFutures,ZCH27,-10\nPhysical,ZCH27,10',
    ['-10 ZCH27'],
  ],
  ['an account called Net', 'Account,Symbol,Qty\nNet,ZCH27,5\nA,ZCK27,1', ['+5 ZCH27', '+1 ZCK27']],
  ['a cash month as its description', 'Symbol,Qty,Description\nZCH27,-5,Jan 27', ['-5 ZCH27']],
  [
    'a header on each page',
    'Book\nSymbol,Qty\nZCH27,4\nBook\nSymbol,Qty\nZCH27,3',
    ['+4 ZCH27', '+3 ZCH27'],
  ],
  [
    'wheat by its class',
    'Commodity,x,Month,Qty\nWheat,SRW,Mar 27,-1\nWheat,HRW,Mar 27,2\nWheat,HRS,Mar 27,3',
    ['-1 ZWH27', '+2 KEH27'],
  ],
  [
    'Interactive Brokers’ longs and shorts apart',
    `Long Open Positions,Header,DataDiscriminator,Asset Category,Symbol,Quantity
Long Open Positions,Data,Summary,Futures,ZCK7,2
Short Open Positions,Header,DataDiscriminator,Asset Category,Symbol,Quantity
Short Open Positions,Data,Summary,Futures,ZCH7,-9`,
    ['+2 ZCK27', '-9 ZCH27'],
  ],
  ['two columns and no header', 'ZCH27\t-900\nZCK27\t300', ['-900 ZCH27', '+300 ZCK27']],
  ['the day’s trades beside it', 'Symbol,Bought,Sold,Current Qty\nZCH27,5,20,85', ['+85 ZCH27']],
  [
    'multipliers that fit their contracts',
    'Symbol,Qty,Multiplier\nZCH27,1,5000\nZCK27,2,50\nXCH27,3,1000\nZMH27,4,100\nZLH27,5,600',
    ['+1 ZCH27', '+2 ZCK27', '+3 XCH27', '+4 ZMH27', '+5 ZLH27'],
  ],
  [
    'an account named once for its rows',
    'Account,Symbol,Qty\nA,ZCH27,5\n,ZCH27,5\nB,ZCH27,2\n,ZCK27,7',
    ['+5 ZCH27', '+5 ZCH27', '+2 ZCH27', '+7 ZCK27'],
  ],
  ['a total row', 'Account,Symbol,Qty\nA,ZCH27,5\nNet,ZCH27,5', ['+5 ZCH27']],
  ['a closed position', 'Symbol,Qty,State\nZCH27,5,Open\nZCK27,4,Closed', ['+5 ZCH27']],
  [
    'signed quantities and notes',
    'Symbol,Qty,Note\nZCH27,5,lifts the short hedge\nZCK27,-4,',
    ['+5 ZCH27', '-4 ZCK27'],
  ],
  [
    'commodities in words',
    'Commodity,Month,Lots\nKC Wheat,Mar 27,-4\nLive Cattle,Feb 27,2\nMini corn,Mar 27,10',
    ['-4 KEH27', '+10 XCH27'],
  ],
  [
    'thinkorswim’s subtotals and balances',
    `Instrument,Qty,Days,Trade Price
/ZC,+3,,452'2
"Corn Futures, Mar-27 (prev. /ZCH7)",+3,81,452'2
AAPL,+200,,69.37
Cash & Sweep Vehicle,"$100,000.00"`,
    ['+3 ZCH27 at 452.25'],
  ],
  [
    'Interactive Brokers’ options, named by their expiry',
    `Open Positions,Header,DataDiscriminator,Asset Category,Symbol,Quantity,Cost Price
Open Positions,Data,Summary,Stocks,CORN,100,20
Open Positions,Data,Summary,Options On Futures,ZC 19FEB27 4.6 C,2,0.12
Open Positions,Data,Summary,Options On Futures,ES 20NOV27 5800 P,1,20`,
    ['+2 OZCH27 call 460 at 12'],
  ],
])('a book with %s is read', async (_, text, rows) => {
  expect(await positionsIn(text)).toMatchObject({ rows, errors: [] });
});

test.each([
  ['Symbol,Qty,Side\nZCH27,-5,Long', /says long, but its quantity is -5/],
  ['Symbol,Qty,Sign\nZCH27,900,-1', /neither long nor short/],
  ['Symbol,Qty,Month\nZCH27,5,May 27', /does not agree/],
  ['Symbol,Qty\nMZCH27,5', /looks like grain/],
  ['Symbol,Qty (bu)\nZCH27,50000', /not in lots/],
  ['Commodity,Mar 27,May 27\nCorn,5,-4', /a column for each month/],
  ['Symbol,Qty,Is Short\nZCH27,900,TRUE', /may mean short/],
  ['Symbol;Qty;Lado\nZCH27;900;V\nZCK27;5;C', /may mean short/],
  ['Short hedges of 12/18/2026\nSymbol,Qty\nZCH27,900', /mentions shorts/],
  ['Symbol,K,x,Qty\nZCH27,460,P,10', /may mean call or put/],
  ['Symbol,Position,Ending Position\nZCH27,100,120', /may be the position/],
  ['Symbol,Type,Qty\nZCH27,Swap,5', /neither futures nor a listed option/],
  ['Symbol,Exchange,Qty\nZWH27,KCBT,5', /does not agree/],
  ['Symbol,Description,Qty\nZCH27,Corn May 27,5', /does not agree/],
  ['Symbol,Right,Strike,Qty,Price\nZCH27-ZCK27,put,-8,10,$87.50', /dollars a lot/],
  [
    'Kontoauszug,Header,Feld\nOffene Positionen,Header,Symbol,Menge\nOffene Positionen,Data,ZCH7,-9',
    /no table of open positions/,
  ],
  ['Symbol,Qty,Contract Size\nZCH27,5,"1,000 bu"', /contract size of ZCH27/],
  ['Symbol,Qty,Multiplier\nXCH27,5,50', /contract size of XCH27/],
  ['Symbol,Qty,Point Value\nZMH27,5,$10.00', /contract size of ZMH27/],
  ['Symbol,Qty,Qty\nZCH27,5,6', /More than one column/],
])('%j is refused with its cause', async (text, cause) => {
  expect(await positionsIn(text)).toMatchObject({
    rows: [],
    errors: [expect.stringMatching(cause)],
  });
});

describe('what is in doubt is refused until it is answered', () => {
  const DATED = 'Date,Symbol,Qty\n2026-12-17,ZCH27,5\n2026-12-18,ZCH27,-2';
  const TRADES = 'Date,Symbol,Action,Qty\n2026-12-17,ZCH27,Buy,5\n2026-12-18,ZCH27,Sell,2';
  const TWO_BOOKS = 'Today\nSymbol,Qty\nZCH27,4\nYesterday\nSymbol,Qty\nZCH27,3';
  const leftOut = { columns: { 2: null } };

  test.each([
    [DATED, /several dates/, { datedRows: 'latest' }, ['-2 ZCH27']],
    [DATED, /several dates/, { datedRows: 'add' }, ['+5 ZCH27', '-2 ZCH27']],
    [TWO_BOOKS, /both hold ZCH27/, { table: 'the table at line 2' }, ['+4 ZCH27']],
    [TRADES, /list of trades/, { netTrades: true }, ['+3 ZCH27']],
    ['Symbol,Qty\nQQH27,5', /nor a market that we know/, { skipUnknown: true }, []],
    ['Symbol,Qty,x\nZCH27,9,S', /may mean short/, { columns: { 2: 'side' } }, ['-9 ZCH27']],
    ['Symbol,Qty,Note\nZCH27,9,short vs cash', /suggests a short/, leftOut, ['+9 ZCH27']],
    ['Symbol,Qty,Note\nZCH27,9,460 call', /suggests an option/, leftOut, ['+9 ZCH27']],
    ['Symbol,Qty,Multiplier\nZCH27,9,1000', /contract size of/, leftOut, ['+9 ZCH27']],
    ['Symbol,Qty,Unit\nZCH27,9,bu', /weight or a volume/, leftOut, ['+9 ZCH27']],
    [
      'Symbol,Bought,Sold,Open\nZCH27,5,20,85',
      /the day’s trades/,
      { columns: { 3: 'quantity' } },
      ['+85 ZCH27'],
    ],
  ])('%j', async (text, cause, answer, rows) => {
    expect(await positionsIn(text)).toMatchObject({
      rows: [],
      errors: [expect.stringMatching(cause)],
    });
    expect(await positionsIn(text, answer)).toMatchObject({ rows, errors: [] });
  });

  test('no answer lets grain be skipped', async () => {
    const { errors } = await positionsIn('Symbol,Qty\nMZCH27,5', { skipUnknown: true });
    expect(errors).toEqual([expect.stringMatching(/looks like grain/)]);
  });
});

test.each([
  ['Shorts\nAccount: A\nSymbol,Qty\nZCH27,9\nAccount: B\nZCK27,4', /mentions shorts/],
  ['Symbol,Qty\nZCH27,-9\nCommodity,Month,Qty (bu)\nCorn,May 27,5000', /not in lots/],
])('the second part of %j is refused, and the first is kept', async (text, cause) => {
  expect(await positionsIn(text)).toMatchObject({
    rows: ['-9 ZCH27'],
    errors: [expect.stringMatching(cause)],
  });
});

test('an unlabelled row that adds up the accounts above it is not counted again', async () => {
  expect(await positionsIn('Account,Symbol,Qty\nA,ZCH27,-5\nB,ZCH27,2\n,ZCH27,-3')).toMatchObject({
    rows: ['-5 ZCH27', '+2 ZCH27'],
    errors: [expect.stringMatching(/may be a subtotal/)],
  });
});

test.each([' Desk ', 'a;=1+1', 'a\t=1+1', 'a, "b"'])(
  'the account %j is exported in quotes, and comes back whole',
  async (account) => {
    const csv = toCsv(positionsTable([{ account, instrument: futures('ZCH27'), quantity: -5 }]));
    expect(csv).toContain(`\n"${account.replaceAll('"', '""')}",ZCH27,`);
    expect((await positionsIn(csv)).accounts).toEqual([account]);
  },
);

test('a code page is assumed with a note, and an error quotes the cell as it is written', async () => {
  const bytes = Buffer.from('account,symbol,qty\nCaf\xe9,ZCH27,5\nCaf\xe9,Our hedge,5', 'latin1');
  expect(await positionsIn({ name: 'a.csv', bytes })).toMatchObject({
    accounts: ['Café'],
    errors: [expect.stringContaining('“Our hedge”')],
    notes: expect.stringContaining('Windows-1252'),
  });
});
