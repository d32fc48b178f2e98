import { DAYS_PER_YEAR, daysBetween, type IsoDate } from '../calendar/iso-date.ts';
import { getOrAdd, memoizeWeakly, minBy } from '../collections.ts';
import { type StandardOption, symbolOf } from '../contracts/instrument.ts';
import { lastTradingDay } from '../contracts/last-days.ts';
import { type OptionTerms, sameOption } from '../contracts/option.ts';
import { isCabinet } from '../contracts/premium.ts';
import type { Decimal } from '../decimal.ts';
import { COMMODITY_ASSUMPTIONS } from '../market/assumptions.ts';
import { importedPriceOn, priceOn } from '../market/market.ts';
import { quoteDates, quotesOn } from '../market/quotes.ts';
import { blackModel } from '../formulas/black-model.ts';
import type { Greeks } from '../formulas/model-types.ts';
import { impliedLognormalVol } from '../formulas/quoting.ts';
import type { Snapshot } from './snapshot.ts';

/** Black's formula for a standard option. It is an approximation, since the option is American. */
export function blackFormulaOf(
  option: StandardOption,
  futuresPrice: Decimal,
  { date, rate }: { readonly date: IsoDate; readonly rate: number },
): (vol: number) => Greeks {
  const { right } = option;
  const forward = futuresPrice.toNumber();
  const strike = option.strike.toNumber();
  const years = Math.max(0, daysBetween(date, lastTradingDay(option))) / DAYS_PER_YEAR;
  return (vol) => blackModel({ right, forward, strike, years, rate, vol });
}

type QuotedVol = OptionTerms & { readonly vol: number };

/** The volatilities of an option month's quotes, on the latest day on which its future has a price too. */
function quotedVols({ market, date, rate }: Snapshot, option: StandardOption): QuotedVol[] {
  const symbol = symbolOf(option);
  for (const day of quoteDates(market, symbol, date)) {
    const futuresPrice =
      importedPriceOn(market, option.contract, day) ?? priceOn(market, option.contract, day);
    if (!futuresPrice) continue;
    return quotesOn(market, symbol, day).flatMap(({ right, strike, settle }) => {
      if (isCabinet(settle)) return [];
      const valueAt = blackFormulaOf({ ...option, right, strike }, futuresPrice, {
        date: day,
        rate,
      });
      const vol = impliedLognormalVol((tried) => valueAt(tried).price, settle.toNumber());
      return vol.ok && vol.value > 0 ? [{ right, strike, vol: vol.value }] : [];
    });
  }
  return [];
}

const volsBySymbol = memoizeWeakly<Snapshot, Map<string, QuotedVol[]>>(() => new Map());

/** That of the option's own quote, else its nearest quoted strike's, else the starting one. */
export function standardVol(snapshot: Snapshot, option: StandardOption): number {
  const vols = getOrAdd(volsBySymbol(snapshot), symbolOf(option), () =>
    quotedVols(snapshot, option),
  );
  const quoted =
    vols.find((each) => sameOption(each, option)) ??
    minBy(vols, ({ strike }) => strike.minus(option.strike).abs().toNumber());
  return quoted?.vol ?? COMMODITY_ASSUMPTIONS[option.contract.commodity.id].vol;
}
