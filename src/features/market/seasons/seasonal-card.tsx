import { isRatio } from '../../../engine/contracts/products.ts';
import { seriesTitle } from '../../../engine/contracts/series.ts';
import { usePricing } from '../../../state/derived/snapshot.ts';
import { editView, goTo, useView } from '../../../state/view/view-store.ts';
import { Button } from '../../../ui/button.tsx';
import { Card } from '../../../ui/card.tsx';
import { Segmented } from '../../../ui/fields/choices.tsx';
import styles from '../market.module.css';
import { SeasonalChart } from './seasonal-chart.tsx';
import { YearsMenu } from './years-menu.tsx';

export function SeasonalCard() {
  const { series, carry } = usePricing();
  const isInCarry = useView(({ historyChart }) => historyChart === 'carry');
  const { product } = series;
  return (
    <Card
      label="Seasonal chart"
      title={seriesTitle(series)}
      subtitle={!carry && !isRatio(product) && product.quotation.unit}
      className={styles.seasonal}
      actions={
        <>
          {carry && (
            <Segmented
              label="Measure"
              value={isInCarry ? 'carry' : 'years'}
              options={[
                ['years', product.quotation.unit],
                ['carry', '% of full carry'],
              ]}
              onChange={(historyChart) => editView({ historyChart })}
            />
          )}
          <YearsMenu />
          <Button className="screen-only" onClick={() => goTo({ screen: 'chain' })}>
            Open the chain
          </Button>
        </>
      }
    >
      <SeasonalChart />
    </Card>
  );
}
