// Made-up settlements of every curve and listed series, for any business day.

import { isBusinessDay } from '../../engine/calendar/business-days.ts';
import { futuresDates } from '../../engine/calendar/futures-dates.ts';
import { dayNumber } from '../../engine/calendar/iso-date.ts';
import { monthOf, monthsBetween } from '../../engine/calendar/iso-month.ts';
import { ALL_COMMODITIES } from '../../engine/contracts/commodities.ts';
import { contractsFrom } from '../../engine/contracts/contract.ts';
import { ALL_PRODUCTS } from '../../engine/contracts/products.ts';
import { globexSymbol } from '../../engine/listing/exchange-codes.ts';
import { listedSeries } from '../../engine/listing/listed-series.ts';
import { strikeStep } from '../../engine/listing/strike-step.ts';

const LEVELS = { ZC: 450, ZS: 1100, ZW: 580, KE: 600, ZL: 48, ZM: 330 };
const YEARS_LISTED = 2.3;

const onTick = (price, tick) => tick.times(Math.round(price / tick.toNumber()));

/** A slow wave, with a carry to later months that comes and goes. */
export function madeUpPrice({ commodity, month }, date) {
  const day = dayNumber(date);
  const carry = 0.005 * monthsBetween(monthOf(date), month) * (1 + 0.6 * Math.sin(day / 47));
  return onTick(LEVELS[commodity.root] * (1 + 0.15 * Math.sin(day / 160) + carry), commodity.tick);
}

/** Each is `{ contract, settle }`. */
function futuresOn(date) {
  if (!isBusinessDay(date)) return [];
  return ALL_COMMODITIES.flatMap((commodity) =>
    contractsFrom(commodity, monthOf(date), Math.ceil(commodity.months.length * YEARS_LISTED)),
  )
    .filter(({ month }) => futuresDates(month).lastTrade >= date)
    .map((contract) => ({ contract, settle: madeUpPrice(contract, date) }));
}

function chainOn(series, date) {
  const spread = madeUpPrice(series.first, date).minus(madeUpPrice(series.second, date));
  const step = strikeStep(series, { date, edition: 'trade-date' });
  return [-2, -1, 0, 1, 2].flatMap((offset) => {
    const strike = onTick(spread.toNumber(), step).plus(step.times(offset));
    const timeValue = onTick(step * (1.5 - 0.4 * Math.abs(offset)), series.product.premiumTick);
    return Object.entries({ call: spread.minus(strike), put: strike.minus(spread) }).map(
      ([right, gain]) => ({ series, right, strike, settle: timeValue.plus(gain.gt(0) ? gain : 0) }),
    );
  });
}

/** Each is `{ series, right, strike, settle }`. */
function optionsOn(date) {
  if (!isBusinessDay(date)) return [];
  const listed = new Set(futuresOn(date).map(({ contract }) => contract));
  return ALL_PRODUCTS.flatMap((product) => listedSeries(product, { date, edition: 'trade-date' }))
    .filter((series) => globexSymbol(series) && listed.has(series.second))
    .flatMap((series) => chainOn(series, date));
}

export const MADE_UP_PRICES = { futuresOn, optionsOn };
