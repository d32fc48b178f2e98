import { type Smile, smileVol } from '../../formulas/smile.ts';
import { byFormula, type Model, type ModelEvidence, type VolSource } from './model.ts';

/**
 * The volatility is the user's entry if there is one. Next come a link's smile, a smile through the
 * quotes, and the starting value.
 */
function chooseVol({ today, settings, startingVolAt, quotes }: ModelEvidence): {
  vol: number;
  source: VolSource;
  smile?: Smile;
} {
  if (settings.vol !== undefined) return { vol: settings.vol, source: 'entered' };
  const smile = settings.smile ?? quotes.map(({ strike, vol }) => ({ strike, vol }));
  const vol = smileVol(smile, today.underlying);
  return vol === undefined
    ? { vol: startingVolAt(today), source: 'starting' }
    : { vol, source: settings.smile ? 'linked' : 'quotes', smile };
}

/** The quoting formula itself, at one volatility or on a smile through every quote. */
export function smiledModel(evidence: ModelEvidence): Model {
  const { formula } = evidence;
  const { vol, source, smile } = chooseVol(evidence);
  return {
    vol,
    source,
    settings: smile ? { smile } : { vol },
    ...byFormula(formula, (strike) => (smile && smileVol(smile, strike)) ?? vol),
    // Chances use the volatility at the money, because the slope of a smile through real quotes can
    // make them negative.
    chanceAbove: (at, level) => formula.chanceAbove(at, level, vol * at.volScale),
  };
}
