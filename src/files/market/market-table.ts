import { byText } from '../../engine/collections.ts';
import { type Instrument, isOption, symbolOf } from '../../engine/contracts/instrument.ts';
import { isCabinet } from '../../engine/contracts/premium.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { datesOf, type Market, type Settlement } from '../../engine/market/market.ts';
import type { OutputCell, OutputTable } from '../output/output-table.ts';

export const instrumentCells = (instrument: Instrument): OutputCell[] =>
  isOption(instrument)
    ? [symbolOf(instrument), instrument.right, instrument.strike]
    : [symbolOf(instrument), undefined, undefined];

const HEADER = 'date instrument right strike settle high low delta volume open_interest'.split(' ');

/** The price of an option that has only a bid and an offer. */
export const middleOf = ({ bid, ask }: { bid: Decimal; ask: Decimal }): Decimal =>
  bid.plus(ask).div(2);

/**
 * A price that is only the middle of a bid and an offer is not written as a settlement. Reading the
 * file works it out again.
 */
function figureCells(settlement: Settlement): OutputCell[] {
  const { settle, high, low, delta, volume, openInterest, bid, ask } = settlement;
  const isMiddle = bid && ask && settle && !isCabinet(settle) && settle.eq(middleOf({ bid, ask }));
  return [isMiddle ? undefined : settle, high, low, delta, volume, openInterest, bid, ask];
}

/** Our own layout, with `bid` and `ask` where there are any. Reading it back changes nothing. */
export function marketTable(market: Market): OutputTable {
  const rows = [...market.histories]
    .sort(([a], [b]) => byText(a, b))
    .flatMap(([, history]) =>
      datesOf(history).map((date) => [
        date,
        ...instrumentCells(history.instrument),
        ...figureCells(history.days.get(date) ?? {}),
      ]),
    );
  return rows.some((row) => row[HEADER.length] !== undefined)
    ? { header: [...HEADER, 'bid', 'ask'], rows }
    : { header: HEADER, rows: rows.map((row) => row.slice(0, HEADER.length)) };
}
