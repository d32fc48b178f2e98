import { type IsoDate, isoDate } from '../calendar/iso-date.ts';
import { Decimal } from '../decimal.ts';
import { COMMODITIES, type Commodity, COMMODITY_IDS, type CommodityId } from './commodities.ts';
import { type Quotation, RATIO_POINTS } from './quotation.ts';
import { term, type Terms } from './terms.ts';

export const PRODUCT_IDS = [...COMMODITY_IDS, 'wheat-corn', 'soybean-corn'] as const;
export type ProductId = (typeof PRODUCT_IDS)[number];

export interface StrikeSteps {
  /** The step for a pair of consecutive months. */
  readonly consecutive: Decimal;
  readonly other: Decimal;
}

/** A European option on the difference or the ratio of two futures. */
export interface Product {
  readonly id: ProductId;
  readonly name: string;
  /** Its chapter of the CBOT Rulebook. Rule 01.E of Chapter 10J is cited as 10J01.E. */
  readonly chapter: string;
  readonly launch: IsoDate;
  readonly first: Commodity;
  readonly second: Commodity;
  readonly underlying: 'difference' | 'ratio';
  readonly quotation: Quotation;
  readonly dollarsPerUnit: Decimal;
  readonly premiumTick: Decimal;
  /** A cabinet trade is for $1 up to this many whole dollars a lot. */
  readonly cabinetUpTo: number;
  readonly strikeSteps: Terms<StrikeSteps>;
  /** Whether the exchange lists any other multiple of the strike step on request. */
  readonly strikesOnDemand: boolean;
  /** The exchange's codes for its usual pair, which in a calendar spread is consecutive months. */
  readonly codes?: { readonly globex: string; readonly clearing: string };
  /** A sentence that says what we could not confirm about the product as a whole. */
  readonly unconfirmed?: string;
}

const CALENDAR_LAUNCH = '2009-06-01';
const EIGHTH = new Decimal('0.125');

const steps = (consecutive: string, other = consecutive): StrikeSteps => ({
  consecutive: new Decimal(consecutive),
  other: new Decimal(other),
});

function calendarSpread(id: CommodityId, chapter: string, globex: string, clearing: string) {
  const commodity = COMMODITIES[id];
  return {
    id,
    name: commodity.name,
    chapter,
    launch: isoDate(CALENDAR_LAUNCH),
    first: commodity,
    second: commodity,
    underlying: 'difference',
    quotation: commodity.quotation,
    dollarsPerUnit: commodity.dollarsPerUnit,
    strikesOnDemand: false,
    codes: { globex, clearing },
  } as const;
}

const grainSpread = (
  id: CommodityId,
  chapter: string,
  globex: string,
  clearing: string,
): Product => ({
  ...calendarSpread(id, chapter, globex, clearing),
  premiumTick: EIGHTH,
  cabinetUpTo: 6,
  strikeSteps: [
    term(CALENDAR_LAUNCH, steps('1'), `Rule ${chapter}01.E`),
    term(
      '2014-01-27',
      steps('1', '5'),
      'SER-6980',
      'We do not know the exact day on which the 5¢ step began.',
    ),
  ],
});

export const PRODUCTS: Record<ProductId, Product> = {
  corn: grainSpread('corn', '10J', 'CZC', 'PYC'),
  soybeans: grainSpread('soybeans', '11E', 'CZS', 'ZSC'),
  wheat: grainSpread('wheat', '14D', 'CZW', 'WZC'),
  'kc-wheat': {
    ...grainSpread('kc-wheat', '14M', 'KZC', 'K7C'),
    launch: isoDate('2014-01-27'),
    strikeSteps: [term('2014-01-27', steps('1', '5'), 'SER-6980')],
    unconfirmed:
      'The exchange’s notice SER-6980 gives this option the same terms as Chicago wheat’s. We have not seen Chapter 14M itself.',
  },
  'soybean-oil': {
    ...calendarSpread('soybean-oil', '12B', 'CZL', 'COY'),
    premiumTick: new Decimal('0.005'),
    cabinetUpTo: 2,
    strikeSteps: [term(CALENDAR_LAUNCH, steps('0.05'), 'Rule 12B01.E')],
  },
  'soybean-meal': {
    ...calendarSpread('soybean-meal', '13B', 'CZM', 'MYC'),
    premiumTick: new Decimal('0.05'),
    cabinetUpTo: 4,
    strikeSteps: [term(CALENDAR_LAUNCH, steps('0.5'), 'Rule 13B01.E')],
  },
  'wheat-corn': {
    id: 'wheat-corn',
    name: 'Wheat − Corn',
    chapter: '10N',
    launch: isoDate('2010-08-09'),
    first: COMMODITIES.wheat,
    second: COMMODITIES.corn,
    underlying: 'difference',
    quotation: COMMODITIES.wheat.quotation,
    dollarsPerUnit: COMMODITIES.wheat.dollarsPerUnit,
    premiumTick: EIGHTH,
    cabinetUpTo: 6,
    strikeSteps: [term('2010-08-09', steps('5'), 'Rule 10N01.E')],
    strikesOnDemand: true,
    codes: { globex: 'ZCW', clearing: 'XCW' },
  },
  'soybean-corn': {
    id: 'soybean-corn',
    name: 'Soybeans ÷ Corn',
    chapter: '10M',
    launch: isoDate('2010-12-13'),
    first: COMMODITIES.soybeans,
    second: COMMODITIES.corn,
    underlying: 'ratio',
    quotation: RATIO_POINTS,
    dollarsPerUnit: new Decimal(10_000),
    premiumTick: new Decimal('0.0005'),
    cabinetUpTo: 4,
    strikeSteps: [term('2010-12-13', steps('0.05'), 'Rule 10M01.E')],
    strikesOnDemand: true,
    unconfirmed:
      'This option is not in CME’s product list of July 2023. We do not know when it was delisted, so Spreadboard shows it on every date since its launch.',
  },
};

export const ALL_PRODUCTS = PRODUCT_IDS.map((id) => PRODUCTS[id]);

export const isCalendarSpread = (product: Product): boolean => product.first === product.second;

export const isRatio = (product: Product): boolean => product.underlying === 'ratio';

/** A rule's full number: `01.E` becomes `10J01.E` for corn. */
export const ruleOf = (product: Product, rule: string): string => product.chapter + rule;

/** The one commodity of a calendar spread, or the two of any other product. */
export const commoditiesOf = ({ first, second }: Product): Commodity[] => [
  ...new Set([first, second]),
];
