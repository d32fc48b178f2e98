import { readMarket, readPositions } from '../../api/reading.ts';
import { keyOf } from '../../engine/contracts/instrument.ts';
import { priceText } from '../../engine/contracts/premium.ts';
import { textFile } from './saved-files.ts';

const filesOf = (file) => [typeof file === 'string' ? textFile(file) : file];

function messagesOf(problems) {
  const of = (wanted) =>
    problems.filter(({ severity }) => severity === wanted).map(({ message }) => message);
  return { errors: of('error'), notes: of('note').join(' ') };
}

/** A file's prices as lines such as `2026-12-18 ZCH27 452.25`, with its messages. */
export async function pricesIn(file, hints) {
  const { market, problems, rows: counts } = await readMarket(filesOf(file), hints);
  const rows = [...market.histories].flatMap(([key, { days }]) =>
    [...days].map(([date, { settle }]) => `${date} ${key} ${settle && priceText(settle)}`),
  );
  return { rows, counts, ...messagesOf(problems) };
}

/** A file's positions as lines such as `-900 ZCH27 at 455`, with its messages. */
export async function positionsIn(file, hints) {
  const read = await readPositions(filesOf(file), { date: '2026-12-21', ...hints });
  const rows = read.positions.map(({ instrument, quantity, price, traded }) => {
    const held = `${quantity > 0 ? '+' : ''}${quantity} ${keyOf(instrument)}`;
    return [held, price && `at ${priceText(price)}`, traded && `on ${traded}`]
      .filter(Boolean)
      .join(' ');
  });
  const accounts = read.positions.map(({ account }) => account);
  const deltas = read.positions.map(({ delta }) => delta ?? null);
  return { rows, accounts, deltas, counts: read.rows, ...messagesOf(read.problems) };
}
