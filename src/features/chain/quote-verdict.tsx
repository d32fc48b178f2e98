import { GLOSSARY } from '../../engine/notation/glossary.ts';
import { formatNumber } from '../../engine/notation/numbers.ts';
import { type AnalysedQuote, doubtsAbout } from '../../engine/valuation/quote-analysis.ts';
import type { Richness } from '../../engine/valuation/richness.ts';
import { useWriters, type Writers } from '../../state/derived/notation.ts';
import { usePricing } from '../../state/derived/snapshot.ts';
import { Notice } from '../../ui/notice.tsx';
import { Hint } from '../../ui/text.tsx';

/**
 * A quote within half a tick of the model could not be any closer, so it is neither rich nor cheap.
 */
const FAIR_TICKS = 0.5;

function richnessWords({ ticks, vol, againstQuotes }: Richness, write: Writers): string {
  const model = againstQuotes
    ? 'the model fitted to the other strikes’ quotes'
    : 'the model’s value without this quote';
  if (Math.abs(ticks) < FAIR_TICKS) return `In line with ${model}.`;
  const inVol = vol === undefined ? '' : `, or ${write.vol(Math.abs(vol))} of volatility,`;
  return `${ticks > 0 ? 'Rich' : 'Cheap'} by ${formatNumber(Math.abs(ticks), 1)} ticks${inVol} against ${model}.`;
}

/** Whether a quote is rich or cheap, and any reason to doubt it. */
export function QuoteVerdict({ quote }: { quote: AnalysedQuote }) {
  const { series, richnessOf } = usePricing();
  const write = useWriters(series.product);
  const richness = richnessOf(quote);
  return (
    <>
      {richness && <p>{richnessWords(richness, write)}</p>}
      {quote.isThin ? (
        <Hint>{GLOSSARY.thin.meaning}</Hint>
      ) : (
        quote.vol?.ok === false && <Hint>{quote.vol.error}</Hint>
      )}
      {doubtsAbout(quote).map((doubt) => (
        <Notice key={doubt}>{doubt}</Notice>
      ))}
    </>
  );
}
