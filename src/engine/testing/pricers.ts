import { chooseModel } from '../pricing/choose-model.ts';
import { conditionsOf } from '../pricing/pricer.ts';
import { dec, series } from './builders.ts';

export function pricerOf(id, first, second, inputs = {}, date = '2026-12-21', rate = 0.04) {
  const conditions = conditionsOf(
    series(id),
    { first: dec(first), second: dec(second) },
    date,
    rate,
  );
  return { ...conditions, model: chooseModel(conditions, inputs, { smile: [] }) };
}

/** One of each model, with strikes that are near enough to matter. */
export const MODELS = [
  ['normal', pricerOf('ZCH27-ZCK27', 452.25, 460.75, { vol: 9 }), -14, -3],
  ['two-leg', pricerOf('ZCN27-ZCZ27', 520, 470, { twoLeg: true }), -10, 110],
  ['ratio', pricerOf('ZSX27/ZCZ27', 1100, 450), 1.9, 3],
];
