import { useMemo, useState } from 'react';
import { formatDate, formatDay, formatMonth } from '../../engine/calendar/date-names.ts';
import { monthOf } from '../../engine/calendar/iso-month.ts';
import {
  ALL_COMMODITIES,
  COMMODITIES,
  type Commodity,
  type CommodityId,
} from '../../engine/contracts/commodities.ts';
import { PRODUCTS } from '../../engine/contracts/products.ts';
import { carryWorking } from '../../engine/market/carry-working.ts';
import { carryWords } from '../../engine/market/full-carry.ts';
import { storageRateFor, storageRateOn } from '../../engine/market/storage-rates.ts';
import { GLOSSARY } from '../../engine/notation/glossary.ts';
import { type CurvePoint, forwardCurve } from '../../engine/valuation/forward-curve.ts';
import type { OutputTable } from '../../files/output/output-table.ts';
import { tableExport } from '../../state/derived/exports.ts';
import { useWriters, writeSource } from '../../state/derived/notation.ts';
import { useSeries, useSnapshot } from '../../state/derived/snapshot.ts';
import { setStorageRate, useOwnStorage } from '../../state/derived/terms.ts';
import { parseStorage } from '../../state/link/bounds.ts';
import { toSeries } from '../../state/view/moves.ts';
import { goTo } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { Chart } from '../../ui/chart/chart.tsx';
import { Term, Working } from '../../ui/explain.tsx';
import { Segmented } from '../../ui/fields/choices.tsx';
import { Field } from '../../ui/fields/field.tsx';
import { Cluster } from '../../ui/layout.tsx';
import { Table } from '../../ui/tables/table.tsx';
import { Badge, Hint, Toned } from '../../ui/text.tsx';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';
import { curveChart } from './curve-chart.ts';

const curveTable = (points: readonly CurvePoint[]): OutputTable => ({
  header: [
    'contract',
    'price',
    'source',
    'price_date',
    'spread_to_next',
    'full_carry',
    'share_of_full_carry',
  ],
  rows: points.map(({ contract, price, source, date, next }) => [
    contract.id,
    price,
    source,
    date,
    next?.spread,
    next?.carry?.amount.toDecimalPlaces(4),
    next?.carry && Number(next.carry.share.toFixed(4)),
  ]),
});

/** Says which way the spreads are taken, and the storage rates that their shares rest on. */
function curveNote(points: readonly CurvePoint[], { quotation }: Commodity): string {
  const storages = points.flatMap(({ next }) => next?.carry?.storage ?? []);
  const rates = storages.map(({ value }) => value.toNumber());
  const span = [...new Set([Math.min(...rates), Math.max(...rates)])].join(' to ');
  return [
    'A spread is its month minus the next.',
    rates.length > 0 && `Full carry has storage at ${span} ${quotation.unit} a day.`,
    storages.some(({ unconfirmed }) => unconfirmed) && '≈ marks a rate that is unconfirmed.',
  ]
    .filter(Boolean)
    .join(' ');
}

export function CurveCard() {
  const series = useSeries();
  const snapshot = useSnapshot();
  const [chosen, choose] = useState<CommodityId>();
  const commodity = chosen ? COMMODITIES[chosen] : series.product.first;
  const storage = useOwnStorage()[commodity.id];
  const write = useWriters(PRODUCTS[commodity.id]);
  const points = useMemo(() => forwardCurve(snapshot, commodity), [snapshot, commodity]);
  const chart = useMemo(
    () => curveChart(points, commodity, write, monthOf(snapshot.date)),
    [points, commodity, write, snapshot.date],
  );
  const isSample = points.every(({ source }) => source === 'sample');
  const isOld = ({ date }: CurvePoint) => date !== snapshot.date;
  const sourceOf = (point: CurvePoint) => writeSource(point, snapshot.date);
  // A source that every month shares is given once, in the card's head.
  const shared = new Set(points.map(sourceOf)).size === 1 ? points[0] : undefined;
  const nearest = points[0]?.next?.series;
  const exchangeRate = nearest ? storageRateFor(nearest) : storageRateOn(commodity, snapshot.date);
  const target = {
    ...tableExport(`curve-${commodity.id}-${snapshot.date}`, {
      trade_date: snapshot.date,
      prices: isSample ? 'sample' : 'own',
    }),
    caption: `${commodity.name} futures on ${formatDate(snapshot.date)}${isSample ? ', sample prices' : ''}.`,
  };

  const carry = ({ next }: CurvePoint) =>
    next?.carry && (
      <Working name="Full carry" steps={carryWorking(next.carry, commodity.quotation)}>
        {carryWords(next.carry)}
      </Working>
    );
  const spread = ({ next }: CurvePoint) =>
    next &&
    (next.series.expiry < snapshot.date ? (
      write.level(next.spread, { signed: true })
    ) : (
      <Button
        look="link"
        title={`Open ${next.series.id} in the chain`}
        onClick={() => goTo({ screen: 'chain', ...toSeries(next.series) })}
      >
        {write.level(next.spread, { signed: true })}
      </Button>
    ));

  return (
    <Card
      title="Forward curve"
      subtitle={`${commodity.name}, ${formatDay(snapshot.date)}`}
      actions={
        <>
          {shared && (
            <Badge tone={isSample || isOld(shared) ? 'accent' : 'muted'}>
              {isSample ? 'Sample prices' : sourceOf(shared)}
            </Badge>
          )}
          <ExportMenu what="the curve’s table" target={target} table={() => curveTable(points)} />
        </>
      }
    >
      <Cluster fields apart className="screen-only">
        <Segmented
          label="Commodity"
          value={commodity.id}
          options={ALL_COMMODITIES.map(({ id, name }) => [id, name])}
          onChange={choose}
        />
        <Field
          key={commodity.id}
          label="Storage a day"
          caption="Your own storage a day"
          placeholder={exchangeRate.value.toString()}
          unit={commodity.quotation.unit}
          value={storage?.toString() ?? ''}
          parse={parseStorage}
          onCommit={(value) => setStorageRate(commodity, value)}
          onClear={() => setStorageRate(commodity)}
        />
      </Cluster>
      <Chart title="Curve" {...chart} target={target} height={12} />
      <Table
        label={`${commodity.name} curve`}
        rows={points}
        columns={[
          { title: 'Month', cell: ({ contract }) => formatMonth(contract.month) },
          { title: 'Contract', optional: true, cell: ({ contract }) => contract.id },
          !shared && {
            title: 'Source',
            cell: (point) => (
              <Toned tone={isOld(point) ? 'accent' : 'muted'}>{sourceOf(point)}</Toned>
            ),
          },
          { title: 'Price', numeric: true, cell: ({ price }) => write.future(price) },
          { title: 'Spread to next', numeric: true, cell: spread },
          {
            title: '% of full carry',
            heading: <Term of={GLOSSARY.fullCarry}>% of full carry</Term>,
            numeric: true,
            cell: carry,
          },
        ]}
      />
      {points.length > 1 && <Hint>{curveNote(points, commodity)}</Hint>}
    </Card>
  );
}
