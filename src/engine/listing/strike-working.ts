import { formatDate, formatDay } from '../calendar/date-names.ts';
import type { IsoDate } from '../calendar/iso-date.ts';
import { ruleOf, type Product } from '../contracts/products.ts';
import { formatPrice, type Notation } from '../notation/prices.ts';
import type { Step } from '../notation/step.ts';
import { STRIKE_RULE_CHANGE } from './ladder.ts';
import type { ListedStrike } from './listed-strikes.ts';

interface Listing {
  readonly product: Product;
  /** The series' first day of trading, if the schedule lists it. */
  readonly firstDay?: IsoDate;
  /** Every strike that the replay of the listing rule gave. */
  readonly strikes: readonly ListedStrike[];
}

/**
 * When and why a strike was listed. If the prices start after the series did, an earlier price may have
 * listed the strike long before, so no opening day is claimed for it.
 */
export function strikeWorking(
  listed: ListedStrike,
  { product, firstDay, strikes }: Listing,
  notation: Notation,
): Step[] {
  const isFromTheStart = strikes.some(
    ({ priceDate }) => firstDay !== undefined && priceDate < firstDay,
  );
  const causes = {
    opening: isFromTheStart
      ? 'The series opened with the strike nearest this settlement, and ten on each side'
      : 'It is within ten strikes of this price, which is the earliest that you have',
    added: 'The rule keeps ten strikes listed beyond this price',
    inherited: `${listed.from ?? ''} added it after this price, and series that are listed together share new strikes`,
  };
  const unknownDay = firstDay
    ? `Your prices do not go back to ${formatDate(firstDay)}, when the series was first listed`
    : 'This pair is not on the listing schedule';
  const opening = isFromTheStart
    ? { what: 'Its first day of trading', sum: formatDay(listed.since) }
    : { what: `Its first day of trading. ${unknownDay}`, sum: 'Not known' };
  const doubt = { what: STRIKE_RULE_CHANGE.doubt, sum: 'Unconfirmed' };
  return [
    {
      what: causes[listed.reason],
      sum: `${formatPrice(listed.price, product.quotation, notation)} on ${formatDate(listed.priceDate)}`,
      rule: ruleOf(product, '01.E'),
    },
    opening,
    ...(listed.since >= STRIKE_RULE_CHANGE.from ? [doubt] : []),
  ];
}
