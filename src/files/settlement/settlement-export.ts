import { dollarsPerUnitOf, type Instrument, keyOf } from '../../engine/contracts/instrument.ts';
import type { Position } from '../../engine/contracts/position.ts';
import { isCabinet, type Price, priceInUnits } from '../../engine/contracts/premium.ts';
import type { Close } from '../../engine/settlement/closes.ts';
import type { OptionOutcome } from '../../engine/settlement/exercise.ts';
import type { ExpiryDay } from '../../engine/settlement/expiry-day.ts';
import type { NamedCloses, PriceGrid } from '../../engine/settlement/other-prices.ts';
import type { ToSettle } from '../../engine/settlement/settling.ts';
import type { PricedLeg } from '../../engine/strategy/priced-draft.ts';
import { type Cell, text } from '../output/sheet.ts';

/** All that the Settle screen shows, as the workbook takes it. */
export interface SettlementExport extends ToSettle {
  readonly day: ExpiryDay;
  /** Names what is settled, such as “Long 2 ZCH27-ZCK27 call -8 at 1.25”. */
  readonly description: string;
  /** What the reader must know before relying on the figures, such as that prices are samples. */
  readonly cautions: readonly string[];
  /** The lots that the user has instructed for an option, should it end with this moneyness. */
  readonly instructedLots: (
    option: Pick<OptionOutcome, 'position' | 'moneyness'>,
  ) => number | undefined;
  readonly sourceOf: (close: Close) => string;
  /** There is none where only standard options expire. */
  readonly grid?: PriceGrid;
  readonly scenarios: readonly NamedCloses[];
}

/** What a cell shows in place of a figure. The summary counts these texts. */
export const NEEDS_PRICE = 'Needs a price';
export const NOT_GIVEN = 'Not given';
export const LEFT_OUT = 'Left out';

export const IN_UNIT = 'In the row’s unit';
export const MODEL_SOURCE = 'Spreadboard’s model (a constant)';

const PRICE_SOURCES: Record<PricedLeg['from'], string> = {
  entered: 'Entered',
  quote: 'The trade date’s quote',
  futures: 'The trade date’s futures prices',
  model: MODEL_SOURCE,
};

/** A cabinet price is given in the instrument's unit too, so that one formula serves every row. */
export const inUnits = (price: Price, instrument: Instrument) =>
  isCabinet(price) ? priceInUnits(price, dollarsPerUnitOf(instrument)) : price;

/** The price at which a position was traded, and where that price is from. */
export function tradedPriceCells(
  { instrument, price }: Position,
  from: PricedLeg['from'] = 'entered',
): { price: Cell; priceSource: Cell } {
  if (!price) return { price: { style: 'input' }, priceSource: text(undefined) };
  const cabinet = isCabinet(price) ? `; cabinet, $${price.cabinetDollars} a lot` : '';
  return {
    price: { value: inUnits(price, instrument), style: from === 'model' ? 'model' : 'input' },
    priceSource: text(PRICE_SOURCES[from] + cabinet),
  };
}

/** The cells that say whose position it is, and how large. */
export const positionCells = ({ instrument, account, quantity }: Position) => ({
  instrument: text(keyOf(instrument)),
  account: text(account),
  quantity: { value: quantity },
  perUnit: { value: dollarsPerUnitOf(instrument) },
});
