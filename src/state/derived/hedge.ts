import type { Decimal } from '../../engine/decimal.ts';
import { coveredLots } from '../../engine/hedge/held-to-roll.ts';
import { unitsPerLot, wholeLots } from '../../engine/hedge/quantity.ts';
import type { Roll } from '../../engine/hedge/roll.ts';
import { rollOptions } from '../../engine/hedge/ways.ts';
import { boardOf } from '../../engine/strategy/open-preset.ts';
import type { SeriesPricing } from '../../engine/valuation/series-pricing.ts';
import type { View } from '../link/view.ts';

/** The size of the hedge until the user enters one. For a grain, it is 100,000 bushels. */
const EXAMPLE_LOTS = 20;

export const hedgeSizeOf = ({ hedgeSize, series }: View): number =>
  hedgeSize ?? EXAMPLE_LOTS * unitsPerLot(series.product);

/** The roll that a view describes, with the usual choice for whatever it leaves out. */
export function rollOf(
  view: View,
  pricing: SeriesPricing,
  step: Decimal,
  { fee, held = [] }: Pick<Roll, 'fee' | 'held'> = {},
): Roll {
  const { rollSide: side = 'short', percentRolled = 0 } = view;
  const { lots } = wholeLots(hedgeSizeOf(view), pricing.series.product);
  const uncovered = lots - coveredLots(held, side, lots);
  return {
    pricing,
    side,
    lots,
    options: rollOptions(boardOf(pricing, step), side, view.rollOptions),
    held,
    rolledNow: Math.round((uncovered * percentRolled) / 100),
    fee,
  };
}
