import { RIGHTS } from '../../engine/contracts/option.ts';
import { dollarsPerLot } from '../../engine/contracts/premium.ts';
import { Decimal } from '../../engine/decimal.ts';
import { chainRows } from '../../engine/pricing/chain-rows.ts';
import { volAt, type Pricer } from '../../engine/pricing/pricer.ts';
import type { AnalysedQuote } from '../../engine/pricing/quote-analysis.ts';
import { GREEKS } from '../../engine/strategy/draft-value.ts';
import { shownGreek } from '../../engine/strategy/greek-units.ts';
import type { OutputTable } from '../../files/output/output-table.ts';
import { doubtsAbout } from './quote-figure.tsx';

const DECIMALS = 8;
const rounded = (value: number) => Number(value.toFixed(DECIMALS));

/** One row for each option, as the what-if has it. The Greeks are in the page's units. */
export function chainTable(
  pricer: Pricer,
  strikes: readonly Decimal[],
  quotes: readonly AnalysedQuote[],
): OutputTable {
  const { product } = pricer.series;
  const header =
    `strike right model_premium model_dollars_per_lot model_vol delta gamma vega theta_per_day first_delta
    second_delta at_underlying days_left settle settle_date change volume open_interest implied_vol doubts`.split(
      /\s+/,
    );

  const rows = chainRows(pricer, strikes, quotes).flatMap((row) =>
    RIGHTS.map((right) => {
      const { premium, value, quote } = row[right];
      return [
        row.strike,
        right,
        premium,
        dollarsPerLot(premium, product.dollarsPerUnit),
        rounded(volAt(pricer.model, row.strike.toNumber())),
        ...GREEKS.map((name) => rounded(shownGreek(product, name, value[name]))),
        pricer.underlying,
        pricer.days,
        quote?.settle,
        quote?.date,
        quote?.change,
        quote?.volume,
        quote?.openInterest,
        quote?.vol?.ok ? rounded(quote.vol.value) : undefined,
        quote && doubtsAbout(quote).join(' '),
      ];
    }),
  );
  return { header, rows };
}
