import type { Decimal } from '../../engine/decimal.ts';
import { strikeWorking } from '../../engine/listing/strike-working.ts';
import { isAllSample } from '../../engine/market/provenance.ts';
import { useReplay } from '../../state/derived/listing.ts';
import { usePricing, useSeries } from '../../state/derived/snapshot.ts';
import { useNotation } from '../../state/derived/terms.ts';
import { Steps } from '../../ui/explain.tsx';
import { Hint } from '../../ui/text.tsx';

/** When and why a strike was listed, by replaying the listing rule over the prices at hand. */
export default function StrikeStory({ strike }: { strike: Decimal }) {
  const { product } = useSeries();
  const { provenance, quotes } = usePricing();
  const notation = useNotation();
  const replayed = useReplay()();
  const listed = replayed.ok ? replayed.value.find((row) => row.strike.eq(strike)) : undefined;
  const isQuoted = quotes.some((quote) => quote.strike.eq(strike));
  const otherwise = product.strikesOnDemand
    ? 'The exchange lists any strike on the step when asked.'
    : 'Its values are the model’s alone.';

  return (
    <>
      {listed ? (
        <Steps steps={strikeWorking(listed, product, notation)} />
      ) : (
        <p>
          {isQuoted
            ? 'It has a quote, though the prices at hand do not show when it was listed.'
            : `Not listed, as far as the prices at hand show. ${otherwise}`}
        </p>
      )}
      <Hint>
        {isAllSample(provenance)
          ? 'Replayed over sample prices.'
          : 'Replayed from the first of your prices; earlier days may have listed more.'}
      </Hint>
    </>
  );
}
