import { formatDate } from '../../engine/calendar/date-names.ts';
import type { Product } from '../../engine/contracts/products.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { chooseDate } from '../../state/view/moves.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { ProductTabs } from './product-tabs.tsx';

export function NotLaunched({ product }: { product: Product }) {
  const { date } = useAsOf();
  return (
    <>
      <ProductTabs />
      <Notice
        actions={<Button onClick={() => chooseDate(product.launch)}>Go to its first day</Button>}
      >
        The {product.name} option was launched on {formatDate(product.launch)}, so it has no series
        on {formatDate(date)}.
      </Notice>
    </>
  );
}
