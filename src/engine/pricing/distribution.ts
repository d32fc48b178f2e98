import { cumulative } from './gaussian.ts';
import { ratioOf, twoLegInputs } from './option-value.ts';
import { deviationOf, type Pricer, yearsOf } from './pricer.ts';
import { ratioDrift } from './ratio-model.ts';
import { twoLegModel } from './two-leg-model.ts';

/**
 * The model's chance that the underlying expires above a level. It takes the volatility at the
 * money, since the slope of a smile through real quotes can give chances below zero.
 */
export function chanceAbove(pricer: Pricer, level: number): number {
  const { model, underlying } = pricer;
  if (!Number.isFinite(level) || deviationOf(pricer) === 0) return Number(underlying > level);
  switch (model.kind) {
    case 'normal':
      return cumulative((underlying - level) / deviationOf(pricer));
    case 'two-leg':
      return twoLegModel(twoLegInputs(pricer, model.legs, 'call', level)).chance;
    case 'ratio': {
      if (level <= 0) return 1;
      const years = yearsOf(pricer);
      const deviation = model.vol * Math.sqrt(years);
      const logDistance = Math.log(ratioOf(pricer) / level) + ratioDrift(model.legs) * years;
      return cumulative(logDistance / deviation - deviation / 2);
    }
  }
}
