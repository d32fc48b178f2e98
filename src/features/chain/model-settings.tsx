import { LEGS, type Series } from '../../engine/contracts/series.ts';
import type { LegVols } from '../../engine/market/assumptions.ts';
import { type Shape, SHAPE_BOUNDS } from '../../engine/market/shape.ts';
import { formatNumber } from '../../engine/notation/numbers.ts';
import { MODELS, modelsFor, overridesQuotes } from '../../engine/valuation/models/table.ts';
import { parseBetween } from '../../files/cells/number.ts';
import { usePricing, useSnapshot } from '../../state/derived/snapshot.ts';
import { setRate } from '../../state/derived/terms.ts';
import { asPercent, parseCorrelation, parseLegVol, parseRate } from '../../state/link/bounds.ts';
import { editModel, resetModel } from '../../state/view/draft-edits.ts';
import { useView } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import { Segmented } from '../../ui/fields/choices.tsx';
import { Field } from '../../ui/fields/field.tsx';
import { Cluster } from '../../ui/layout.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Hint } from '../../ui/text.tsx';

const SHAPE_NAMES = { tails: 'Tails', skew: 'Skew' };

function ShapeFields({ shape }: { shape: Shape }) {
  return (
    <Cluster fields>
      {(['tails', 'skew'] as const).map((part) => (
        <Field
          key={part}
          label={SHAPE_NAMES[part]}
          caption={SHAPE_NAMES[part]}
          width={5}
          value={formatNumber(shape[part], 2)}
          parse={(text) => parseBetween(text, SHAPE_BOUNDS[part][0], SHAPE_BOUNDS[part][1])}
          onCommit={(value) => editModel({ shape: { ...shape, [part]: value } })}
        />
      ))}
    </Cluster>
  );
}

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

/** The choice of model, and the inputs that it takes. */
export default function ModelSettings() {
  const { series, model } = usePricing();
  const { date, interestOn } = useSnapshot();
  const interest = interestOn(date);
  const { note, usesLegs } = MODELS[model.kind];
  const kinds = modelsFor(series.product);
  const { legs, shape } = model.settings;
  const isEdited = useView((view) => overridesQuotes(view.model));

  return (
    <>
      {kinds.length > 1 && (
        <Segmented
          label="Model"
          value={model.kind}
          options={kinds.map((kind) => [kind, MODELS[kind].name])}
          onChange={(kind) => editModel({ kind })}
        />
      )}
      <p>{note}</p>
      {usesLegs && legs && <LegVolFields series={series} legs={legs} />}
      {shape && <ShapeFields shape={shape} />}
      {model.adjustment && <Notice>{model.adjustment}</Notice>}
      <Cluster fields apart>
        <Field
          label="Interest rate"
          caption="Interest rate"
          unit="%"
          width={5}
          value={asPercent(interest.value)}
          parse={parseRate}
          onCommit={setRate}
          onClear={setRate}
        />
        {isEdited && <Button onClick={resetModel}>Reset the model</Button>}
      </Cluster>
      <Hint>
        The rate is {interest.source}. {interest.unconfirmed}
      </Hint>
    </>
  );
}
