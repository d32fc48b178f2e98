import { expect, test } from 'vitest';
import { listedSeries } from '../../../engine/listing/listed-series.ts';
import { EMPTY_MARKET } from '../../../engine/market/market.ts';
import { dec, futuresMarket } from '../../../engine/testing/builders.ts';
import { entryPrice } from '../../../engine/valuation/chain-rows.ts';
import { snapshotOf } from '../../../engine/valuation/snapshot.ts';
import { withLinkPrices } from '../../../state/link/link-prices.ts';
import { readLink, writeLink } from '../../../state/link/link.ts';
import { defaultView } from '../../../state/link/view.ts';
import { in2011, onMarchMay } from './examples.ts';

function follow(example, saved) {
  const { view, problems } = readLink(
    writeLink({ ...defaultView(example.date), ...example }),
    '2030-01-02',
  );
  expect(problems).toEqual([]);
  const market = withLinkPrices(saved, view);
  const { date, prices, rate, model } = view;
  return { view, snapshot: snapshotOf({ market, date, prices, rate, modelInputs: () => model }) };
}

test('every series that was listed on the 2011 lesson’s day opens on real prices alone', () => {
  const { view, snapshot } = follow(in2011(), EMPTY_MARKET);
  const listed = listedSeries(view.series.product, view);
  expect(listed).toContain(view.series);
  for (const series of listed)
    expect(snapshot.pricingOf(series).provenance).toEqual({
      sources: new Set(['linked']),
      oldest: '2011-01-12',
    });
});

test('the 2011 lesson opens on a chain that shows the exchange’s 80 call and 80 put', () => {
  const { view, snapshot } = follow(in2011(), EMPTY_MARKET);
  const premium = (right) =>
    +entryPrice(snapshot.pricingOf(view.series), { right, strike: dec(80) }).price;
  expect([premium('call'), premium('put')]).toEqual([29.25, 25]);
});

test('made-up prices open as the sample on both legs, whatever the reader has imported', () => {
  const { view, snapshot } = follow(
    onMarchMay(dec(3)),
    futuresMarket({ '2026-12-21': { ZCH27: 500 } }),
  );
  const { provenance, underlying } = snapshot.pricingOf(view.series);
  expect([...provenance.sources, +underlying]).toEqual(['sample', 3]);
});
