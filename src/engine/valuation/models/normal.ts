import { isRatio } from '../../contracts/products.ts';
import type { ModelDefinition } from './model.ts';
import { smiledModel } from './smiled.ts';

export const NORMAL: ModelDefinition = {
  name: 'Normal',
  note: 'In Bachelier’s model, the spread’s changes follow a bell curve, so it can cross zero. Each quoted strike gets its own volatility, and the strikes between them follow a smooth curve.',
  suits: (product) => !isRatio(product),
  usesLegs: false,
  build: smiledModel,
};
