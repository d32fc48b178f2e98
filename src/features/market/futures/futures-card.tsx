import { Fragment } from 'react';
import { commoditiesOf } from '../../../engine/contracts/products.ts';
import { type CurvePoint, forwardCurve } from '../../../engine/valuation/forward-curve.ts';
import type { OutputTable } from '../../../files/output/output-table.ts';
import { tableExport } from '../../../state/derived/exports.ts';
import { useSeries, useSnapshot } from '../../../state/derived/snapshot.ts';
import { editView, useView } from '../../../state/view/view-store.ts';
import { Card } from '../../../ui/card.tsx';
import { Segmented } from '../../../ui/fields/choices.tsx';
import { ExportMenu } from '../../../ui/transfer/export-menu.tsx';
import { CurveView, OverlayChoices } from './curve-view.tsx';
import { PriceGrid } from './price-grid.tsx';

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

/** The futures behind the product's pairs, as prices to type or as a curve. */
export function FuturesCard() {
  const snapshot = useSnapshot();
  const { product } = useSeries();
  const showsCurve = useView(({ curveDays }) => curveDays.length > 0);
  const commodities = commoditiesOf(product);
  const { date } = snapshot;

  return (
    <Card
      title="Futures"
      subtitle={product.first.quotation.unit}
      actions={
        <>
          <Segmented
            label="Futures as"
            value={showsCurve ? 'curve' : 'prices'}
            options={[
              ['prices', 'Prices'],
              ['curve', 'Curve'],
            ]}
            onChange={(view) => editView({ curveDays: view === 'curve' ? ['today'] : [] })}
          />
          <ExportMenu
            what="the futures"
            target={tableExport(`futures-${product.id}-${date}`, { trade_date: date })}
            table={() => curveTable(commodities.flatMap((each) => forwardCurve(snapshot, each)))}
          />
        </>
      }
    >
      {showsCurve && <OverlayChoices />}
      {commodities.map((commodity) =>
        showsCurve ? (
          <CurveView key={commodity.id} commodity={commodity} />
        ) : (
          <Fragment key={commodity.id}>
            {commodities.length > 1 && <h3>{commodity.name}</h3>}
            <PriceGrid commodity={commodity} />
          </Fragment>
        ),
      )}
    </Card>
  );
}
