import { formatDate } from '../../../engine/calendar/date-names.ts';
import { byText } from '../../../engine/collections.ts';
import { COMMODITY_IDS } from '../../../engine/contracts/commodities.ts';
import { contractsOf, isOption, type Instrument } from '../../../engine/contracts/instrument.ts';
import { type Extent, extentsOf, type PackedMarket } from '../../../state/prices/packed-market.ts';

export interface StoredInstrument extends Extent {
  /** Futures first, each by its commodity and month. */
  readonly order: string;
}

/** Added to a strike, so that negative ones sort as text too. */
const STRIKE_OFFSET = 2e6;

function orderOf(instrument: Instrument): string {
  const contracts = contractsOf(instrument);
  const option = isOption(instrument)
    ? [instrument.strike.plus(STRIKE_OFFSET).toFixed(4), instrument.right]
    : [];
  return [
    instrument.kind,
    COMMODITY_IDS.indexOf(contracts[0].commodity.id),
    ...contracts.map(({ month }) => month),
    ...option,
  ].join(' ');
}

export const storedInstruments = (prices: PackedMarket): StoredInstrument[] =>
  extentsOf(prices)
    .map((extent) => ({ ...extent, order: orderOf(extent.instrument) }))
    .sort((a, b) => byText(a.order, b.order));

/** The first and the last day that have a price, in words. If they are one day, it is given once. */
export function firstAndLastDay(instruments: readonly StoredInstrument[]): string[] {
  const dates = instruments.flatMap(({ from, to }) => [from, to]).sort();
  return [...new Set([dates[0], dates.at(-1)])].flatMap((date) => (date ? formatDate(date) : []));
}
