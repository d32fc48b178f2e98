import type { Product } from '../../contracts/products.ts';
import type { QuotingFormula } from '../../formulas/quoting.ts';
import { CARRY } from './carry.ts';
import type { Model, ModelDefinition, ModelEvidence, ModelSettings } from './model.ts';
import { NORMAL } from './normal.ts';
import { RATIO } from './ratio.ts';
import { TWO_LEG } from './two-leg.ts';

/** Every model, by its name in a link. A product's default is the first that suits it. */
export const MODELS = {
  carry: CARRY,
  normal: NORMAL,
  'two-leg': TWO_LEG,
  ratio: RATIO,
} satisfies Record<string, ModelDefinition>;

export type ModelKind = keyof typeof MODELS;

export const MODEL_KINDS = Object.keys(MODELS) as ModelKind[];

/** The model that the user chose for a series, and what they entered for it. */
export interface ModelInputs extends ModelSettings {
  readonly kind?: ModelKind;
  /** Set by a shared link, whose figures must not depend on the quotes that its recipient has. */
  readonly ignoresQuotes?: boolean;
}

/**
 * Whether the user or a link has set anything, other than the kind of model, that takes the place
 * of the quotes.
 */
export const overridesQuotes = (inputs: ModelInputs): boolean =>
  Object.entries(inputs).some(([name, value]) => name !== 'kind' && value !== undefined);

export interface ChosenModel extends Model {
  readonly kind: ModelKind;
  readonly formula: QuotingFormula;
}

export const modelsFor = (product: Product): ModelKind[] =>
  MODEL_KINDS.filter((kind) => MODELS[kind].suits(product));

/** A model that does not suit the product gives way to the default. */
export function buildModel(evidence: ModelEvidence, wanted?: ModelKind): ChosenModel {
  const { product } = evidence.today.series;
  const suitable = modelsFor(product);
  const kind = suitable.find((candidate) => candidate === wanted) ?? suitable[0];
  if (!kind) throw new Error(`No model suits ${product.name}.`);
  return { ...MODELS[kind].build(evidence), kind, formula: evidence.formula };
}
