import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import type { Contract } from '../../engine/contracts/contract.ts';
import { futuresOf } from '../../engine/contracts/instrument.ts';
import { LEGS, type Series } from '../../engine/contracts/series.ts';
import type { Decimal } from '../../engine/decimal.ts';
import type { MarketRow } from '../../engine/market/market.ts';
import {
  legSetBySpread,
  typedSpreadRow,
  typedSpreadsOf,
} from '../../engine/market/typed-spread.ts';
import { andThen, mapResult, type Result } from '../../engine/result.ts';
import { instrumentOf } from '../../engine/strategy/priced-draft.ts';
import type { SeriesPricing } from '../../engine/valuation/series-pricing.ts';
import { snapshotOf } from '../../engine/valuation/snapshot.ts';
import type { ReadPrice } from '../../files/cells/price.ts';
import { parseUnderlying } from '../link/leg-inputs.ts';
import {
  daysInView,
  type LinkPrices,
  NO_LINK_PRICES,
  withLinkPrices,
} from '../link/link-prices.ts';
import type { View } from '../link/view.ts';
import { currentFutures } from '../prices/saved-market.ts';
import { removeTyped, saveTyped } from '../prices/typed-prices.ts';
import { announce, remember } from '../toasts.ts';
import { currentView, editView } from './view-store.ts';

/** A link's prices on another trade date. They stay with their own days, so stepping back finds them. */
export function pricesOn(date: IsoDate): LinkPrices {
  const view = currentView();
  if (date === view.date) return { prices: view.prices, otherDays: view.otherDays };
  const days = daysInView(view);
  return {
    prices: new Map(
      days
        .filter((day) => day.date === date)
        .map(({ contract, price }) => [contract, { price, date, source: 'linked' }]),
    ),
    otherDays: days.filter((day) => day.date !== date),
  };
}

/**
 * Changes the link's prices. It returns a function that restores them, unless the trade date has
 * changed by then.
 */
function editLinkPrices(change: Partial<LinkPrices>): () => void {
  const { prices, otherDays, date } = currentView();
  editView(change);
  return () => currentView().date === date && editView({ prices, otherDays });
}

/**
 * The link's prices that remain when the user types this contract's price. The link's samples and
 * estimates of that commodity are dropped too, since they now follow the typed price.
 */
const linkPricesBeside = (contract: Contract): View['prices'] =>
  new Map(
    [...currentView().prices].filter(
      ([other, { source }]) =>
        other !== contract && (source === 'linked' || other.commodity !== contract.commodity),
    ),
  );

/** Puts a typed entry into use. One undo reverses this and calls `undoSaving`. */
function showTyped(name: string, prices: View['prices'], undoSaving: () => void): void {
  const putLinkBack = editLinkPrices({ prices });
  editView({ whatIf: { ...currentView().whatIf, underlying: undefined } });
  remember(`Typed ${name}.`, () => {
    undoSaving();
    putLinkBack();
  });
}

/** Saves a contract's price for the trade date, where every tab then finds it. */
export function typePrice(contract: Contract, price: Decimal): void {
  const { date } = currentView();
  const row = { date, instrument: futuresOf(contract), settlement: { settle: price } };
  showTyped(contract.id, linkPricesBeside(contract), saveTyped([row]));
}

const UNLIKELY_RISE = 5;

/** Saves what was typed in a price's field, and says so if it may not be what the user meant. */
export function typeReadPrice(
  contract: Contract,
  { value, fromDollars }: ReadPrice,
  last: Decimal,
): void {
  typePrice(contract, value);
  if (fromDollars) announce(`That was read as dollars, so the price is ${value.toString()}¢.`);
  else if (value.gt(last.times(UNLIKELY_RISE)))
    announce(
      `${value.toString()} is far above the last price. Is a point or an apostrophe missing?`,
    );
}

/** A spread or a ratio that is ready to be saved. */
export interface TypedSpread {
  readonly series: Series;
  readonly row: MarketRow;
}

/** Reads what was typed as any series' spread or ratio on the trade date. */
export function parseTypedSpread(text: string, series: Series): Result<TypedSpread> {
  const view = currentView();
  const market = withLinkPrices(currentFutures(), view);
  const { priceOf } = snapshotOf({ market, date: view.date });
  const legs = { first: priceOf(series.first), second: priceOf(series.second) };
  return andThen(parseUnderlying(text, series.product), (level) =>
    mapResult(typedSpreadRow(series, level, legs, view.date), (row) => ({ series, row })),
  );
}

/** Saves a spread or a ratio, in place of any other typed that day which sets the same leg. */
export function typeSpread({ series, row }: TypedSpread): void {
  const { date, instrument } = row;
  const contract =
    instrument.kind === 'futures' ? instrument.contract : series[legSetBySpread(series)];
  const replaced = typedSpreadsOf(currentFutures(), contract)
    .filter((spread) => spread.date === date && spread.leg === legSetBySpread(spread.series))
    .map((spread) => ({ date, instrument: instrumentOf(spread.series) }));
  const putReplacedBack = removeTyped(replaced);
  const undoSaving = saveTyped([row]);
  // For Wheat-Corn and the ratio, the link's sample or estimate of corn is dropped as well.
  const prices = [...linkPricesBeside(contract)].filter(
    ([other, { source }]) => source === 'linked' || other !== series.second,
  );
  showTyped(series.id, new Map(prices), () => {
    undoSaving();
    putReplacedBack();
  });
}

/** Drops the link's prices, so that the saved ones are used. */
export const dropLinkPrices = (): void =>
  announce('The link’s prices are no longer in use.', editLinkPrices(NO_LINK_PRICES));

/**
 * Removes the typed prices of a series' legs, so that another source's prices or the sample's are
 * used.
 */
export function clearTypedLegs({ series, legs }: SeriesPricing): void {
  const days = LEGS.map((leg) => {
    const { date, typedSpread } = legs[leg];
    return typedSpread
      ? { instrument: instrumentOf(typedSpread.series), date: typedSpread.date }
      : { instrument: futuresOf(series[leg]), date };
  });
  announce('Cleared the typed prices.', removeTyped(days));
}
