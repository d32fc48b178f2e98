import { expect, test } from 'vitest';
import { readMarket } from '../../api/reading.ts';
import { positionsIn, pricesIn } from '../testing/read-back.ts';
import { textFile } from '../testing/saved-files.ts';

test.each([
  ['Barchart', 'ZCH27|480C', 'OZCH27 call 480'],
  ['Barchart', 'ZCG27|440P', 'OZCG27 put 440'],
  ['Barchart', '_S_SP_ZCH7_ZCK7', 'ZCH27-ZCK27'],
  ['Bloomberg', 'C H7P 440 Comdty', 'OZCH27 put 440'],
  ['CQG', 'F.US.ZCEH27', 'ZCH27'],
  ['CQG', 'ZSEF27', 'ZSF27'],
  ['CQG', 'ZWAH7', 'ZWH27'],
  ['DTN', '@KW7H', 'KEH27'],
  ['DTN', '@C7H-@C7K', 'ZCH27-ZCK27'],
  ['Interactive Brokers', 'C OZC MAR 27 460', 'OZCH27 call 460'],
  ['QST', 'ZCH27{A}C480', 'OZCH27 call 480'],
])('%s’s %s is %s', async (_, symbol, key) => {
  expect((await positionsIn(`Symbol,Qty\n${symbol},1`)).rows).toEqual([`+1 ${key}`]);
});

test.each(['ZC*0', 'C 1 Comdty', 'ZC.c.0', '@C#', '@C@1', 'Cc1', 'ZC1!', 'ZC=F'])(
  '%s is a continuous series',
  async (symbol) => {
    const { errors } = await pricesIn(`Date,Symbol,Close\n2026-12-18,${symbol},452`);
    expect(errors).toEqual([expect.stringMatching(/continuous/)]);
  },
);

test.each([
  ['zch27-options-american-options-exp-02_19_27', ['2026-12-18 OZCH27 call 440 19.25']],
  ['zcg27-options-american-options-exp-01_22_27', ['2026-12-18 OZCG27 call 440 19.25']],
  ['zch27-options-friday-weekly-options-exp-01_08_27', []],
])('Barchart’s chain %s is read by the contract and the expiry in its name', async (name, rows) => {
  const file = textFile('Strike,Type,Last\n440-0C,Call,19-2', `${name}.csv`);
  const read = await pricesIn(file, { date: '2026-12-18' });
  expect([read.rows, read.errors.length]).toEqual([rows, 1 - rows.length]);
});

test.each([
  ['_s_sp_zch7_zck7_price-history.csv', ['2026-12-18 ZCH27-ZCK27 5.25']],
  ['CBOT_ZCH2027, 60.csv', []],
])('the history %s gives %j', async (name, rows) => {
  expect((await pricesIn(textFile('Time,Close\n2026-12-18,5.25', name))).rows).toEqual(rows);
});

const figures = (label, settle, volume = '') =>
  `${label.padEnd(45)}${settle.padStart(10)}${'UNCH'.padStart(8)}${volume.padStart(12)}${"9'9".padStart(11)}${'77'.padStart(12)}${'88'.padStart(12)}`;

test('CME’s settlement text gives spread options by their codes, and only that day’s figures', async () => {
  const text = [
    '        FINAL POST-CLEARING PRICES AS OF 12/18/26 06:00 PM (CST)',
    'MTH/                 ---- DAILY ---                        PT                     -------  PRIOR  DAY  -------',
    'STRIKE     OPEN      HIGH      LOW       LAST      SETT    CHGE     EST.VOL       SETT         VOL         INT',
    'PYC MAR27 Corn CSO - Nearby + Next 2 CALL',
    figures('-80', "1'1", '40'),
    figures('0', 'CAB'),
    'CW6 DEC27 Wheat CSO - Old Crop / New Crop PUT',
    figures('-300', "'5"),
    'CO6 JLY27 Soybean Oil CSO PUT',
    figures('1500', '.455'),
    'SM6 JLY27 Soybean Meal CSO PUT',
    figures('1000', '4.50'),
    'PYC MAY27 TEST Corn CSO CALL',
    figures('-80', "2'0"),
    'PY MAR27 Corn Options CALL',
    figures('4600', "12'2"),
  ].join('\n');
  expect(await pricesIn(text)).toMatchObject({
    rows: [
      '2026-12-18 ZCH27-ZCK27 call -8 1.125',
      '2026-12-18 ZCH27-ZCK27 call 0 cab',
      '2026-12-18 ZWZ27-ZWN28 put -30 0.625',
      '2026-12-18 ZLN27-ZLZ27 put 1.5 0.455',
    ],
    errors: [],
    notes: expect.stringMatching(/unconfirmed \(SM6\)/),
  });
  const { market } = await readMarket([textFile(text)]);
  const { volume, openInterest } = market.histories
    .get('ZCH27-ZCK27 call -8')
    .days.get('2026-12-18');
  expect([volume, openInterest]).toEqual([40, undefined]);
});

test('a file of Databento’s statistics keeps the open interest, and accounts for each record', async () => {
  const records = [
    '3,450.000000000,,2,1',
    '3,459.000000000,,3,1',
    '3,459.000000000,,3,2',
    '3,455.000000000,,10,1',
    '9,,700100,255,1',
    '4,448.000000000,,255,1',
    '3,oops,,3,1',
  ].map((record) => `2026-12-17T00:00:00.000000000Z,${record},ZCH7`);
  const header = 'ts_ref,stat_type,price,quantity,stat_flags,update_action,symbol';
  const { market, problems, rows } = await readMarket([textFile([header, ...records].join('\n'))]);
  const { settle, openInterest } = market.histories.get('ZCH27').days.get('2026-12-17');
  expect([String(settle), openInterest]).toEqual(['450', 700100]);
  expect(rows).toEqual({ read: 1, skipped: 5, refused: 1, headings: 1 });
  expect(problems).toContainEqual(expect.objectContaining({ severity: 'error', line: 8 }));
  expect(problems.map(({ message }) => message).join()).toContain('1 preliminary settlement');
});

test('tastytrade’s fills take their prices from their descriptions', async () => {
  const text = `Date,Type,Action,Symbol,Description,Quantity,Average Price,Fees,Root Symbol
2026-12-18T16:00:00-0600,Money Movement,,/ZCH7,/ZCH7 mark to market at 452.25,1,150.00,0,
2026-12-18T10:16:27-0600,Trade,SELL,/ZCH7,Sold 1 /ZCH7 @ 455.25,1,150.00,-2.47,
2026-12-16T09:12:32-0600,Trade,SELL_TO_OPEN,./ZCH7 OZCH7 270219P440,Sold 2 /ZCH7 OZCH7 02/19/27 Put 440.00 @ 9.00,2,450.00,-4.94,./OZCH7`;
  expect(await positionsIn(text, { keepTrades: true })).toMatchObject({
    rows: ['-2 OZCH27 put 440 at 9 on 2026-12-16', '-1 ZCH27 at 455.25 on 2026-12-18'],
    errors: [],
  });
});
