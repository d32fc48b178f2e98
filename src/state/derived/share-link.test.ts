import { describe, expect, test } from 'vitest';
import { range } from '../../engine/collections.ts';
import { EMPTY_MARKET } from '../../engine/market/market.ts';
import { totalCost } from '../../engine/strategy/payoff.ts';
import { pricedDraft } from '../../engine/strategy/priced-draft.ts';
import { dec, futuresMarket, option, quoteRow } from '../../engine/testing/builders.ts';
import { chainRows } from '../../engine/valuation/chain-rows.ts';
import { snapshotOf } from '../../engine/valuation/snapshot.ts';
import { readLink, writeLink } from '../link/link.ts';
import { sharedView } from './share-link.ts';

const ID = 'ZCH27-ZCK27';
const TODAY = '2026-12-21';
const CHAIN = `#/chain?series=${ID}&date=${TODAY}`;
const DRAFT = 'draft=-1:put:-8,1:put:-12';

const quote = (right, strike, settle, extra) =>
  quoteRow(TODAY, option(ID, right, strike), settle, extra);
const marketWith = (...quotes) =>
  futuresMarket({ [TODAY]: { ZCH27: 452.25, ZCK27: 460.75 } }, ...quotes);

/** What a browser that has this market shows for a link. */
function opened(link, market) {
  const { view } = readLink(link, TODAY);
  const { prices, rate, model } = view;
  const snapshot = snapshotOf({ market, date: TODAY, prices, rate, modelInputs: () => model });
  const pricing = snapshot.pricingOf(view.series);
  const rows = chainRows(pricing, range(-30, 10).map(dec));
  return {
    share: () => writeLink(sharedView(view, snapshot, { dailyLimits: {} })),
    credit: -totalCost(pricedDraft(pricing, view.draft)),
    premiums: rows.map(({ call, put }) => [call.premium, put.premium]),
  };
}

const OWN_QUOTE = marketWith(quote('put', -8, 1.625));

test('a recipient’s own quote does not change a shared draft’s credit', () => {
  const sender = opened(`${CHAIN}&${DRAFT}`, marketWith());
  // The −8 put is sold at 2'5 and the −12 put bought at 0'6.
  expect(sender.credit).toBe(93.75);
  expect(sender.share()).toContain('draft=-1:put:-8:2.625,1:put:-12:0.75&');
  expect(opened(sender.share(), OWN_QUOTE).credit).toBe(93.75);
});

describe.each(['carry', 'normal', 'two-leg'])('under the %s model', (model) => {
  const ROUGH_QUOTES = marketWith(
    quote('put', -25, 0.125),
    quote('put', -12, 1.5, { bid: dec(1.25), ask: dec(1.75) }),
    quote('put', -8, 2.5),
    quote('call', 0, 1.75),
  );
  const sender = opened(`${CHAIN}&${DRAFT}&model=${model}&v=3`, ROUGH_QUOTES);

  test.each([
    ['no quotes', EMPTY_MARKET],
    ['quotes of their own', OWN_QUOTE],
  ])('a recipient with %s sees the sender’s premiums', (_, market) => {
    // The −8 put is sold at its quote of 2'4, and the −12 put bought at its offer of 1'6.
    expect(opened(sender.share(), market)).toMatchObject({
      premiums: sender.premiums,
      credit: 37.5,
    });
  });
});

test.each([
  ['model=carry&vol=14.115&shape=0.75:0.75&rate=4&fee=0&v=2', 93.75],
  // By Bachelier's formula the two puts are worth 1'6 and 0'3.
  ['vol=9&rate=4&fee=0&v=1', 68.75],
])('a link shared earlier with %s keeps its credit too', (model, credit) => {
  expect(opened(`${CHAIN}&${DRAFT}&${model}`, OWN_QUOTE).credit).toBe(credit);
});
