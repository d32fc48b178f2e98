import { formatDate } from '../../engine/calendar/date-names.ts';
import { ALL_PRODUCTS, isCalendarSpread, PRODUCTS } from '../../engine/contracts/products.ts';
import { seriesTitle, seriesMonths } from '../../engine/contracts/series.ts';
import { listedSeries } from '../../engine/listing/listed-series.ts';
import { usesSample } from '../../engine/market/provenance.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { usePricing } from '../../state/derived/snapshot.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { chooseProduct, chooseSeries } from '../../state/view/moves.ts';
import { Select } from '../../ui/fields/choices.tsx';
import { Cluster } from '../../ui/layout.tsx';
import { Badge, Toned } from '../../ui/text.tsx';

/** One line in place of the product tabs, the series cards and the price bar. */
export function PresentedTitle({ calendarOnly }: { calendarOnly?: boolean }) {
  const products = calendarOnly ? ALL_PRODUCTS.filter(isCalendarSpread) : ALL_PRODUCTS;
  const asOf = useAsOf();
  const { series, underlying, provenance } = usePricing();
  const write = useWriters(series.product);
  const choices = [...new Set([...listedSeries(series.product, asOf), series])];
  return (
    <Cluster apart>
      <Cluster>
        <h2>
          {seriesTitle(series)} at {write.level(underlying)}
        </h2>
        <Toned tone="muted">
          on {formatDate(asOf.date)}, expiring {formatDate(series.expiry)}
        </Toned>
        {usesSample(provenance) && <Badge>Sample prices</Badge>}
      </Cluster>
      <Cluster className="screen-only">
        <Select
          label="Product"
          value={series.product.id}
          options={products.map(({ id, name }) => [id, name])}
          onChange={(id) => chooseProduct(PRODUCTS[id])}
        />
        <Select
          label="Series"
          value={series.id}
          options={choices.map((each) => [each.id, seriesMonths(each)])}
          onChange={(id) => chooseSeries(choices.find((each) => each.id === id) ?? series)}
        />
      </Cluster>
    </Cluster>
  );
}
