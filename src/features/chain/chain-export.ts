import { RIGHTS } from '../../engine/contracts/option.ts';
import { dollarsPerLot } from '../../engine/contracts/premium.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { shownGreek } from '../../engine/strategy/greek-units.ts';
import { chainRows } from '../../engine/valuation/chain-rows.ts';
import { doubtsAbout } from '../../engine/valuation/quote-analysis.ts';
import type { SeriesPricing } from '../../engine/valuation/series-pricing.ts';
import { GREEKS } from '../../engine/valuation/value.ts';
import type { OutputTable } from '../../files/output/output-table.ts';

const DECIMALS = 8;
const rounded = (value: number) => Number(value.toFixed(DECIMALS));

/** One row for each option, as the what-if has it. The Greeks are in the page's units. */
export function chainTable(pricing: SeriesPricing, strikes: readonly Decimal[]): OutputTable {
  const { product } = pricing.series;
  const header =
    `strike right model_premium model_dollars_per_lot model_vol delta gamma vega theta_per_day first_delta
    second_delta at_underlying days_left settle settle_date change volume open_interest implied_vol doubts
    quote_source bid ask rich_ticks rich_vol fitted_premium thin`.split(/\s+/);

  const rows = chainRows(pricing, strikes).flatMap((row) =>
    RIGHTS.map((right) => {
      const { premium, value, fitted, quote } = row[right];
      const richness = quote && pricing.richnessOf(quote);
      return [
        row.strike,
        right,
        premium,
        dollarsPerLot(premium, product.dollarsPerUnit),
        rounded(row.vol),
        ...GREEKS.map((name) => rounded(shownGreek(product, name, value[name]))),
        pricing.underlying,
        pricing.days,
        quote?.settle,
        quote?.date,
        quote?.change,
        quote?.volume,
        quote?.openInterest,
        quote?.vol?.ok ? rounded(quote.vol.value) : undefined,
        quote && doubtsAbout(quote).join(' '),
        quote && (quote.source ?? 'imported'),
        quote?.bid,
        quote?.ask,
        ...[richness?.ticks, richness?.vol].map((figure) => figure && rounded(figure)),
        rounded(fitted()),
        quote?.isThin ? 'yes' : undefined,
      ];
    }),
  );
  return { header, rows };
}
