// A lesson opens in the explorer either wholly on made-up prices or wholly on real ones. Its link
// also spells out the fee and the rates, so that the reader's own settings change no figure.

import type { Series } from '../../../engine/contracts/series.ts';
import type { Pair } from '../../../engine/contracts/underlying.ts';
import { type Decimal, ZERO } from '../../../engine/decimal.ts';
import {
  JULY_DECEMBER,
  OPENING_DAY,
  PRICES_2011,
  VOL_2011,
} from '../../../engine/lessons/corn-2011.ts';
import {
  asSample,
  LESSON_DATE,
  MARCH_MAY,
  marchMayAt,
  marchMaySnapshot,
  USUAL_SPREAD,
} from '../../../engine/lessons/lesson-market.ts';
import type { View } from '../../../state/link/view.ts';

export type Destination = Partial<View> & Pick<View, 'date' | 'series'>;

export const onMadeUpPrices = (series: Series, prices: Pair<Decimal>): Destination => ({
  date: LESSON_DATE,
  series,
  prices: asSample(series, prices),
  fee: ZERO,
});

export function onMarchMay(spread = USUAL_SPREAD): Destination {
  const { rate, storageOf } = marchMaySnapshot(spread);
  const storage = storageOf(MARCH_MAY).value;
  return { ...onMadeUpPrices(MARCH_MAY, marchMayAt(spread)), rate, storage };
}

/** July–December corn on one of the quoted days, with all the others to step to or to chart. */
export function in2011(date = OPENING_DAY.date): Destination {
  return {
    date,
    series: JULY_DECEMBER,
    prices: new Map(
      PRICES_2011.filter((day) => day.date === date).map(({ contract, price }) => [
        contract,
        { price, date, source: 'linked' },
      ]),
    ),
    otherDays: PRICES_2011.filter((day) => day.date !== date),
    model: date === OPENING_DAY.date ? { vol: VOL_2011 } : {},
    rate: 0,
    fee: ZERO,
  };
}
