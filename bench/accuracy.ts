// How near the default model comes to real premiums, on any files of settlements.

import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { readMarket, storageReview } from 'spreadboard';
import { minBy, neighbours } from '../src/engine/collections.ts';
import { referenceRows } from '../src/engine/testing/reference.ts';
import { chainFrom, chainsIn, modelled, outOfTheMoney, percent } from './real-chains.ts';
import { throughQuotesRows } from './through-quotes.ts';
import { quantile } from './timing.ts';

const FEWEST_TO_FIT = 4;
const ROUNDING = 1e-9;

/** The fitted model ÷ the exchange, for each of `quotes`. */
const ratios = (market, quotes, known) =>
  modelled(market, quotes, known).map(({ quote, fitted }) => fitted / quote.price);

function hasNegativeButterfly(market, chain) {
  const slopes = neighbours(chainFrom(market, chain[0], chain).rows).map(
    ([low, high]) => high.call.fitted - low.call.fitted,
  );
  return neighbours(slopes).some(([lower, upper]) => upper < lower - ROUNDING);
}

function withinAQuarter(work, all, least) {
  const share = all.filter((ratio) => Math.abs(ratio - 1) <= 0.25).length / all.length;
  return {
    work: `${work}, of ${all.length}`,
    measured: percent(share),
    target: `at least ${Math.round(100 * least)}%`,
    holds: share >= least,
  };
}

function fittedModelRows(market, allChains) {
  const chains = allChains.map(outOfTheMoney).filter((chain) => chain.length > 0);
  if (chains.length === 0) return [];
  const unaided = chains.flatMap((chain) => ratios(market, chain, []));
  const afterOne = chains.flatMap((chain) => {
    const nearest = minBy(chain, ({ depth }) => Math.abs(depth));
    return ratios(
      market,
      chain.filter((quote) => quote !== nearest),
      [nearest],
    );
  });
  const long = chains.filter((chain) => chain.length >= FEWEST_TO_FIT);
  const errors = long
    .flatMap((chain) => ratios(market, chain, chain))
    .map((ratio) => Math.abs(ratio - 1));
  const median = quantile(unaided, 0.5);
  const error = quantile(errors, 0.5);
  const unsound = chains.filter((chain) => hasNegativeButterfly(market, chain)).length;
  return [
    {
      work: `Model ÷ exchange without quotes, median of ${unaided.length}`,
      measured: median.toFixed(2),
      target: '0.9 to 1.1',
      holds: Math.abs(median - 1) <= 0.1,
    },
    withinAQuarter('Premiums within a quarter, without quotes', unaided, 0.45),
    ...(afterOne.length > 0
      ? [
          withinAQuarter(
            'The others within a quarter, after one quote near the money',
            afterOne,
            0.58,
          ),
        ]
      : []),
    ...(long.length > 0
      ? [
          {
            work: `Median error of the fit, in ${long.length} chains of ${FEWEST_TO_FIT} quotes or more`,
            measured: percent(error),
            target: '6%',
            holds: error <= 0.06,
          },
        ]
      : []),
    {
      work: `Fitted chains with a negative butterfly, of ${chains.length}`,
      measured: unsound,
      target: 0,
      holds: unsound === 0,
    },
  ];
}

function reviewRows(market) {
  const misses = referenceRows('storage-reviews').flatMap(({ series, percent: published }) => {
    const { average } = storageReview(market, series, '2099-12-31');
    return average === undefined ? [] : [Math.abs(100 * average - published)];
  });
  if (misses.length === 0) return [];
  const worst = Math.max(...misses);
  return [
    {
      work: `Worst miss of ${misses.length} published storage reviews`,
      measured: `${worst.toFixed(2)} points`,
      target: '0.6 points',
      holds: worst <= 0.6,
    },
  ];
}

export async function accuracyRows(paths) {
  if (paths.length === 0) throw new Error('Name the files: npm run bench -- accuracy FILE…');
  const { market, problems } = await readMarket(
    paths.map((path) => ({ name: basename(path), bytes: readFileSync(path) })),
  );
  for (const { file, message } of problems.filter(({ severity }) => severity === 'error'))
    console.error(`${file}: ${message}`);
  const chains = chainsIn(market);
  const rows = [
    ...fittedModelRows(market, chains),
    ...throughQuotesRows(market, chains),
    ...reviewRows(market),
  ];
  if (rows.length === 0)
    throw new Error(
      'The files hold no calendar spread option with both legs’ prices, and no day of a published storage review.',
    );
  return rows;
}
