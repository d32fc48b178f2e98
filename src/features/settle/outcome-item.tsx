import { contractInWords } from '../../engine/contracts/contract.ts';
import { premiumProductOf } from '../../engine/contracts/instrument.ts';
import { isRatio } from '../../engine/contracts/products.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { GLOSSARY } from '../../engine/notation/glossary.ts';
import { countOf, formatDollars, formatNumber } from '../../engine/notation/numbers.ts';
import type { Step } from '../../engine/notation/step.ts';
import type { Fixing, OptionOutcome } from '../../engine/settlement/exercise.ts';
import { FATE_NAMES, workingsOf } from '../../engine/settlement/workings.ts';
import { useWriters, writeInstrument } from '../../state/derived/notation.ts';
import { useNotation } from '../../state/derived/terms.ts';
import { Button } from '../../ui/button.tsx';
import { Term, Working } from '../../ui/explain.tsx';
import { Checkbox } from '../../ui/fields/choices.tsx';
import { Cluster } from '../../ui/layout.tsx';
import { Stat, Stats } from '../../ui/stats.tsx';
import { Badge, Toned, toneOfSign } from '../../ui/text.tsx';
import { Assignment } from './assignment.tsx';
import styles from './outcome-item.module.css';
import { writeAmount } from './wording.ts';

interface OutcomeProps {
  readonly outcome: OptionOutcome;
  readonly fixing: Fixing;
  /** Called without a number of lots, it withdraws the instruction. */
  readonly onInstruct: (lots?: number) => void;
  /** Writes an instruction into the book, where that can be done. */
  readonly onRecord?: () => void;
}

function Instruction({ outcome, onInstruct }: Omit<OutcomeProps, 'fixing'>) {
  const { position, moneyness, lots, againstAutomatic } = outcome;
  const contrary = moneyness === 'in' ? 0 : position.quantity;
  return (
    <Cluster>
      <Checkbox
        checked={lots === contrary}
        onChange={(checked) => onInstruct(checked ? contrary : undefined)}
      >
        {moneyness === 'in' ? 'Abandon it instead' : 'Exercise it anyway'}
      </Checkbox>
      {lots === contrary && (
        <Toned tone="loss">That costs {formatDollars(againstAutomatic.neg())}.</Toned>
      )}
    </Cluster>
  );
}

export function OutcomeItem({ outcome, fixing, onInstruct, onRecord }: OutcomeProps) {
  const { position, moneyness, amount, fate, lots, bookings, value, premium, net } = outcome;
  const { instrument, quantity, account, price } = position;
  const product = premiumProductOf(instrument);
  const write = useWriters(product);
  const workings = workingsOf(outcome, fixing, useNotation());
  const dollars = (name: string, figure: Decimal, steps: readonly Step[]) => (
    <Working name={name} steps={steps}>
      {writeAmount(figure)}
    </Working>
  );
  const valueName = isRatio(product) ? 'Cash' : 'Mark to market';

  return (
    <li className={styles.item}>
      <Cluster apart>
        <h3>
          {quantity > 0 ? 'Long' : 'Short'} {formatNumber(Math.abs(quantity))}{' '}
          {writeInstrument(instrument)}
          <Toned tone="muted">
            {price && ` at ${write.premium(price)}`}
            {account && ` · ${account}`}
          </Toned>
        </h3>
        <Cluster>
          <Working name="In or out of the money" steps={workings.moneyness}>
            {moneyness === 'at'
              ? 'At the money'
              : `${write.level(amount.abs())} ${moneyness === 'in' ? 'in' : 'out of'} the money`}
          </Working>
          <Badge tone={lots > 0 ? 'buy' : 'muted'}>
            {FATE_NAMES[fate]}
            {lots > 0 && lots < Math.abs(quantity) && ` on ${countOf(lots, 'lot')}`}
          </Badge>
        </Cluster>
      </Cluster>
      {bookings.length > 0 && (
        <ul className={styles.bookings} aria-label="Futures booked">
          {bookings.map((booking) => (
            <li key={booking.contract.id}>
              <Toned tone={booking.quantity > 0 ? 'buy' : 'sell'}>
                <b>
                  {booking.quantity > 0 ? 'Long' : 'Short'}{' '}
                  {countOf(Math.abs(booking.quantity), 'lot')}
                </b>
              </Toned>{' '}
              of {contractInWords(booking.contract)} at{' '}
              <Working name="Booked price" steps={workings.booked(booking)}>
                <b>{write.future(booking.price)}</b>
              </Working>
            </li>
          ))}
        </ul>
      )}
      <Stats>
        <Stat label={isRatio(product) ? valueName : <Term of={GLOSSARY.mark} />}>
          {dollars(valueName, value, workings.value)}
        </Stat>
        <Stat label="Premium">
          {premium ? dollars('Premium', premium, workings.premium) : 'Not given'}
        </Stat>
        <Stat label={premium ? 'Net' : 'Net, before premium'} tone={toneOfSign(net.toNumber())}>
          {dollars('Net', net, workings.net)}
        </Stat>
      </Stats>
      {!isRatio(product) && (
        <div className="screen-only">
          {quantity > 0 ? (
            <Instruction outcome={outcome} onInstruct={onInstruct} />
          ) : (
            <Assignment outcome={outcome} onDraw={onInstruct} />
          )}
          {onRecord && <Button onClick={onRecord}>Record this in my book</Button>}
        </div>
      )}
    </li>
  );
}
