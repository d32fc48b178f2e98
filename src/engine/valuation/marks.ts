import { type AnyOption, dollarsPerUnitOf, type Instrument } from '../contracts/instrument.ts';
import { lastTradingDay } from '../contracts/last-days.ts';
import { intrinsicValue } from '../contracts/option.ts';
import { type Price, priceInUnits } from '../contracts/premium.ts';
import { Decimal } from '../decimal.ts';
import { BY_MODEL, combined, type Provenance, provenanceOf } from '../market/provenance.ts';
import { optionPricing } from './option-pricing.ts';
import type { Snapshot } from './snapshot.ts';

/** What one lot of an instrument is worth. */
export interface Mark {
  readonly price: Price;
  /** How it was found: from futures prices alone, or as an option's quote, model or expiry value. */
  readonly method: 'futures' | 'quote' | 'model' | 'expiry';
  readonly provenance: Provenance;
}

/**
 * This many decimals keep the largest position right to the cent, and drop the formula's rounding
 * noise.
 */
const SCENARIO_DECIMALS = 10;

function tradeDateMark(snapshot: Snapshot, option: AnyOption): Mark {
  const pricing = optionPricing(snapshot, option);
  const price = pricing.tradeDateMark();
  const { settle, source = 'imported' } = pricing.quote() ?? {};
  return settle
    ? { price, method: 'quote', provenance: provenanceOf({ source, date: snapshot.date }) }
    : { price, method: 'model', provenance: combined([pricing.provenance, BY_MODEL]) };
}

function scenarioMark(snapshot: Snapshot, option: AnyOption): Mark {
  const pricing = optionPricing(snapshot, option);
  const before = pricing.tradeDateMark();
  const after = pricing.priceFromMark();
  // A mark that has not moved is kept as it is, so that a cabinet stays a cabinet.
  const move = after - priceInUnits(before, dollarsPerUnitOf(option));
  const hasMoved = Math.abs(move) >= 10 ** -SCENARIO_DECIMALS;
  return {
    price: hasMoved ? new Decimal(after).toDecimalPlaces(SCENARIO_DECIMALS) : before,
    method: 'model',
    provenance: combined([pricing.provenance, BY_MODEL]),
  };
}

/**
 * On the trade date an option is marked at its quote, else at its premium on the tick. In a scenario
 * it is worth that mark plus the change in its formula's value. From its expiry on, it is worth its
 * intrinsic value.
 */
export function markOf(snapshot: Snapshot, instrument: Instrument): Mark {
  if (instrument.kind === 'futures') {
    const future = snapshot.priceOf(instrument.contract);
    return { price: future.price, method: 'futures', provenance: provenanceOf(future) };
  }
  if (instrument.kind === 'futures-spread') {
    const { underlying, provenance } = snapshot.pricingOf(instrument.series);
    return { price: underlying, method: 'futures', provenance };
  }
  if (snapshot.date >= lastTradingDay(instrument)) {
    const { underlying, provenance } = optionPricing(snapshot, instrument);
    return { price: intrinsicValue(instrument, underlying), method: 'expiry', provenance };
  }
  return snapshot.base ? scenarioMark(snapshot, instrument) : tradeDateMark(snapshot, instrument);
}
