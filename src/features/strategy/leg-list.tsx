import { RotateCcw, X } from 'lucide-react';
import { useRef } from 'react';
import { sameOption } from '../../engine/contracts/option.ts';
import { premiumBand } from '../../engine/contracts/premium-band.ts';
import { isCabinet, type Price } from '../../engine/contracts/premium.ts';
import { isRatio, ruleOf } from '../../engine/contracts/products.ts';
import { ZERO } from '../../engine/decimal.ts';
import { formatDollars, formatNumber } from '../../engine/notation/numbers.ts';
import type { Leg } from '../../engine/strategy/draft.ts';
import type { PricedLeg } from '../../engine/strategy/priced-draft.ts';
import { entryPrice } from '../../engine/valuation/chain-rows.ts';
import { usePreview, useShownDraft } from '../../state/derived/draft.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { usePricing, useSeries, useStrikeStep } from '../../state/derived/snapshot.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { useSetting } from '../../state/settings/settings-store.ts';
import { setDraft } from '../../state/view/draft-edits.ts';
import {
  lotsTyped,
  parseLegPrice,
  parseQuantity,
  parseStrike,
} from '../../state/link/leg-inputs.ts';
import { Button } from '../../ui/button.tsx';
import { optionsOf, Select } from '../../ui/fields/choices.tsx';
import { Field } from '../../ui/fields/field.tsx';
import { Notice } from '../../ui/notice.tsx';
import styles from './leg-list.module.css';

function BandWarning({ leg: { option, price } }: { leg: Leg }) {
  const pricing = usePricing();
  const { series, quotes } = pricing;
  const asOf = useAsOf();
  const limits = useSetting('dailyLimits');
  const { product } = series;
  const write = useWriters(product);
  if (!option || !price) return null;

  const quote = quotes.find((each) => sameOption(each, option));
  const level = (premium: Price) => (isCabinet(premium) ? ZERO : premium);
  const band = premiumBand(
    series,
    level(quote?.settle ?? entryPrice(pricing, option).price),
    asOf,
    limits,
  );
  if (!band || (level(price).gte(band.low) && level(price).lte(band.high))) return null;
  return (
    <Notice tone="error">
      {write.premium(price)} could not have traded: the premium band was {write.premium(band.low)}{' '}
      to {write.premium(band.high)}, around {quote ? 'the settlement' : 'the model’s value'} (Rule{' '}
      {ruleOf(product, '05')}).
    </Notice>
  );
}

interface LegRowProps {
  readonly leg: PricedLeg;
  readonly name: string;
  /** Without a change, the leg is removed. */
  readonly onChange: (change?: Partial<Leg>) => void;
  readonly canRemove: boolean;
}

function LegRow({ leg, name, onChange, canRemove }: LegRowProps) {
  const { product } = useSeries();
  const step = useStrikeStep();
  const [atTheMoney] = usePreview();
  const write = useWriters(product);
  const { option, quantity, price, paid, cost } = leg;
  const side = quantity > 0 ? 'Buy' : 'Sell';
  const kinds = optionsOf({ call: 'Call', put: 'Put', spread: 'Futures spread' }).filter(
    ([kind]) => kind !== 'spread' || !isRatio(product),
  );
  const strike = (option ?? atTheMoney?.option)?.strike ?? ZERO;

  return (
    <li className={styles.leg}>
      <button
        type="button"
        className={styles.side}
        data-side={side}
        aria-label={`${name}: ${side}. Switch side`}
        onClick={() => onChange({ quantity: -quantity })}
      >
        {side}
      </button>
      <Field
        label={`${name} lots`}
        width={4}
        value={formatNumber(Math.abs(quantity))}
        parse={parseQuantity}
        onCommit={(lots) => onChange({ quantity: lotsTyped(lots, quantity) })}
      />
      {option && (
        <Field
          label={`${name} strike`}
          width={3}
          value={write.strike(strike)}
          parse={(text) => parseStrike(text, product, step)}
          onCommit={(typed) => onChange({ option: { ...option, strike: typed }, price: undefined })}
        />
      )}
      <Select
        label={`${name} kind`}
        value={option?.right ?? 'spread'}
        options={kinds}
        onChange={(kind) =>
          onChange({
            option: kind === 'spread' ? undefined : { right: kind, strike },
            price: undefined,
          })
        }
      />
      <span className={styles.price}>
        <span className={styles.at}>at</span>
        <Field
          label={`${name} price`}
          width={product.quotation.eighths ? 4 : 5}
          value={option || isCabinet(paid) ? write.premium(paid) : write.level(paid)}
          parse={(text) => parseLegPrice(text, product, !!option)}
          onCommit={(typed) => onChange({ price: typed })}
          onClear={() => onChange({ price: undefined })}
        />
      </span>
      {price && (
        <Button
          look="quiet"
          className={styles.undo}
          label={`Let ${name.toLowerCase()} follow the chain’s price`}
          onClick={() => onChange({ price: undefined })}
        >
          <RotateCcw />
        </Button>
      )}
      <span className={styles.cost}>
        {option || !cost.isZero() ? formatDollars(cost.neg(), { signed: true }) : 'No premium'}
      </span>
      <Button
        look="quiet"
        className={styles.remove}
        label={`Remove ${name.toLowerCase()}`}
        disabled={!canRemove}
        onClick={() => onChange()}
      >
        <X />
      </Button>
      <BandWarning leg={leg} />
    </li>
  );
}

/** The draft's legs. Editing the example call turns it into the user's draft. */
export function LegList() {
  const { draft, legs, isPreview } = useShownDraft();
  const series = useSeries();

  const list = useRef<HTMLUListElement>(null);

  function change(index: number, part?: Partial<Leg>) {
    if (part) setDraft(draft.map((leg, at) => (at === index ? { ...leg, ...part } : leg)));
    else {
      setDraft(draft.toSpliced(index, 1), 'Removed a leg.');
      list.current?.focus();
    }
  }

  return (
    <ul ref={list} tabIndex={-1} className={styles.legs} aria-label="Legs">
      {legs.map((leg, index) => (
        <LegRow
          key={`${series.id} ${index}`}
          leg={leg}
          name={`Leg ${index + 1}`}
          canRemove={!isPreview}
          onChange={(part) => change(index, part)}
        />
      ))}
    </ul>
  );
}
