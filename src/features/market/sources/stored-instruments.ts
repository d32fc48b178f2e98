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
