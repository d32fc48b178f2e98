import { memoize } from '../../collections.ts';
import { isCalendarSpread } from '../../contracts/products.ts';
import { carryFormula } from '../../formulas/carry-model.ts';
import { type Conditions, oneFactorInputs, outOfTheMoneyAt } from '../../formulas/conditions.ts';
import { STARTING_SHAPE } from '../../market/shape.ts';
import { fitCarry } from './carry-fit.ts';
import { byFormula, type Model, type ModelDefinition, type ModelEvidence } from './model.ts';
import { factorAt, strikeFactors } from './strike-factors.ts';

function buildCarry(evidence: ModelEvidence): Model {
  const { today, settings, formula } = evidence;
  const isEntered = settings.vol !== undefined;
  const fit = isEntered && settings.shape ? undefined : fitCarry(evidence);
  const vol = settings.vol ?? fit?.volAt(today) ?? evidence.startingVolAt(today);
  const shape = settings.shape ?? fit?.shape ?? STARTING_SHAPE;
  const valueOf = carryFormula(shape);

  // The option that is out of the money is all time value, so no precision is lost in subtracting
  // an intrinsic value.
  function impliedByModel(at: Conditions, strike: number, atTheMoney: number): number {
    const right = outOfTheMoneyAt(at, strike);
    const { price } = valueOf(oneFactorInputs(at, right, strike, atTheMoney));
    const implied = formula.impliedVol(at, { right, strike, price });
    return implied.ok && implied.value > 0 ? implied.value : atTheMoney;
  }

  const factors = isEntered
    ? settings.factors
    : fit && strikeFactors(evidence, (at, strike) => impliedByModel(at, strike, fit.volAt(at)));
  const fittedVolAt = memoize((strike: number) => impliedByModel(today, strike, vol));
  const volAt = memoize((strike: number) => fittedVolAt(strike) * factorAt(factors ?? [], strike));

  return {
    vol,
    source: isEntered ? (factors ? 'linked' : 'entered') : fit ? 'quotes' : 'starting',
    settings: { vol, shape, factors },
    ...byFormula(formula, volAt),
    fitted: byFormula(formula, fittedVolAt),
    chanceAbove: (at, level) =>
      valueOf(oneFactorInputs(at, 'call', level, vol * at.volScale)).chance,
  };
}

export const CARRY: ModelDefinition = {
  name: 'Carry',
  note: 'A spread rarely falls past full carry, but nothing limits its rise. So this model makes a large rise likelier than a large fall, and the spread more volatile the further it is from full carry. At a quoted strike, its premium matches your quote.',
  suits: isCalendarSpread,
  usesLegs: false,
  build: buildCarry,
};
