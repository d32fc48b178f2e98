import { RIGHTS } from '../../engine/contracts/option.ts';
import { priceText } from '../../engine/contracts/premium.ts';
import { isRatio, type Product } from '../../engine/contracts/products.ts';
import { Decimal, distinct } from '../../engine/decimal.ts';
import { MOST_STRIKES } from '../../engine/listing/own-run.ts';
import { SHAPE_BOUNDS } from '../../engine/market/shape.ts';
import { allOf, andThen, fail, mapResult, ok, type Result } from '../../engine/result.ts';
import { checkDraft, type Draft, type Leg } from '../../engine/strategy/draft.ts';
import { MODEL_KINDS, type ModelInputs } from '../../engine/valuation/models/table.ts';
import type { WhatIf } from '../../engine/valuation/what-if.ts';
import { parseBetween } from '../../files/cells/number.ts';
import { checkAnyStrike } from '../../files/cells/option-terms.ts';
import { parseLevel } from '../../files/cells/price.ts';
import {
  asPercent,
  MOST_VOL_SCALE,
  parseCorrelation,
  parseLegVol,
  parseVol,
  volText,
} from './bounds.ts';
import { parseLegPrice, parseQuantity, parseUnderlying } from './leg-inputs.ts';
import { field, type LinkParam, oneOf, readList, writeList } from './link-param.ts';
import type { View } from './view.ts';

const MOST_DAYS = 40_000;
const MOST_FACTOR = 1_000_000;

/** Enough for a premium to a millionth of a tick, in a link that may hold a hundred factors. */
const FACTOR_DIGITS = 9;

export const readStrike = (text: string, product: Product) =>
  andThen(parseLevel(text, product.quotation), (strike) => checkAnyStrike(strike, product));

function readOption(product: Product, kind: string, strike: string): Result<Leg['option']> {
  if (kind === 'spread' && !isRatio(product)) return ok(undefined);
  return andThen(oneOf(kind, RIGHTS), (right) =>
    mapResult(readStrike(strike, product), (value) => ({ right, strike: value })),
  );
}

/** `2000:put:-8:1.75,-5:spread` is lots, kind, strike and price for each leg. */
export const readDraft = (text: string, { series: { product } }: View): Result<Draft> =>
  andThen(
    readList(text, (lots = '', kind = '', strike = '', paid = '') =>
      andThen(parseQuantity(lots), (quantity) =>
        andThen(readOption(product, kind, strike), (option): Result<Leg> =>
          paid
            ? mapResult(parseLegPrice(paid, product, !!option), (price) => ({
                option,
                quantity,
                price,
              }))
            : ok({ option, quantity }),
        ),
      ),
    ),
    checkDraft,
  );

export const writeDraft = (draft: Draft): string =>
  writeList(
    draft.map(({ quantity, option, price }) => [
      quantity,
      option?.right ?? 'spread',
      option?.strike.toString(),
      price && priceText(price),
    ]),
  );

/** A parameter that is one field of the model's inputs or of the what-if. */
const partOf =
  <Group extends ModelInputs | WhatIf>(group: 'model' | 'whatIf') =>
  <Key extends keyof Group>(
    name: string,
    key: Key,
    read: (text: string, product: Product) => Result<Group[Key]>,
    write: (value: NonNullable<Group[Key]>, product: Product) => string | undefined,
  ): LinkParam => ({
    name,
    read: (text, view) =>
      mapResult(read(text, view.series.product), (value) => ({
        [group]: { ...view[group], [key]: value },
      })),
    write(view) {
      const value = (view[group] as Group)[key];
      return value === undefined || value === null ? undefined : write(value, view.series.product);
    },
  });

const modelPart = partOf<ModelInputs>('model');
const whatIfPart = partOf<WhatIf>('whatIf');

function readLegVols(text: string) {
  const [first = '', second = '', both = ''] = text.split(':');
  return mapResult(
    allOf([parseLegVol(first), parseLegVol(second), parseCorrelation(both)]),
    ([firstVol = 0, secondVol = 0, correlation = 0]) => ({ firstVol, secondVol, correlation }),
  );
}

function readShape(text: string) {
  const [tails = '', skew = ''] = text.split(':');
  return andThen(parseBetween(tails, ...SHAPE_BOUNDS.tails), (tailsRead) =>
    mapResult(parseBetween(skew, ...SHAPE_BOUNDS.skew), (skewRead) => ({
      tails: tailsRead,
      skew: skewRead,
    })),
  );
}

/** `-10:8.5,-5:11` is a value at each of some strikes, which must ascend. */
const readByStrike = <Point extends { readonly strike: number }>(
  text: string,
  product: Product,
  readPoint: (strike: number, value: string) => Result<Point>,
): Result<Point[]> =>
  andThen(
    readList(text, (strike = '', value = '') =>
      andThen(readStrike(strike, product), (at) => readPoint(at.toNumber(), value)),
    ),
    (points) =>
      points.every(({ strike }, at) => strike > (points[at - 1]?.strike ?? -Infinity))
        ? ok(points)
        : fail('Its strikes are not in ascending order.'),
  );

const readSmile = (text: string, product: Product) =>
  readByStrike(text, product, (strike, value) =>
    mapResult(parseVol(value, product), (vol) => ({ strike, vol })),
  );

const readFactors = (text: string, product: Product) =>
  readByStrike(text, product, (strike, value) =>
    mapResult(parseBetween(value, 0, MOST_FACTOR), (factor) => ({ strike, factor })),
  );

export const WORK_PARAMS: readonly LinkParam[] = [
  field('draft', 'draft', readDraft, writeDraft),
  field('compare', 'compare', readDraft, writeDraft),
  field(
    'add',
    'added',
    (text, { series }) =>
      andThen(
        readList(text, (strike = '') => readStrike(strike, series.product)),
        (strikes) =>
          strikes.length > MOST_STRIKES
            ? fail('A series holds at most 2,000 strikes.')
            : ok(distinct(strikes)),
      ),
    (strikes) => strikes.join(','),
  ),
  modelPart('model', 'kind', (text) => oneOf(text, MODEL_KINDS), String),
  modelPart('vol', 'vol', parseVol, volText),
  modelPart('legVols', 'legs', readLegVols, (legs) =>
    writeList([[asPercent(legs.firstVol), asPercent(legs.secondVol), legs.correlation]]),
  ),
  modelPart('shape', 'shape', readShape, ({ tails, skew }) =>
    [tails, skew].map((part) => new Decimal(part).toFixed()).join(':'),
  ),
  modelPart('smile', 'smile', readSmile, (smile, product) =>
    writeList(smile.map(({ strike, vol }) => [strike, volText(vol, product)])),
  ),
  modelPart('factors', 'factors', readFactors, (factors) =>
    writeList(
      factors.map(({ strike, factor }) => [
        strike,
        new Decimal(factor).toSignificantDigits(FACTOR_DIGITS).toFixed(),
      ]),
    ),
  ),
  modelPart(
    'quotes',
    'ignoresQuotes',
    (text) => mapResult(oneOf(text, ['off']), () => true),
    (ignores) => (ignores ? 'off' : undefined),
  ),
  whatIfPart('at', 'underlying', parseUnderlying, String),
  whatIfPart(
    'days',
    'days',
    (text) => mapResult(parseBetween(text, 0, MOST_DAYS), Math.round),
    String,
  ),
  whatIfPart('volScale', 'volScale', (text) => parseBetween(text, 0, MOST_VOL_SCALE), String),
];
