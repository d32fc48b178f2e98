// Turns settled days into rows of our own, with the checks that every price gets.

import { formatDate } from '../../engine/calendar/date-names.ts';
import { groupBy } from '../../engine/collections.ts';
import { nameInSentence } from '../../engine/contracts/commodities.ts';
import { futuresOf } from '../../engine/contracts/instrument.ts';
import type { Price } from '../../engine/contracts/premium.ts';
import type { Product } from '../../engine/contracts/products.ts';
import { underlyingOf } from '../../engine/contracts/underlying.ts';
import { Decimal, unsignedZero } from '../../engine/decimal.ts';
import type { MarketRow } from '../../engine/market/market.ts';
import {
  checkFuturesPrice,
  checkLikelyPrice,
  checkPremium,
  checkStrike,
} from '../../engine/market/price-checks.ts';
import { andThen, fail, mapResult, ok, type Result } from '../../engine/result.ts';
import { checkLikelyPremium } from '../../files/rows/unlikely.ts';
import { contractOfDay, type SettledDay } from '../../files/vendors/databento-statistics.ts';
import type { Definition } from './definitions.ts';
import { legKey } from './job.ts';
import { type Evidence, finestStep, proveStrikeScale } from './strike-scale.ts';

export interface SettledRow extends MarketRow {
  readonly isFinal: boolean;
}

export interface DefinedDay {
  readonly day: SettledDay;
  readonly definition: Definition;
}

function rowOf(
  { date, symbol, volume, openInterest, isFinal }: SettledDay,
  checked: Result<{ instrument: MarketRow['instrument']; settle: Price }>,
): Result<SettledRow> {
  if (!checked.ok) return fail(`${symbol} on ${formatDate(date)}: ${checked.error}`);
  const { instrument, settle } = checked.value;
  return ok({ date, instrument, settlement: { settle, volume, openInterest }, isFinal });
}

/** That Databento's prices are in the exchange's own unit is inferred, so their level is checked. */
export const futuresRow = (day: SettledDay): Result<SettledRow> =>
  rowOf(
    day,
    andThen(contractOfDay(day), (contract) =>
      mapResult(
        andThen(checkLikelyPrice(day.settle, contract.commodity), (price) =>
          checkFuturesPrice(price, contract.commodity),
        ),
        (settle) => ({ instrument: futuresOf(contract), settle }),
      ),
    ),
  );

/** A premium of less than one tick is a cabinet trade, which is for a whole number of dollars. */
function checkedPremium(settle: Decimal, product: Product): Result<Price> {
  const isCabinet = settle.gt(0) && settle.lt(product.premiumTick);
  const premium = isCabinet
    ? { cabinetDollars: settle.times(product.dollarsPerUnit).toNumber() }
    : settle;
  return andThen(checkPremium(premium, product), () => checkLikelyPremium(premium, product));
}

function optionRow({ day, definition }: DefinedDay, scale: Decimal): Result<SettledRow> {
  const { series, right, rawStrike } = definition;
  const { product } = series;
  return rowOf(
    day,
    andThen(
      checkStrike(unsignedZero(rawStrike.times(scale)), product, finestStep(product)),
      (strike) =>
        mapResult(checkedPremium(day.settle, product), (settle) => ({
          instrument: { kind: 'spread-option', series, right, strike },
          settle,
        })),
    ),
  );
}

function evidenceOf(
  { day, definition }: DefinedDay,
  legs: ReadonlyMap<string, string>,
): Evidence[] {
  const { series, right, rawStrike } = definition;
  const first = legs.get(legKey(day.date, series.first.id));
  const second = legs.get(legKey(day.date, series.second.id));
  if (!first || !second) return [];
  const spread = underlyingOf(series.product, {
    first: new Decimal(first),
    second: new Decimal(second),
  });
  return [{ chain: `${series.id} ${day.date}`, right, rawStrike, premium: day.settle, spread }];
}

/**
 * For each product, its rows if the unit of its strikes is proved, and otherwise why it is not. It
 * adds what it proves to `scales`, since a later batch may have too few options to prove it again.
 */
export function optionRows(
  options: readonly DefinedDay[],
  legs: ReadonlyMap<string, string>,
  scales: Map<Product, Decimal>,
): Result<Result<SettledRow>[]>[] {
  return [...groupBy(options, ({ definition }) => definition.series.product)].map(
    ([product, own]) => {
      const scale = proveStrikeScale(
        own.flatMap((option) => evidenceOf(option, legs)),
        product,
        scales.get(product),
      );
      const nonZero = own.find((option) => !option.definition.rawStrike.isZero());
      if (scale.ok) {
        if (nonZero) scales.set(product, scale.value);
        return ok(own.map((option) => optionRow(option, scale.value)));
      }
      const { day, definition } = nonZero ?? own[0];
      return fail(
        `The spread options on ${nameInSentence(product)} were left out. The unit of their strikes could not be proved, because ${scale.error}. Please report this row to Spreadboard’s developers: ${definition.raw}, ts_ref=${day.date}, price=${day.settle.toFixed()}.`,
      );
    },
  );
}
