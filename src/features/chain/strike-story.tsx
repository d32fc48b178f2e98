import type { Decimal } from '../../engine/decimal.ts';
import { listedSince } from '../../engine/listing/listed-series.ts';
import { strikeWorking } from '../../engine/listing/strike-working.ts';
import { isAllSample } from '../../engine/market/provenance.ts';
import { useReplay } from '../../state/derived/listing.ts';
import { usePricing } from '../../state/derived/snapshot.ts';
import { useAsOf, useNotation } from '../../state/derived/terms.ts';
import { Steps } from '../../ui/explain.tsx';
import { Hint } from '../../ui/text.tsx';

/** When and why a strike was listed, by replaying the listing rule over the prices at hand. */
export default function StrikeStory({ strike }: { strike: Decimal }) {
  const { series, provenance, quotes } = usePricing();
  const { product } = series;
  const asOf = useAsOf();
  const notation = useNotation();
  const replayed = useReplay()();
  const strikes = replayed.ok ? replayed.value : [];
  const listed = strikes.find((row) => row.strike.eq(strike));
  const listing = { product, strikes, firstDay: listedSince(series, asOf) };
  const isQuoted = quotes.some((quote) => quote.strike.eq(strike));
  const onDemand = product.strikesOnDemand ? ' The exchange also lists strikes on request.' : '';

  return (
    <>
      {listed ? (
        <Steps steps={strikeWorking(listed, listing, notation)} />
      ) : (
        <p>
          {isQuoted
            ? 'This strike has a quote, but your prices do not show when it was listed.'
            : `Your prices do not show that this strike is listed, though an earlier price may have listed it.${onDemand}`}
        </p>
      )}
      {isAllSample(provenance) && (
        <Hint>This applies the listing rule to sample prices, so the dates are made up.</Hint>
      )}
    </>
  );
}
