import { DAYS_PER_YEAR, daysBetween, type IsoDate } from '../calendar/iso-date.ts';
import { monthsBetween } from '../calendar/iso-month.ts';
import { byText, getOrAdd, memoizeWeakly, minBy } from '../collections.ts';
import { premiumProductOf, type StandardOption, symbolOf } from '../contracts/instrument.ts';
import { lastTradingDay } from '../contracts/last-days.ts';
import { amountInTheMoney, type OptionTerms, sameOption } from '../contracts/option.ts';
import type { Decimal } from '../decimal.ts';
import { blackModel } from '../formulas/black-model.ts';
import type { Greeks } from '../formulas/model-types.ts';
import { impliedLognormalVol } from '../formulas/quoting.ts';
import { COMMODITY_ASSUMPTIONS } from '../market/assumptions.ts';
import { importedPriceOn, priceOn } from '../market/market.ts';
import { quoteDates, quotedStandardMonths, quotesOn } from '../market/quotes.ts';
import { isThin } from './quote-analysis.ts';
import type { Snapshot } from './snapshot.ts';

export const daysLeftIn = (option: StandardOption, date: IsoDate): number =>
  Math.max(0, daysBetween(date, lastTradingDay(option)));

/** Black's formula for a standard option. It is an approximation, since the option is American. */
export function blackFormulaOf(
  option: StandardOption,
  futuresPrice: Decimal,
  { date, rate }: { readonly date: IsoDate; readonly rate: number },
): (vol: number) => Greeks {
  const { right } = option;
  const forward = futuresPrice.toNumber();
  const strike = option.strike.toNumber();
  const years = daysLeftIn(option, date) / DAYS_PER_YEAR;
  return (vol) => blackModel({ right, forward, strike, years, rate, vol });
}

interface QuotedVol extends OptionTerms {
  readonly vol: number;
  /** How far it was in the money; negative where it was out. */
  readonly depth: number;
}

/** The volatilities of one day's quotes in an option's month. Thin quotes have none. */
function volsOn({ market, interestOn }: Snapshot, month: StandardOption, date: IsoDate) {
  const shown = priceOn(market, month.contract, date);
  if (!shown) return [];
  const imported = importedPriceOn(market, month.contract, date) ?? shown;
  const day = { date, rate: interestOn(date).value };
  return quotesOn(market, symbolOf(month), date).flatMap((quote): QuotedVol[] => {
    const { right, strike, settle, source } = quote;
    const future = source ? shown : imported;
    const depth = amountInTheMoney(quote, future).toNumber();
    if (isThin(settle, Math.max(0, depth), premiumProductOf(month))) return [];
    const valueAt = blackFormulaOf({ ...month, right, strike }, future, day);
    const vol = impliedLognormalVol((tried) => valueAt(tried).price, Number(settle));
    return vol.ok ? [{ right, strike, depth, vol: vol.value }] : [];
  });
}

const volsBySymbol = memoizeWeakly<Snapshot, Map<string, QuotedVol[]>>(() => new Map());

/**
 * The volatilities of the latest day on which an option's month has any, with the option that is
 * least in the money first.
 */
const quotedVols = (snapshot: Snapshot, month: StandardOption): QuotedVol[] =>
  getOrAdd(volsBySymbol(snapshot), symbolOf(month), (symbol) => {
    for (const date of quoteDates(snapshot.market, symbol, snapshot.date)) {
      const vols = volsOn(snapshot, month, date);
      if (vols.length > 0) return vols.sort((a, b) => a.depth - b.depth);
    }
    return [];
  });

/** The volatility at the money in the nearest month of the commodity that is quoted and has not expired. */
function nearestMonthsVol(snapshot: Snapshot, option: StandardOption): number | undefined {
  const distance = ({ month }: StandardOption) => Math.abs(monthsBetween(month, option.month));
  const nearest = quotedStandardMonths(snapshot.market)
    .filter(({ contract }) => contract.commodity === option.contract.commodity)
    .filter((month) => lastTradingDay(month) >= snapshot.date)
    .sort((a, b) => distance(a) - distance(b) || byText(a.month, b.month))
    .find((month) => quotedVols(snapshot, month).length > 0);
  return nearest && minBy(quotedVols(snapshot, nearest), ({ depth }) => Math.abs(depth))?.vol;
}

/**
 * A standard option's volatility is that of its own quote, else its nearest quoted strike's, else
 * the one at the money in the nearest quoted month, else the starting one.
 */
export const standardVol = (snapshot: Snapshot, option: StandardOption): number =>
  volsIn(snapshot)(option);

const volsIn = memoizeWeakly((snapshot: Snapshot) =>
  memoizeWeakly((option: StandardOption) => {
    const vols = quotedVols(snapshot, option);
    const quoted =
      vols.find((each) => sameOption(each, option)) ??
      minBy(vols, ({ strike }) => strike.minus(option.strike).abs().toNumber());
    return (
      quoted?.vol ??
      nearestMonthsVol(snapshot, option) ??
      COMMODITY_ASSUMPTIONS[option.contract.commodity.id].vol
    );
  }),
);
