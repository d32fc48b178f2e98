import { ChevronDown } from 'lucide-react';
import { LEGS, type Series } from '../../engine/contracts/series.ts';
import type { LegVols } from '../../engine/market/assumptions.ts';
import { formatNumber } from '../../engine/notation/numbers.ts';
import type { VolSource } from '../../engine/pricing/choose-model.ts';
import type { ModelKind } from '../../engine/pricing/pricer.ts';
import { usePricing } from '../../state/derived/pricing.ts';
import { setRate } from '../../state/derived/terms.ts';
import { asPercent, parseCorrelation, parseLegVol, parseRate } from '../../state/view/bounds.ts';
import { editModel } from '../../state/view/draft-edits.ts';
import { editView, useView } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import { optionsOf, Segmented } from '../../ui/fields/choices.tsx';
import { Field } from '../../ui/fields/field.tsx';
import { Cluster } from '../../ui/layout.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Popover } from '../../ui/popover.tsx';
import { Hint } from '../../ui/text.tsx';

const MODEL_NAMES: Record<ModelKind, string> = {
  normal: 'Normal',
  'two-leg': 'Two-leg',
  ratio: 'Ratio',
};

const MODEL_NOTES: Record<ModelKind, string> = {
  normal: 'The spread itself moves by a bell curve, so it can cross zero (Bachelier).',
  'two-leg':
    'Both futures are lognormal and correlated. Until you set them, they match the normal model at the money.',
  ratio: 'Both futures are lognormal and correlated, which makes their ratio lognormal too.',
};

const SOURCES: Record<VolSource, string> = {
  entered: 'The volatility is as entered.',
  quotes: 'The volatility follows the smile of imported option settlements.',
  history: 'The volatility is realised, from your price history.',
  starting: 'The volatility is a starting value from past years, not a market quote.',
};

const ADJUSTED = {
  second:
    'No correlation matches the normal model here, so the second leg’s volatility was adjusted.',
  both: 'No correlation matches the normal model here, so both legs’ volatilities were scaled.',
};

function LegVolFields({ series, legs }: { series: Series; legs: LegVols }) {
  const change = (part: Partial<LegVols>) =>
    editModel({ legs: { ...legs, ...part }, vol: undefined, smile: undefined });
  return (
    <Cluster fields>
      {LEGS.map((leg) => (
        <Field
          key={leg}
          label={`${series[leg].id} vol`}
          caption={`${series[leg].id} vol`}
          unit="%"
          width={5}
          value={formatNumber(100 * legs[`${leg}Vol`], 1)}
          parse={parseLegVol}
          onCommit={(vol) => change({ [`${leg}Vol`]: vol })}
        />
      ))}
      <Field
        label="Correlation"
        caption="Correlation"
        value={formatNumber(legs.correlation, 4)}
        parse={parseCorrelation}
        onCommit={(correlation) => change({ correlation })}
      />
    </Cluster>
  );
}

export function ModelMenu() {
  const { series, model, rate } = usePricing().pricer;
  const inputs = useView((view) => view.model);
  const isEdited = (inputs.vol ?? inputs.legs ?? inputs.smile) !== undefined;

  return (
    <Popover
      name="Model"
      aria-label={`Model: ${MODEL_NAMES[model.kind]}`}
      trigger={
        <>
          {MODEL_NAMES[model.kind]} <ChevronDown />
        </>
      }
    >
      {model.kind !== 'ratio' && (
        <Segmented
          label="Model"
          value={model.kind}
          options={optionsOf({ normal: MODEL_NAMES.normal, 'two-leg': MODEL_NAMES['two-leg'] })}
          onChange={(kind) => editModel({ twoLeg: kind === 'two-leg' })}
        />
      )}
      <p>{MODEL_NOTES[model.kind]}</p>
      {model.kind !== 'normal' && <LegVolFields series={series} legs={model.legs} />}
      {model.adjusted && <Notice>{ADJUSTED[model.adjusted]}</Notice>}
      <Hint>{SOURCES[model.source]}</Hint>
      <Cluster fields apart>
        <Field
          label="Interest rate"
          caption="Interest rate"
          unit="%"
          width={5}
          value={asPercent(rate)}
          parse={parseRate}
          onCommit={setRate}
        />
        {isEdited && (
          <Button onClick={() => editView({ model: { twoLeg: inputs.twoLeg } })}>
            Reset volatility
          </Button>
        )}
      </Cluster>
    </Popover>
  );
}
