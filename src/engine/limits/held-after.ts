import type { IsoDate } from '../calendar/iso-date.ts';
import {
  contractsOf,
  futuresOf,
  isOption,
  lastTradingDay,
  type SpreadOption,
  type StandardOption,
} from '../contracts/instrument.ts';
import { directionOf, moneynessOf } from '../contracts/option.ts';
import { isRatio } from '../contracts/products.ts';
import { isExpired, type Line } from './check-book.ts';
import type { DeltaDesk } from './deltas.ts';

export type Ending = 'futures' | 'cash' | 'lapses';

/** How an option ends if prices stay where they are. */
export function endingOf(option: SpreadOption | StandardOption, desk: DeltaDesk): Ending {
  const onSeries = option.kind === 'spread-option';
  const level = onSeries
    ? desk.pricing(option.series).underlying
    : desk.futuresPrice(option.contract).price;
  if (moneynessOf(option, level) !== 'in') return 'lapses';
  return onSeries && isRatio(option.series.product) ? 'cash' : 'futures';
}

/** The book after the evening of a coming day, by when its options may have turned into futures. */
export const linesHeldAfter = (lines: readonly Line[], desk: DeltaDesk, date: IsoDate): Line[] =>
  lines.flatMap((line) => {
    const { instrument, quantity, accounts } = line;
    if (!isOption(instrument) || lastTradingDay(instrument) > date) return [line];
    if (isExpired(instrument, desk.sources.date) || endingOf(instrument, desk) !== 'futures')
      return [];
    const lots = quantity * directionOf(instrument.right);
    return contractsOf(instrument).map((contract, leg) => ({
      instrument: futuresOf(contract),
      quantity: leg === 0 ? lots : -lots,
      accounts,
    }));
  });
