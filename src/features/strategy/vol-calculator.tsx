import { useState } from 'react';
import type { OptionTerms } from '../../engine/contracts/option.ts';
import { isCabinet } from '../../engine/contracts/premium.ts';
import { formatNumber, formatPercent } from '../../engine/notation/numbers.ts';
import { calculate, type CalculatorEntry } from '../../engine/valuation/calculator.ts';
import { usePreview, useShownDraft } from '../../state/derived/draft.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { usePricing, useStrikeStep } from '../../state/derived/snapshot.ts';
import { parseVol, volText } from '../../state/link/bounds.ts';
import { parseQuotedPremium, parseStrike } from '../../state/link/leg-inputs.ts';
import { typeQuote } from '../../state/view/quote-edits.ts';
import { Button } from '../../ui/button.tsx';
import { optionsOf, Select } from '../../ui/fields/choices.tsx';
import { Field } from '../../ui/fields/field.tsx';
import { Cluster, Stack } from '../../ui/layout.tsx';
import { Hint } from '../../ui/text.tsx';

/** Type a premium and get the volatility, or the reverse. It opens on the draft's first option. */
export function VolCalculator() {
  const pricing = usePricing();
  const step = useStrikeStep();
  const { product } = pricing.series;
  const write = useWriters(product);
  const { legs: draft } = useShownDraft();
  const [chosenOption, setOption] = useState<OptionTerms>();
  const leg = draft.find((each) => each.option);
  const [atTheMoney] = usePreview();
  const option = chosenOption ??
    leg?.option ??
    atTheMoney?.option ?? { right: 'call', strike: step };
  const [typed, setTyped] = useState<CalculatorEntry>();

  const paid = chosenOption || leg?.from === 'model' ? undefined : leg?.paid;
  const opening = paid && !isCabinet(paid) ? { premium: paid } : {};
  const { right } = option;
  const { premium, vol, correlation, legs } = calculate(pricing, option, typed ?? opening);

  return (
    <Stack tight role="group" aria-label="Volatility calculator">
      <Cluster fields>
        <Field
          label="Calculator strike"
          caption="Strike"
          width={4}
          value={write.strike(option.strike)}
          parse={(text) => parseStrike(text, product, step)}
          onCommit={(chosen) => setOption({ right, strike: chosen })}
        />
        <Select
          label="Calculator right"
          value={right}
          options={optionsOf({ call: 'Call', put: 'Put' })}
          onChange={(chosen) => setOption({ ...option, right: chosen })}
        />
        <Field
          label="Premium"
          caption="Premium"
          width={6}
          value={write.premium(premium)}
          parse={(text) => parseQuotedPremium(text, product)}
          onCommit={(price) => setTyped({ premium: price })}
        />
        <Field
          label="Implied volatility"
          caption="Implied vol"
          unit={write.volUnit}
          value={vol.ok ? formatNumber(Number(volText(vol.value, product)), 3) : ''}
          parse={(text) => parseVol(text, product)}
          onCommit={(value) => setTyped({ vol: value })}
        />
        <Button
          disabled={!vol.ok || isCabinet(premium)}
          title="Save this premium as the day’s quote, and fit the chain to it"
          onClick={() => !isCabinet(premium) && typeQuote(pricing, option, { premium })}
        >
          Use as a quote
        </Button>
      </Cluster>
      <Hint>
        {!vol.ok && `${vol.error} `}
        {correlation.ok ? (
          <>
            This premium implies a correlation of <b>{formatNumber(correlation.value, 4)}</b>, if
            the legs have volatilities of {formatPercent(legs.firstVol)} and{' '}
            {formatPercent(legs.secondVol)}.
          </>
        ) : (
          vol.ok && `This premium implies no correlation. ${correlation.error}`
        )}
      </Hint>
    </Stack>
  );
}
