import { RIGHTS, type Right } from '../../engine/contracts/option.ts';
import { MOST_LOTS } from '../../engine/contracts/position.ts';
import { priceText } from '../../engine/contracts/premium.ts';
import type { Product } from '../../engine/contracts/products.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { type Unit, unitOf, unitsPerLot } from '../../engine/hedge/quantity.ts';
import { ROLL_SIDES, type RollOption, WAY_IDS } from '../../engine/hedge/roll.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { andThen, fail, mapResult, ok, type Result } from '../../engine/result.ts';
import { parseBetween, parseCount } from '../../files/cells/number.ts';
import { parseLevel } from '../../files/cells/price.ts';
import { quoted } from '../../files/cells/text.ts';
import { parseOptionPrice } from './leg-inputs.ts';
import { field, type LinkParam, oneOf, writeList } from './link-param.ts';
import { readStrike } from './work-params.ts';

const UNIT_NAMES: Record<Unit | 'lot', RegExp> = {
  bushel: /\s*(bu\.?|bushels?)$/i,
  ton: /\s*(short )?tons?$/i,
  pound: /\s*(lbs?\.?|pounds?)$/i,
  lot: /\s*(lots?|contracts?)$/i,
};

/** `1,500,000`, `1.5m`, `1.5 million bu` or `300 lots`, as a number of bushels, tons or pounds. */
export function parseSize(text: string, product: Product): Result<number> {
  const unit = unitOf(product);
  const perLot = unitsPerLot(product);
  const isInLots = UNIT_NAMES.lot.test(text.trim());
  const digits = text
    .trim()
    .replace(UNIT_NAMES[isInLots ? 'lot' : unit], '')
    .replace(/million$/i, 'm')
    .replace(/thousand$/i, 'k');
  if (/[a-z]{2}|t$/i.test(digits))
    return fail(`${quoted(text)} is not a number of ${unit}s or lots, such as 1.5m or 300 lots.`);
  return andThen(parseCount(digits), (count) => {
    const size = isInLots ? count * perLot : count;
    if (size < perLot) return fail(`That is less than one lot of ${countOf(perLot, unit)}.`);
    return size > MOST_LOTS * perLot
      ? fail('That is over the limit of 10,000,000 lots.')
      : ok(size);
  });
}

const parsePercentRolled = (text: string) => parseBetween(text, 0, 100, '%');

export const parseStoringCost = (text: string, { quotation }: Product): Result<Decimal> =>
  andThen(parseLevel(text, quotation), (cost) =>
    cost.lt(0) ? fail('A cost cannot be negative.') : ok(cost),
  );

/** `-8:2.125` is a strike and its premium, which may be left out. */
function readOption(text: string, product: Product): Result<RollOption> {
  const [strikeText = '', premiumText, ...rest] = text.split(':');
  if (rest.length > 0) return fail(`${quoted(text)} is not a strike and premium such as -8:2.125.`);
  return andThen(readStrike(strikeText, product), (strike) =>
    premiumText
      ? mapResult(parseOptionPrice(premiumText, product), (premium) => ({ strike, premium }))
      : ok({ strike }),
  );
}

const optionParam = (right: Right): LinkParam => ({
  name: right,
  read: (text, { series, rollOptions }) =>
    mapResult(readOption(text, series.product), (option) => ({
      rollOptions: { ...rollOptions, [right]: option },
    })),
  write({ rollOptions: { [right]: option } }) {
    const premium = option?.premium && priceText(option.premium);
    return option && writeList([[option.strike.toString(), premium]]);
  },
});

const asText = (value?: { toString: () => string }) => value?.toString();

export const HEDGE_PARAMS: readonly LinkParam[] = [
  field('size', 'hedgeSize', (text, { series }) => parseSize(text, series.product), asText),
  field('roll', 'rollSide', (text) => oneOf(text, ROLL_SIDES), asText),
  ...RIGHTS.map(optionParam),
  field('rolled', 'percentRolled', parsePercentRolled, asText),
  field('cost', 'storingCost', (text, view) => parseStoringCost(text, view.series.product), asText),
  field('way', 'way', (text) => oneOf(text, WAY_IDS), asText),
];
