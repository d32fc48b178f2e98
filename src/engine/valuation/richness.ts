import { isCabinet } from '../contracts/premium.ts';
import type { ModelEvidence } from './models/model.ts';
import { buildModel, type ModelKind } from './models/table.ts';
import type { AnalysedQuote } from './quote-analysis.ts';

/** How far a quote is above the model that is fitted to the other strikes' quotes. Negative where it is cheap. */
export interface Richness {
  readonly ticks: number;
  /** There is none where the quote implies no volatility. */
  readonly vol?: number;
  /** Whether any other strike is quoted. If not, the comparison is with the starting or entered volatility. */
  readonly againstQuotes: boolean;
}

/** Undefined for a cabinet quote, and for a quote whose futures prices are unknown. */
export function richnessOf(
  quote: AnalysedQuote,
  evidence: ModelEvidence,
  kind?: ModelKind,
): Richness | undefined {
  const { at, settle, right, vol } = quote;
  if (!at || isCabinet(settle)) return undefined;
  const strike = quote.strike.toNumber();
  const others = evidence.quotes.filter((other) => other.strike !== strike);
  const model = buildModel({ ...evidence, today: at, quotes: others }, kind);
  const price = (model.fitted ?? model).price(at, right, strike);
  const modelVol = evidence.formula.impliedVol(at, { right, strike, price });
  return {
    ticks: (settle.toNumber() - price) / at.series.product.premiumTick.toNumber(),
    vol: vol?.ok && modelVol.ok ? vol.value - modelVol.value : undefined,
    againstQuotes: model.source === 'quotes',
  };
}
