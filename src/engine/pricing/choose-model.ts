import { seasonOf } from '../contracts/contract.ts';
import { isCalendarSpread, isRatio } from '../contracts/products.ts';
import type { Series } from '../contracts/series.ts';
import { COMMODITY_ASSUMPTIONS, PRODUCT_ASSUMPTIONS, type LegVols } from '../market/assumptions.ts';
import type { Realised } from '../market/realised.ts';
import { equivalentNormalVol, matchingLegs, type MatchedLegs } from './matching-legs.ts';
import type { Conditions, Model } from './pricer.ts';
import { ratioVol } from './ratio-model.ts';
import { smileVol, type Smile } from './smile.ts';

/** What the user chose or a link carries. Everything else is worked out. */
export interface ModelInputs {
  readonly twoLeg?: boolean;
  readonly vol?: number;
  readonly smile?: Smile;
  readonly legs?: LegVols;
}

export interface Evidence {
  readonly smile: Smile;
  readonly realised?: Realised;
}

export type VolSource = 'entered' | 'quotes' | 'history' | 'starting';

export interface ChosenModel extends Model {
  readonly source: VolSource;
  readonly adjusted?: MatchedLegs['adjusted'];
}

function spansHarvest({ product, first, second }: Series): boolean {
  const { newCropMonth } = COMMODITY_ASSUMPTIONS[product.first.id];
  return (
    isCalendarSpread(product) && seasonOf(first, newCropMonth) !== seasonOf(second, newCropMonth)
  );
}

/** The legs before any matching. A calendar spread's correlation is always found by that. */
export function baseLegs({ product }: Series, inputs: ModelInputs, realised?: Realised): LegVols {
  const { vol } = COMMODITY_ASSUMPTIONS[product.first.id];
  return (
    inputs.legs ??
    realised?.legs ??
    PRODUCT_ASSUMPTIONS[product.id].legs ?? { firstVol: vol, secondVol: vol, correlation: 1 }
  );
}

function startingVol({ series, first }: Conditions, legs: LegVols): number {
  const shares = PRODUCT_ASSUMPTIONS[series.product.id].spreadVol;
  if (!shares) return ratioVol(legs);
  return first * (spansHarvest(series) ? shares.acrossHarvest : shares.withinCrop);
}

/** The user's entry, else imported quotes, else their price history, else the starting value. */
function chooseVol(
  conditions: Conditions,
  inputs: ModelInputs,
  evidence: Evidence,
  legs: LegVols,
): Pick<ChosenModel, 'vol' | 'smile' | 'source'> {
  const flat = (vol: number, source: VolSource) => ({ vol, smile: [], source });
  if (inputs.vol !== undefined) return flat(inputs.vol, 'entered');
  const smile = inputs.smile ?? evidence.smile;
  const atTheMoney = smileVol(smile, conditions.underlying);
  const byLegs = inputs.legs && !inputs.smile && isRatio(conditions.series.product);
  if (byLegs) return flat(ratioVol(legs), 'entered');
  if (atTheMoney !== undefined) return { vol: atTheMoney, smile, source: 'quotes' };
  if (evidence.realised) return flat(evidence.realised.vol, 'history');
  return flat(startingVol(conditions, legs), 'starting');
}

export function chooseModel(
  conditions: Conditions,
  inputs: ModelInputs,
  evidence: Evidence,
): ChosenModel {
  const legs = baseLegs(conditions.series, inputs, evidence.realised);
  const chosen = chooseVol(conditions, inputs, evidence, legs);
  if (isRatio(conditions.series.product)) return { kind: 'ratio', ...chosen, legs };
  if (!inputs.twoLeg) return { kind: 'normal', ...chosen, legs };
  if (!inputs.legs) {
    return { kind: 'two-leg', ...chosen, ...matchingLegs(conditions, legs, chosen.vol) };
  }
  const vol = equivalentNormalVol(conditions, legs);
  return { kind: 'two-leg', vol, smile: [], legs, source: 'entered' };
}
