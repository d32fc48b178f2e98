import { futuresDates } from '../calendar/futures-dates.ts';
import type { IsoDate } from '../calendar/iso-date.ts';
import { monthsBetween } from '../calendar/iso-month.ts';
import { byText } from '../collections.ts';
import { type Contract, seasonOf } from '../contracts/contract.ts';
import { COMMODITY_ASSUMPTIONS } from './assumptions.ts';

const cropOf = (contract: Contract): number =>
  seasonOf(contract, COMMODITY_ASSUMPTIONS[contract.commodity.id].newCropMonth);

export const monthsApart = (a: Contract, b: Contract): number =>
  Math.abs(monthsBetween(a.month, b.month));

/**
 * Chooses the priced month that an unpriced one should move with. It avoids a month in delivery,
 * which can be squeezed, and then a month of another crop, which has different weather. Of the rest
 * it takes the nearest and, of two equally near, the earlier.
 */
export function guideAmong<Month extends { readonly contract: Contract }>(
  candidates: readonly Month[],
  contract: Contract,
  date: IsoDate,
): Month | undefined {
  const inDelivery = ({ month }: Contract) => Number(futuresDates(month).firstDelivery <= date);
  const ofOtherCrop = (other: Contract) => Number(cropOf(other) !== cropOf(contract));
  return candidates.toSorted(
    ({ contract: a }, { contract: b }) =>
      inDelivery(a) - inDelivery(b) ||
      ofOtherCrop(a) - ofOtherCrop(b) ||
      monthsApart(a, contract) - monthsApart(b, contract) ||
      byText(a.month, b.month),
  )[0];
}
