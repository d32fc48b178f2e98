import type { IsoDate } from '../calendar/iso-date.ts';
import { memoize } from '../collections.ts';
import type { Right } from '../contracts/option.ts';
import { isCabinet, premiumFor } from '../contracts/premium.ts';
import type { Conditions } from '../formulas/conditions.ts';
import type { ChosenModel } from './models/table.ts';
import type { Pricer } from './pricer.ts';
import type { AnalysedQuote } from './quote-analysis.ts';

/** Whether an option trades at this quote: it must be of that very day, and made at the same futures prices. */
export const isStanding = (
  quote: AnalysedQuote,
  date: IsoDate,
  { underlying }: Conditions,
): boolean => quote.date === date && (!quote.at || quote.at.underlying === underlying);

/** An option's mark is its quote among the `standing` ones, else the model's price on the tick. */
export const markedVols = (
  today: Conditions,
  model: ChosenModel,
  standing: readonly AnalysedQuote[],
): Pricer['markedVol'] =>
  memoize((right: Right) =>
    memoize((strike: number) => {
      const price = model.price(today, right, strike);
      const quote = standing.find((each) => each.right === right && each.strike.eq(strike));
      const mark = quote?.settle ?? premiumFor(price, today.series.product);
      if (isCabinet(mark)) return undefined;
      const ofMark = model.formula.impliedVol(today, { right, strike, price: mark.toNumber() });
      const ofModel = model.formula.impliedVol(today, { right, strike, price });
      return ofMark.ok && ofMark.value > 0 && ofModel.ok
        ? { mark: ofMark.value, model: ofModel.value }
        : undefined;
    }),
  );
