import { ClipboardCopy } from 'lucide-react';
import { isRatio } from '../../engine/contracts/products.ts';
import { formatNumber, withSign } from '../../engine/notation/numbers.ts';
import { andThen, fail } from '../../engine/result.ts';
import { greeksOf } from '../../engine/strategy/draft-value.ts';
import { checkDraft } from '../../engine/strategy/draft.ts';
import { greekInDollars } from '../../engine/strategy/greek-units.ts';
import { netPriceOf, withNetPrice } from '../../engine/strategy/net-price.ts';
import { orderLine } from '../../engine/strategy/order-line.ts';
import type { Holding } from '../../engine/strategy/payoff.ts';
import { quantityOf, withQuantity } from '../../engine/strategy/ticket.ts';
import { type ShownDraft, useShownDraft } from '../../state/derived/draft.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { useSeriesPosition } from '../../state/derived/series-position.ts';
import { useSeries, useTrailingPricing } from '../../state/derived/snapshot.ts';
import { useNotation } from '../../state/derived/terms.ts';
import { parseNetPrice, parseQuantity } from '../../state/link/leg-inputs.ts';
import { announce } from '../../state/toasts.ts';
import { setDraft } from '../../state/view/draft-edits.ts';
import { Button } from '../../ui/button.tsx';
import { Field } from '../../ui/fields/field.tsx';
import { Stat, Stats } from '../../ui/stats.tsx';
import { copyText } from '../../ui/transfer/download.ts';
import { CostStat } from './cost-stat.tsx';
import styles from './ticket.module.css';

function QuantityField({ draft }: Pick<ShownDraft, 'draft'>) {
  return (
    <Field
      patient
      movesOn
      label="Quantity"
      caption="Quantity"
      width={5}
      value={formatNumber(quantityOf(draft))}
      parse={(text) =>
        andThen(parseQuantity(text), (quantity) =>
          quantity > 0
            ? checkDraft(withQuantity(draft, quantity))
            : fail('Enter a quantity above zero. The ⋯ menu swaps buying and selling.'),
        )
      }
      onCommit={setDraft}
    />
  );
}

function NetPriceField({ draft, legs }: Pick<ShownDraft, 'draft' | 'legs'>) {
  const { product } = useSeries();
  const write = useWriters(product);
  const net = netPriceOf(legs);
  return (
    <Field
      patient
      movesOn
      label="Net price"
      caption="Net price"
      width={4}
      unit={net.isZero() ? 'even' : net.gt(0) ? 'debit' : 'credit'}
      value={write.premium(net.abs())}
      parse={(text) =>
        andThen(parseNetPrice(text, product, net), (typed) => withNetPrice(product, legs, typed))
      }
      onCommit={setDraft}
      onClear={() =>
        setDraft(draft.map((leg) => (leg.option ? { ...leg, price: undefined } : leg)))
      }
    />
  );
}

/** Larger figures get fewer decimals, so that all four Greeks fit on one line. */
function shortLots(lots: number): string {
  const size = Math.abs(lots);
  return formatNumber(lots, size >= 100 ? 0 : size >= 10 ? 1 : size >= 0.1 ? 2 : 3, {
    signed: true,
  });
}

const shortDollars = (amount: number): string =>
  withSign(amount, `$${formatNumber(Math.abs(amount), Math.abs(amount) >= 10 ? 0 : 2)}`, {
    signed: true,
  });

/** A spread's delta and gamma are in lots of the futures spread. The ratio has no such lots, so it gives both in dollars. */
function NetGreeks({ holdings }: { holdings: readonly Holding[] }) {
  const pricing = useTrailingPricing();
  const { product } = pricing.series;
  const greeks = greeksOf(pricing, holdings);
  const inDollars = (name: keyof typeof greeks) =>
    shortDollars(greekInDollars(product, name, greeks[name]));
  const inLots = (name: keyof typeof greeks) =>
    isRatio(product) ? inDollars(name) : shortLots(greeks[name]);
  const units = isRatio(product)
    ? 'Delta and gamma are in dollars for each 0.01 of the ratio.'
    : 'Delta and gamma are in lots of the futures spread.';
  return (
    <div
      className={styles.greeks}
      role="group"
      aria-label="Net Greeks"
      title={`${units} Vega is for each point of volatility, and theta for each day.`}
    >
      <Stats dense>
        <Stat label="Delta">{inLots('delta')}</Stat>
        <Stat label="Gamma">{inLots('gamma')}</Stat>
        <Stat label="Vega">{inDollars('vega')}</Stat>
        <Stat label="Theta">{inDollars('theta')}</Stat>
      </Stats>
    </div>
  );
}

function CopyOrder({ legs }: Pick<ShownDraft, 'legs'>) {
  const series = useSeries();
  const notation = useNotation();

  async function copy() {
    const line = orderLine(series, legs, notation);
    const outcome = (await copyText(line)) ? 'Copied' : 'The browser did not allow copying';
    const caution = legs.some(({ from }) => from === 'model')
      ? ' The price comes from the model, not from a quote.'
      : '';
    announce(`${outcome}: “${line}”.${caution}`);
  }

  return (
    <Button look="quiet" className={styles.copy} label="Copy the order" onClick={() => void copy()}>
      <ClipboardCopy />
    </Button>
  );
}

/** The draft as one order: how many, at what net price, and what that costs and risks. */
export function Ticket() {
  const { id } = useSeries();
  const { draft, legs, hasDraft } = useShownDraft();
  return (
    <div key={id} className={styles.ticket} role="group" aria-label="Ticket">
      <QuantityField draft={draft} />
      {legs.some(({ option }) => option) && <NetPriceField draft={draft} legs={legs} />}
      <Stats>
        <CostStat />
      </Stats>
      <NetGreeks holdings={legs} />
      {hasDraft && <CopyOrder legs={legs} />}
    </div>
  );
}

/** Takes the ticket's place while there is no draft. */
export function PositionSummary() {
  const { held } = useSeriesPosition();
  return (
    <div className={styles.ticket}>
      <Stats>
        <CostStat />
      </Stats>
      <NetGreeks holdings={held} />
    </div>
  );
}
