import { Link } from 'lucide-react';
import { formatDate } from '../../engine/calendar/date-names.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { formatPrice, type Notation } from '../../engine/notation/prices.ts';
import { useNotation } from '../../state/derived/terms.ts';
import { hasLinkPrices } from '../../state/link/link-prices.ts';
import type { View } from '../../state/link/view.ts';
import { dropLinkPrices } from '../../state/view/price-edits.ts';
import { useView } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import styles from './link-prices-notice.module.css';

const MOST_NAMED = 2;

/** Such as “ZCH27 at 452'2 and ZCK27 at 460'6”. */
function describe(
  { prices, otherDays }: Pick<View, 'prices' | 'otherDays'>,
  notation: Notation,
): string {
  const named = [...prices].slice(0, MOST_NAMED).map(([{ id, commodity }, { price, source }]) => {
    const kind =
      source === 'sample' ? ' (a sample)' : source === 'estimated' ? ' (an estimate)' : '';
    return `${id} at ${formatPrice(price, commodity.quotation, notation)}${kind}`;
  });
  const more = prices.size + otherDays.length - named.length;
  const lastDay = otherDays
    .map(({ date }) => date)
    .sort()
    .at(-1);
  if (named.length === 0 && lastDay)
    return `${countOf(more, 'price')} up to ${formatDate(lastDay)}`;
  return more > 0
    ? `${named.join(', ')} and ${more.toLocaleString('en-US')} more`
    : named.join(' and ');
}

/** A link's prices override the saved ones, so every screen that uses prices says when they do. */
export function LinkPricesNotice() {
  const prices = useView((view) => view.prices);
  const otherDays = useView((view) => view.otherDays);
  const isLesson = useView(({ screen }) => screen === 'learn');
  const notation = useNotation();
  if (isLesson || !hasLinkPrices({ prices, otherDays })) return null;
  return (
    <p className={styles.notice}>
      <Link />
      <span>
        The link’s prices are in use: {describe({ prices, otherDays }, notation)}.{' '}
        <Button look="link" className="screen-only" onClick={dropLinkPrices}>
          Use my prices
        </Button>
      </span>
    </p>
  );
}
