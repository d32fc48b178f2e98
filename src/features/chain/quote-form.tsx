import { useState } from 'react';
import { formatDate } from '../../engine/calendar/date-names.ts';
import { type OptionTerms, RIGHTS } from '../../engine/contracts/option.ts';
import { Decimal } from '../../engine/decimal.ts';
import { type Provenance, usesSample } from '../../engine/market/provenance.ts';
import { andThen, fail, ok } from '../../engine/result.ts';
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

type Sides = Partial<Record<'bid' | 'ask', Decimal>>;

const SIDE_NAMES = { bid: 'Bid', ask: 'Offer' };

function QuoteFields({ option }: { option: OptionTerms }) {
  const pricing = usePricing();
  const { product } = pricing.series;
  const write = useWriters(product);
  const quote = standingQuote(pricing, option);
  const typed = quote?.source ? quote : undefined;
  // One side alone is no quote yet, so it waits here for the other.
  const [waiting, setWaiting] = useState<Sides>();
  const sides = waiting ?? { bid: typed?.bid, ask: typed?.ask };
  const name = `${write.strike(option.strike)} ${option.right}`;

  const parseSide = (side: keyof Sides) => (text: string) =>
    andThen(parseQuotedPremium(text, product), (price) => {
      const { bid, ask }: Sides = { ...sides, [side]: price };
      return bid && ask && bid.gt(ask) ? fail('The bid is above the offer.') : ok(price);
    });

  function changeSides({ bid, ask }: Sides) {
    setWaiting(bid && ask ? undefined : { bid, ask });
    if (bid && ask) typeQuote(pricing, option, { bid, ask });
    else if (typed?.bid) removeQuote(pricing, option);
  }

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
          setWaiting(undefined);
          typeQuote(pricing, option, { premium });
        }}
        onClear={() => typed && !typed.bid && removeQuote(pricing, option)}
      />
      <span>or</span>
      {(['bid', 'ask'] as const).map((side) => (
        <Field
          key={side}
          patient
          label={`${name} ${SIDE_NAMES[side].toLowerCase()}`}
          caption={SIDE_NAMES[side]}
          width={6}
          value={sides[side] ? write.premium(sides[side]) : ''}
          parse={parseSide(side)}
          onCommit={(price) => changeSides({ ...sides, [side]: price })}
          onClear={() => changeSides({ ...sides, [side]: undefined })}
        />
      ))}
      <div className={styles.result} role="status">
        {(waiting?.bid ?? waiting?.ask) ? (
          <Hint>A bid needs its offer, and an offer its bid.</Hint>
        ) : (
          quote && <QuoteVerdict quote={quote} />
        )}
      </div>
    </div>
  );
}

function whatIsWanting(provenance: Provenance): string {
  if (usesSample(provenance)) return 'include a sample';
  return provenance.sources.has('estimated') ? 'include an estimate' : 'are an earlier day’s';
}

/** Where the user types a broker's quotes at one strike. */
export function QuoteForm({ strike }: { strike: Decimal }) {
  const { date, provenance } = usePricing();
  const isOnTodaysPrices = !usesSample(provenance) && provenance.oldest === date;
  return (
    <>
      {RIGHTS.map((right) => (
        <QuoteFields key={right} option={{ right, strike }} />
      ))}
      {isOnTodaysPrices ? (
        <Hint>
          Type your broker’s quote. It is saved for {formatDate(date)}, and the chain then passes
          through it.
        </Hint>
      ) : (
        <Notice>
          A quote is read against the futures prices above, which {whatIsWanting(provenance)}. Type
          this day’s prices there too.
        </Notice>
      )}
    </>
  );
}
