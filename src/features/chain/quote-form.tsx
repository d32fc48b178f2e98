import { formatDate } from '../../engine/calendar/date-names.ts';
import { type OptionTerms, RIGHTS } from '../../engine/contracts/option.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { entryPrice, standingQuote } from '../../engine/valuation/chain-rows.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { usePricing } from '../../state/derived/snapshot.ts';
import { parseQuotedPremium } from '../../state/link/leg-inputs.ts';
import { removeQuote, typeQuote } from '../../state/view/quote-edits.ts';
import { Field } from '../../ui/fields/field.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Hint } from '../../ui/text.tsx';
import styles from './quote-form.module.css';
import { QuoteVerdict } from './quote-verdict.tsx';
import { quoteWarning } from './quote-warning.ts';
import { SIDE_NAMES, SIDES, useQuoteSides } from './use-quote-sides.ts';

function QuoteFields({ option }: { option: OptionTerms }) {
  const pricing = usePricing();
  const { product } = pricing.series;
  const write = useWriters(product);
  const quote = standingQuote(pricing, option);
  const typed = quote?.source ? quote : undefined;
  const { missing, forgetWaiting, fieldOf } = useQuoteSides(pricing, option, write);
  const name = `${write.strike(option.strike)} ${option.right}`;

  return (
    <div className={styles.option}>
      <b>{option.right === 'call' ? 'Call' : 'Put'}</b>
      <Field
        patient
        label={`${name} premium`}
        caption="Premium"
        width={6}
        placeholder={typed ? undefined : write.premium(entryPrice(pricing, option).price)}
        value={typed && !typed.bid ? write.premium(typed.settle) : ''}
        parse={(text) => parseQuotedPremium(text, product)}
        onCommit={(premium) => {
          forgetWaiting();
          typeQuote(pricing, option, { premium });
        }}
        onClear={() => typed && !typed.bid && removeQuote(pricing, option)}
      />
      <span>or</span>
      {SIDES.map((side) => (
        <Field key={side} caption={SIDE_NAMES[side]} width={6} {...fieldOf(side)} />
      ))}
      <div className={styles.result} role="status">
        {missing ? (
          <Hint>
            Type the {SIDE_NAMES[missing].toLowerCase()} too. A quote is saved once it has both
            sides.
          </Hint>
        ) : (
          quote && <QuoteVerdict quote={quote} />
        )}
      </div>
    </div>
  );
}

/** Where the user types a broker's quotes at one strike. */
export function QuoteForm({ strike }: { strike: Decimal }) {
  const pricing = usePricing();
  const warning = quoteWarning(pricing);
  return (
    <>
      {RIGHTS.map((right) => (
        <QuoteFields key={right} option={{ right, strike }} />
      ))}
      {warning ? (
        <Notice>{warning}</Notice>
      ) : (
        <Hint>
          Type your broker’s quote. It is saved for {formatDate(pricing.date)}, and the whole chain
          is fitted to it.
        </Hint>
      )}
    </>
  );
}
