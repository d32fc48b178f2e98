import Papa from 'papaparse';
import { checkLimits, listedSeries, readMarket, readPositions } from 'spreadboard';
import { businessDaysIn } from '../src/engine/calendar/business-days.ts';
import { uniformAt } from '../src/engine/seeded-random.ts';
import { ratioRow, sideBySide } from './timing.ts';

const DATE = '2026-12-21';
const MANY = 100_000;
const FEW = 10_000;
const SERIES = listedSeries('corn', DATE).map(({ id }) => id);
const CONTRACTS = [...new Set(SERIES.flatMap((id) => id.split('-')))];
const OPTIONS = SERIES.flatMap((id) =>
  Array.from(
    { length: 40 },
    (_, index) => `${id},${index % 2 ? 'put' : 'call'},${5 * (index >> 1) - 50}`,
  ),
);

const whole = (seed, index, below) => Math.floor(below * uniformAt(seed, index));
const file = (lines) => ({ name: 'data.csv', bytes: new TextEncoder().encode(lines.join('\n')) });

/** Day after day, back from the trade date: a corn curve and 400 option settlements. */
function marketFile(count) {
  const rows = businessDaysIn('2025-06-01', DATE)
    .reverse()
    .flatMap((date, day) => [
      ...CONTRACTS.map(
        (id, at) =>
          `${date},${id},,,${440 + 6 * at + whole(day, at, 20)}'${2 * whole(day, 50 + at, 4)},${whole(day, 99 + at, 99_000)},${whole(day, 150 + at, 500_000)}`,
      ),
      ...OPTIONS.map(
        (option, at) =>
          `${date},${option},${whole(day, at, 60)}'${whole(day, 500 + at, 8)},${whole(day, 1000 + at, 300)},${whole(day, 1500 + at, 3000)}`,
      ),
    ]);
  return file([
    'date,instrument,right,strike,settle,volume,open_interest',
    ...rows.slice(0, count),
  ]);
}

function positionsFile(count) {
  const held = [...OPTIONS, ...CONTRACTS.map((id) => `${id},,`)];
  const rows = Array.from(
    { length: count },
    (_, index) =>
      `Desk ${index % 40},${held[whole(1, index, held.length)]},${whole(2, index, 50) - 24.5 > 0 ? '' : '-'}${1 + whole(3, index, 200)}`,
  );
  return file(['account,instrument,right,strike,quantity', ...rows]);
}

async function checked(reading) {
  const result = await reading;
  if (result.problems.length > 0) throw new Error(result.problems[0].message);
  return result;
}

const tenTimes = (job) => async () => {
  for (let run = 0; run < MANY / FEW; run += 1) await job();
};

/** What the results of `runs` runs keep on the heap, in megabytes. */
async function keptBy(job, runs) {
  const used = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  const results = [];
  while (results.length < runs) results.push(await job());
  // One more run clears whatever the last one left in passing.
  await job().then(() => undefined);
  const holding = used();
  results.length = 0;
  return (holding - used()) / 1e6;
}

export async function fileRows() {
  const [large, small] = [MANY, FEW].map(marketFile);
  const [largeBook, smallBook] = [MANY, FEW].map(positionsFile);
  const { market } = await checked(readMarket([small]));
  const read = (prices) => () => checked(readMarket([prices]));
  const check = (book) => async () => {
    const { positions } = await checked(readPositions([book]));
    return [positions, checkLimits(positions, market, DATE)];
  };

  const [papa, readMany, readFew, checkMany, checkFew] = await sideBySide(
    [
      () => Papa.parse(new TextDecoder().decode(large.bytes), { header: true }),
      read(large),
      tenTimes(read(small)),
      check(largeBook),
      tenTimes(check(smallBook)),
    ],
    9,
  );
  return [
    ratioRow('Reading 100,000 prices, against Papa Parse', readMany, papa, 2, 'ms'),
    ratioRow('The same, against ten runs of 10,000', readMany, readFew, 1.5, 'ms'),
    ratioRow(
      'The memory that they keep',
      await keptBy(read(large), 1),
      await keptBy(read(small), MANY / FEW),
      1.5,
      'MB',
    ),
    ratioRow(
      'Reading and checking 100,000 positions, against ten runs of 10,000',
      checkMany,
      checkFew,
      1.5,
      'ms',
    ),
    ratioRow(
      'The memory that they keep',
      await keptBy(check(largeBook), 1),
      await keptBy(check(smallBook), MANY / FEW),
      1.5,
      'MB',
    ),
  ];
}
