import { carryWorking } from '../../engine/market/carry-working.ts';
import { unconfirmedIn } from '../../engine/market/full-carry.ts';
import { storageRateFor } from '../../engine/market/storage-rates.ts';
import { isReviewed } from '../../engine/market/storage-review.ts';
import { GLOSSARY } from '../../engine/notation/glossary.ts';
import { usePricing } from '../../state/derived/snapshot.ts';
import { setStorageRate, useOwnStorage } from '../../state/derived/terms.ts';
import { parseStorage } from '../../state/link/bounds.ts';
import { goTo } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import { Steps } from '../../ui/explain.tsx';
import { Field } from '../../ui/fields/field.tsx';
import { Cluster } from '../../ui/layout.tsx';
import { Hint } from '../../ui/text.tsx';

/** The arithmetic of full carry, and the user's own storage rate. */
export default function CarryDetails() {
  const { series, carry } = usePricing();
  const { product } = series;
  const own = useOwnStorage()[product.first.id];
  const onRecord = storageRateFor(series).value;
  const doubts = carry ? unconfirmedIn(carry) : [];
  return (
    <>
      {carry && carry.share < 0 && (
        <>
          <h3>{GLOSSARY.inversion.term}</h3>
          <p>{GLOSSARY.inversion.meaning}</p>
        </>
      )}
      <h3>Full carry</h3>
      <p>{GLOSSARY.fullCarry.meaning}</p>
      {carry && <Steps steps={carryWorking(carry, product.quotation)} />}
      {doubts.length > 0 && <Hint>{doubts.join(' ')}</Hint>}
      <Cluster fields apart>
        <Field
          label="Storage a day"
          caption="Your own daily storage rate"
          unit={product.quotation.unit}
          placeholder={onRecord.toString()}
          value={own && !own.eq(onRecord) ? own.toString() : ''}
          parse={parseStorage}
          onCommit={(rate) => setStorageRate(product.first, rate)}
          onClear={() => setStorageRate(product.first)}
        />
        {isReviewed(series) && (
          <Button look="link" onClick={() => goTo({ screen: 'market' })}>
            This pair’s storage review
          </Button>
        )}
      </Cluster>
    </>
  );
}
