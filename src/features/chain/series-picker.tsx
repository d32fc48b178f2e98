import { Stack } from '../../ui/layout.tsx';
import { ProductTabs } from './product-tabs.tsx';
import { SeriesCards } from './series-cards.tsx';

export const SeriesPicker = () => (
  <Stack tight className="screen-only">
    <ProductTabs />
    <SeriesCards />
  </Stack>
);
