import { useView } from '../../state/view/view-store.ts';
import { Stack } from '../../ui/layout.tsx';
import { PresentedTitle } from './presented-title.tsx';
import { ProductTabs } from './product-tabs.tsx';
import { SeriesCards } from './series-cards.tsx';

export function SeriesPicker({ calendarOnly }: { calendarOnly?: boolean }) {
  const presenting = useView((view) => view.presenting);
  if (presenting) return <PresentedTitle calendarOnly={calendarOnly} />;
  return (
    <Stack tight className="screen-only">
      <ProductTabs calendarOnly={calendarOnly} />
      <SeriesCards />
    </Stack>
  );
}
