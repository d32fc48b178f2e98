import { useMemo } from 'react';
import { formatDate } from '../../../engine/calendar/date-names.ts';
import { monthOf } from '../../../engine/calendar/iso-month.ts';
import { type Commodity, nameInSentence } from '../../../engine/contracts/commodities.ts';
import { PRODUCTS } from '../../../engine/contracts/products.ts';
import { earlierCurve, forwardCurve } from '../../../engine/valuation/forward-curve.ts';
import { tableExport } from '../../../state/derived/exports.ts';
import { useWriters } from '../../../state/derived/notation.ts';
import { usePriceRecord } from '../../../state/derived/seasons.ts';
import { useSnapshot } from '../../../state/derived/snapshot.ts';
import { CURVE_DAYS_AGO } from '../../../state/link/view.ts';
import { editView, useView } from '../../../state/view/view-store.ts';
import { Chart } from '../../../ui/chart/chart.tsx';
import { Checkbox } from '../../../ui/fields/choices.tsx';
import { Cluster } from '../../../ui/layout.tsx';
import { Hint } from '../../../ui/text.tsx';
import { curveChart, type DrawnCurve } from './curve-chart.ts';

const OVERLAYS = [
  { id: 'day', name: 'A day ago', ink: 'buy', look: 'thin' },
  { id: 'week', name: 'A week ago', ink: 'sell', look: 'dashed' },
  { id: 'month', name: 'A month ago', ink: 'held', look: 'dotted' },
] as const;

export function OverlayChoices() {
  const chosen = useView(({ curveDays }) => curveDays);
  return (
    <Cluster className="screen-only">
      {OVERLAYS.map(({ id, name }) => (
        <Checkbox
          key={id}
          checked={chosen.includes(id)}
          onChange={(isOn) =>
            editView({ curveDays: isOn ? [...chosen, id] : chosen.filter((day) => day !== id) })
          }
        >
          {name}
        </Checkbox>
      ))}
    </Cluster>
  );
}

function useCurves(commodity: Commodity) {
  const snapshot = useSnapshot();
  const record = usePriceRecord();
  const chosen = useView(({ curveDays }) => curveDays);
  return useMemo(() => {
    const points = forwardCurve(snapshot, commodity);
    const months = points.map(({ contract }) => contract);
    const date = record.lastDay(PRODUCTS[commodity.id], snapshot.date) ?? snapshot.date;
    const overlays = OVERLAYS.filter(({ id }) => chosen.includes(id)).map((overlay) => ({
      ...overlay,
      curve: earlierCurve(record, commodity, months, CURVE_DAYS_AGO[overlay.id]),
    }));
    const curves: DrawnCurve[] = [
      { date, points, ink: 'ink', look: 'joined-dots' },
      ...overlays.flatMap(({ curve, ink, look }) => (curve ? [{ ...curve, ink, look }] : [])),
    ];
    const missing = overlays.filter(({ curve }) => !curve).map(({ name }) => name.toLowerCase());
    return { date, points, curves, missing };
  }, [snapshot, record, commodity, chosen]);
}

/** One commodity's latest curve, over those of the earlier days that the user has chosen. */
export function CurveView({ commodity }: { commodity: Commodity }) {
  const { isMadeUp } = usePriceRecord();
  const write = useWriters(PRODUCTS[commodity.id]);
  const { date, points, curves, missing } = useCurves(commodity);
  const chart = useMemo(
    () => curveChart(curves, commodity, write, monthOf(date)),
    [curves, commodity, write, date],
  );
  const isSample = points.every(({ source }) => source === 'sample');
  if (isSample && !isMadeUp) return <Hint>You have no prices of {nameInSentence(commodity)}.</Hint>;

  const estimated = points.filter(({ source }) => source === 'estimated');
  const caption = `${commodity.name} futures on ${formatDate(date)}${isSample ? ', sample prices' : ''}.`;
  const target = tableExport(`curve-${commodity.id}-${date}`, {
    prices: isSample ? 'sample' : 'own',
  });
  return (
    <>
      <Chart
        title={`${commodity.name} curve`}
        summary={caption}
        {...chart}
        target={{ ...target, caption }}
        height={11}
      >
        <b>{commodity.name}</b>
      </Chart>
      {estimated.length + missing.length > 0 && (
        <Hint>
          {estimated.length > 0 &&
            `Estimated: ${estimated.map(({ contract }) => contract.id).join(', ')}. `}
          {missing.length > 0 && `You have no prices from ${missing.join(' or ')}.`}
        </Hint>
      )}
    </>
  );
}
