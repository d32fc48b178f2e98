import { memoize } from '../../collections.ts';
import { isCalendarSpread } from '../../contracts/products.ts';
import { STARTING_SHAPE } from '../../market/shape.ts';
import { carryFormula } from '../../formulas/carry-model.ts';
import { oneFactorInputs, outOfTheMoneyAt } from '../../formulas/conditions.ts';
import { fitCarry } from './carry-fit.ts';
import { byFormula, type ModelDefinition } from './model.ts';

export const CARRY: ModelDefinition = {
  name: 'Carry',
  note: 'Full carry holds the spread up, and nothing caps it, so a large rise is likelier than a large fall. It moves more the further it is from full carry.',
  suits: isCalendarSpread,
  usesLegs: false,
  build(evidence) {
    const { today, settings, formula } = evidence;
    const fit = settings.shape && settings.vol !== undefined ? undefined : fitCarry(evidence);
    const vol = settings.vol ?? (fit?.multiple ?? 1) * evidence.startingVolAt(today);
    const shape = settings.shape ?? fit?.shape ?? STARTING_SHAPE;
    const valueOf = carryFormula(shape);

    // The option out of the money is all time value, so its price loses no digits on the way.
    const volAt = memoize((strike: number) => {
      const right = outOfTheMoneyAt(today, strike);
      const { price } = valueOf(oneFactorInputs(today, right, strike, vol));
      const implied = formula.impliedVol(today, { right, strike, price });
      return implied.ok && implied.value > 0 ? implied.value : vol;
    });

    return {
      vol,
      source: settings.vol === undefined ? (fit ? 'quotes' : 'starting') : 'entered',
      settings: { vol, shape },
      ...byFormula(formula, volAt),
      chanceAbove: (at, level) =>
        valueOf(oneFactorInputs(at, 'call', level, vol * at.volScale)).chance,
    };
  },
};
