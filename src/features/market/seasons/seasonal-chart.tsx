import { useMemo } from 'react';
import { formatDate, formatYears } from '../../../engine/calendar/date-names.ts';
import { storageRateFor } from '../../../engine/market/storage-rates.ts';
import { spreadProvenance } from '../../../engine/market/typed-spread.ts';
import { tableExport } from '../../../state/derived/exports.ts';
import { usePriceRecord, useSeasonalHistory } from '../../../state/derived/seasons.ts';
import { usePricing } from '../../../state/derived/snapshot.ts';
import { pointAtYear, usePointedYear } from '../../../state/view/pointed-year.ts';
import { useView } from '../../../state/view/view-store.ts';
import { Chart } from '../../../ui/chart/chart.tsx';
import { Badge, Hint } from '../../../ui/text.tsx';
import { HistoryWays } from './history-ways.tsx';
import { withYearPicked } from './seasonal-plot.ts';
import { useSeasonalPlot } from './use-seasonal-plot.ts';
import { YearsLeftOut } from './years-left-out.tsx';

function CarryNote() {
  const { thisYear, earlier } = useSeasonalHistory();
  const doubtful = [thisYear, ...earlier]
    .filter(({ series, days }) => days.length > 0 && storageRateFor(series).unconfirmed)
    .map(({ year }) => year);
  return (
    <Hint>
      Each year is measured at its own storage and interest rates, and is below zero where it was
      inverted.{' '}
      {doubtful.length > 0 && `The storage rate is unconfirmed for ${formatYears(doubtful)}.`}
    </Hint>
  );
}

const pointAtLine = (name?: string) => pointAtYear(Number(name) || undefined);

/** The series in view over its earlier years. The Market, Chain and Hedge screens all show it. */
export function SeasonalChart({ height }: { height?: number }) {
  const { series, date, carry, legs } = usePricing();
  const { isMadeUp } = usePriceRecord();
  const { earlier } = useSeasonalHistory();
  const isInCarry = useView(({ historyChart }) => historyChart === 'carry') && carry !== undefined;
  const hasSkipped = useView(({ skippedYears }) => skippedYears.length > 0);
  const { frame, marks, sentence } = useSeasonalPlot(isInCarry ? 'carry' : 'price');
  const pointed = usePointedYear();
  const picked = useMemo(
    () => ({ ...withYearPicked(marks, pointed), onPoint: pointAtLine }),
    [marks, pointed],
  );
  const prices = isMadeUp ? 'sample' : 'own';
  const target = {
    ...tableExport(`earlier-years-${series.id}-${date}`, {
      series: series.id,
      trade_date: date,
      prices,
    }),
    caption: `${series.id} on ${formatDate(date)}, and the same months of earlier years${isMadeUp ? '. All of these prices are made up' : ''}.`,
  };

  return (
    <>
      {sentence.length > 0 && (
        <p>
          {isMadeUp && <Badge>Made-up history</Badge>}{' '}
          {sentence.map((part, index) => (index % 2 === 1 ? <b key={index}>{part}</b> : part))}{' '}
          {spreadProvenance(series, legs).sources.has('estimated') &&
            'This year’s figure is an estimate.'}
        </p>
      )}
      {isMadeUp ? (
        <HistoryWays>To see real years, you need the daily prices of both months.</HistoryWays>
      ) : (
        earlier.length === 0 &&
        !hasSkipped && (
          <HistoryWays>
            To compare earlier years, you need the daily prices of both months.
          </HistoryWays>
        )
      )}
      {marks.lines.length > 0 && (
        <Chart
          title="Earlier years"
          summary={sentence.join('') || 'The days of each year that have prices.'}
          frame={frame}
          marks={picked}
          target={target}
          height={height}
        />
      )}
      {isInCarry && <CarryNote />}
      <YearsLeftOut />
    </>
  );
}
