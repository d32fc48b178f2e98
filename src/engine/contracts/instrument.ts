import type { IsoMonth } from '../calendar/iso-month.ts';
import { memoizeWeakly } from '../collections.ts';
import type { Decimal } from '../decimal.ts';
import { MINIS_PER_CONTRACT } from './commodities.ts';
import { type Contract, monthSymbol } from './contract.ts';
import type { OptionTerms } from './option.ts';
import { type Product, PRODUCTS } from './products.ts';
import type { Quotation } from './quotation.ts';
import type { Series } from './series.ts';

export interface Futures {
  readonly kind: 'futures';
  readonly contract: Contract;
  readonly mini: boolean;
}

/** Long the first leg and short the second. */
export interface FuturesSpread {
  readonly kind: 'futures-spread';
  readonly series: Series;
}

/** An option on one futures contract. An option for a month with no future is on the next one. */
export interface StandardOption extends OptionTerms {
  readonly kind: 'standard-option';
  readonly month: IsoMonth;
  readonly contract: Contract;
}

export interface SpreadOption extends OptionTerms {
  readonly kind: 'spread-option';
  readonly series: Series;
}

export type AnyOption = StandardOption | SpreadOption;

/** Anything that has a price or can be held. */
export type Instrument = Futures | FuturesSpread | StandardOption | SpreadOption;

export const futuresOf = (contract: Contract): Futures => ({
  kind: 'futures',
  contract,
  mini: false,
});

export const isOption = (instrument: Instrument): instrument is AnyOption => 'right' in instrument;

/** `ZCH27`, `XCH27`, `OZCJ27` or `ZCH27-ZCK27`. */
export function symbolOf(instrument: Instrument): string {
  if ('series' in instrument) return instrument.series.id;
  const { id, commodity, month } = instrument.contract;
  if (instrument.kind === 'standard-option')
    return `O${commodity.root}${monthSymbol(instrument.month)}`;
  return instrument.mini && commodity.miniRoot ? commodity.miniRoot + monthSymbol(month) : id;
}

/** The symbol, with an option's right and strike: `ZCH27-ZCK27 put -8`. */
export const keyOf = (instrument: Instrument): string =>
  isOption(instrument)
    ? `${symbolOf(instrument)} ${instrument.right} ${instrument.strike.toString()}`
    : symbolOf(instrument);

/** As `keyOf`, but remembered, since many rows share one instrument object. */
export const keyOfShared = memoizeWeakly(keyOf);

export const contractsOf = (instrument: Instrument): readonly [Contract, ...Contract[]] =>
  'series' in instrument
    ? [instrument.series.first, instrument.series.second]
    : [instrument.contract];

export const quotationOf = (instrument: Instrument): Quotation =>
  'series' in instrument
    ? instrument.series.product.quotation
    : instrument.contract.commodity.quotation;

/** The dollars that one lot gains when its price rises by one unit. */
export function dollarsPerUnitOf(instrument: Instrument): Decimal {
  if ('series' in instrument) return instrument.series.product.dollarsPerUnit;
  const { dollarsPerUnit } = instrument.contract.commodity;
  return 'mini' in instrument && instrument.mini
    ? dollarsPerUnit.div(MINIS_PER_CONTRACT)
    : dollarsPerUnit;
}

/** The product that gives an option its premium tick. A standard option uses its commodity's spread option. */
export const premiumProductOf = (option: AnyOption): Product =>
  option.kind === 'spread-option' ? option.series.product : PRODUCTS[option.contract.commodity.id];
