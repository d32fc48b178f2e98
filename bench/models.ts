import { bachelierBlackFormula1, bachelierBlackFormulaImpliedVol, Option } from '@quantlib/ql';
import { impliedNormalVol, normalModel, twoLegModel } from 'spreadboard';
import { uniformAt } from '../src/engine/seeded-random.ts';
import { errorRow, ratioRow, sideBySide } from './timing.ts';

const CASES = 2000;
const PASSES = 50;

/** Options within three standard deviations of the money, over the products' usual range. */
const cases = Array.from({ length: CASES }, (_, index) => {
  const draw = (seed, from, to) => from + (to - from) * uniformAt(seed, index);
  const right = index % 2 ? 'call' : 'put';
  const years = draw(1, 0.02, 1);
  const rate = 0.04;
  const vol = draw(2, 5, 120);
  const first = draw(3, 440, 520);
  const second = 460;
  const forward = first - second;
  const strike = forward + draw(4, -3, 3) * vol * Math.sqrt(years);
  const normal = { right, forward, strike, years, rate, vol };
  const { price, vega } = normalModel(normal);
  return {
    normal,
    vega,
    quoted: { right, forward, strike, years, rate, price },
    legs: {
      right,
      first,
      second,
      strike,
      years,
      rate,
      firstVol: draw(5, 0.18, 0.32),
      secondVol: draw(6, 0.18, 0.32),
      correlation: draw(7, 0.6, 0.999),
    },
    type: right === 'call' ? Option.Type.Call : Option.Type.Put,
  };
});

/** The total is kept, so that the compiler cannot drop the work. */
const job = (value) => () => {
  let total = 0;
  for (let pass = 0; pass < PASSES; pass += 1) for (const each of cases) total += value(each);
  if (!Number.isFinite(total)) throw new Error('A model gave no number.');
};

export async function modelRows() {
  const times = await sideBySide(
    [
      job(({ type, normal: { strike, forward, vol, years, rate } }) =>
        bachelierBlackFormula1(
          type,
          strike,
          forward,
          vol * Math.sqrt(years),
          Math.exp(-rate * years),
        ),
      ),
      job(({ normal }) => {
        const { price, delta, gamma, vega, theta } = normalModel(normal);
        return price + delta + gamma + vega + theta;
      }),
      job(({ type, quoted: { strike, forward, years, rate, price } }) =>
        bachelierBlackFormulaImpliedVol(
          type,
          strike,
          forward,
          years,
          price,
          Math.exp(-rate * years),
        ),
      ),
      job(({ quoted }) => impliedNormalVol(quoted)),
      job(({ legs }) => {
        const { price, firstDelta, secondDelta } = twoLegModel(legs);
        return price + firstDelta + secondDelta;
      }),
    ],
    11,
  );
  const [peerPrice, normal, peerImplied, implied, twoLeg] = times.map(
    (ms) => (ms * 1e6) / (CASES * PASSES),
  );
  const misses = cases
    .filter(({ vega }) => vega > 0.01)
    .map(({ quoted, normal: { vol } }) => Math.abs(impliedNormalVol(quoted) / vol - 1));

  return [
    ratioRow('normalModel with Greeks, against the peer’s price', normal, peerPrice, 1, 'ns'),
    ratioRow('impliedNormalVol, against the peer’s', implied, peerImplied, 1.6, 'ns'),
    errorRow('impliedNormalVol’s worst relative error', Math.max(...misses), 1e-11),
    ratioRow('twoLegModel with deltas, against the peer’s price', twoLeg, peerPrice, 50, 'ns'),
  ];
}
