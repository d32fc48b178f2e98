// A lesson's example opens on the other screens either wholly on made-up prices or wholly on real
// ones. Its link also gives the fee and the rates, so that the reader's own settings change no figure.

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

export type Example = Partial<View> & Pick<View, 'date' | 'series'>;

export const onMadeUpPrices = (series: Series, prices: Pair<Decimal>): Example => ({
  date: LESSON_DATE,
  series,
  prices: asSample(series, prices),
  fee: ZERO,
});

export function onMarchMay(spread = USUAL_SPREAD): Example {
  const { rate, storageOf } = marchMaySnapshot(spread);
  const storage = storageOf(MARCH_MAY).value;
  return { ...onMadeUpPrices(MARCH_MAY, marchMayAt(spread)), rate, storage };
}

/** July–December corn on one of the lesson's days. The other days come too, for the history chart. */
export function in2011(date = OPENING_DAY.date): Example {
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
