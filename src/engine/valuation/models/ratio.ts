import { isRatio } from '../../contracts/products.ts';
import { ratioVol } from '../../formulas/ratio-model.ts';
import type { ModelDefinition } from './model.ts';
import { smiledModel } from './smiled.ts';

export const RATIO: ModelDefinition = {
  name: 'Ratio',
  note: 'Both futures are lognormal and correlated, which makes their ratio lognormal too.',
  suits: isRatio,
  usesLegs: true,
  build(evidence) {
    const { settings, legs } = evidence;
    const fromLegs = settings.legs && !settings.smile ? ratioVol(legs) : undefined;
    const model = smiledModel({
      ...evidence,
      settings: { ...settings, vol: settings.vol ?? fromLegs },
    });
    return { ...model, settings: { ...model.settings, legs } };
  },
};
