import { byText } from '../../engine/collections.ts';
import { type Instrument, isOption, symbolOf } from '../../engine/contracts/instrument.ts';
import { datesOf, type Market } from '../../engine/market/market.ts';
import type { OutputCell, OutputTable } from '../output/output-table.ts';

export const instrumentCells = (instrument: Instrument): OutputCell[] =>
  isOption(instrument)
    ? [symbolOf(instrument), instrument.right, instrument.strike]
    : [symbolOf(instrument), undefined, undefined];

const HEADER = 'date instrument right strike settle high low delta volume open_interest'.split(' ');

/** Our own layout. Reading it back changes nothing. */
export const marketTable = (market: Market): OutputTable => ({
  header: HEADER,
  rows: [...market.histories]
    .sort(([a], [b]) => byText(a, b))
    .flatMap(([, history]) =>
      datesOf(history).map((date) => {
        const { settle, high, low, delta, volume, openInterest } = history.days.get(date) ?? {};
        return [
          date,
          ...instrumentCells(history.instrument),
          settle,
          high,
          low,
          delta,
          volume,
          openInterest,
        ];
      }),
    ),
});
