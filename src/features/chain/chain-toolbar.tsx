import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatRecentDate } from '../../engine/calendar/date-names.ts';
import { MODELS } from '../../engine/valuation/models/table.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { usePricing } from '../../state/derived/snapshot.ts';
import { parseVol } from '../../state/link/bounds.ts';
import { enterVol } from '../../state/view/draft-edits.ts';
import { Field } from '../../ui/fields/field.tsx';
import { onDemand } from '../../ui/on-demand.tsx';
import { Popover } from '../../ui/popover.tsx';
import { Toned } from '../../ui/text.tsx';
import { usePhone } from '../../ui/use-phone.ts';
import styles from './chain-toolbar.module.css';
import { StrikesChoice } from './view-choices.tsx';

const VolOrigin = onDemand(() => import('./vol-origin.tsx'));
const ModelSettings = onDemand(() => import('./model-settings.tsx'));

/** The day of the quotes behind the premiums. It stands out when that is not the trade date. */
function QuoteDate() {
  const { model, fitted, date } = usePricing();
  const day = model.source === 'quotes' ? fitted[0]?.date : undefined;
  return (
    <span className={styles.basis}>
      {day ? (
        <Toned tone={day === date ? undefined : 'accent'}>
          Quotes of {formatRecentDate(day, date)}
        </Toned>
      ) : (
        'Model values'
      )}
    </span>
  );
}

function ModelMenu() {
  const { name } = MODELS[usePricing().model.kind];
  return (
    <Popover
      name="Model"
      aria-label={`Model: ${name}`}
      trigger={
        <>
          {name} <ChevronDown />
        </>
      }
    >
      <ModelSettings />
    </Popover>
  );
}

function VolField() {
  const { series, model } = usePricing();
  const write = useWriters(series.product);
  const isFitted = model.source === 'quotes' || model.source === 'linked';
  const isPhone = usePhone();

  return (
    <span className={styles.labelled}>
      <Popover look="term" name="Volatility" trigger={isFitted && !isPhone ? 'Fitted vol' : 'Vol'}>
        <VolOrigin />
      </Popover>
      <Field
        key={series.id}
        label="Volatility"
        width={3}
        unit={write.volUnit}
        value={write.volDigits(model.vol)}
        parse={(text) => parseVol(text, series.product)}
        onCommit={enterVol}
        onClear={enterVol}
      />
    </span>
  );
}

interface ChainToolbarProps {
  readonly typingSwitch: ReactNode;
  /** The chain's own menus. */
  readonly children: ReactNode;
}

export function ChainToolbar({ typingSwitch, children }: ChainToolbarProps) {
  return (
    <div className={styles.toolbar}>
      <span className={styles.wideOnly}>
        <StrikesChoice />
      </span>
      {typingSwitch}
      <div className={styles.model}>
        <span className={styles.labelled}>
          <QuoteDate /> <ModelMenu />
        </span>
        <VolField />
        <span className={styles.menus}>{children}</span>
      </div>
    </div>
  );
}
