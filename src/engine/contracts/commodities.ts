import { Decimal } from '../decimal.ts';
import { CENTS_PER_BUSHEL, CENTS_PER_POUND, DOLLARS_PER_TON, type Quotation } from './quotation.ts';

export const COMMODITY_IDS = [
  'corn',
  'soybeans',
  'wheat',
  'kc-wheat',
  'soybean-oil',
  'soybean-meal',
] as const;
export type CommodityId = (typeof COMMODITY_IDS)[number];

/** A futures market. */
export interface Commodity {
  readonly id: CommodityId;
  readonly name: string;
  readonly root: string;
  readonly miniRoot?: string;
  /** The mini contract's former symbol, which brokers still use. */
  readonly oldMiniRoot?: string;
  /** The symbol that it had on the trading floor, which vendors still use. */
  readonly floorRoot: string;
  /** Other names that files use for it. */
  readonly aliases: readonly string[];
  readonly size: string;
  readonly quotation: Quotation;
  /** The dollars that one contract gains when its price rises by one unit. */
  readonly dollarsPerUnit: Decimal;
  readonly tick: Decimal;
  /** The codes of its delivery months. */
  readonly months: string;
  /** The month in which the position limits' crop year starts. */
  readonly cropYearStarts: number;
  /** A position of this many contracts must be reported to the CFTC (17 CFR 15.03). */
  readonly reportableLevel: number;
  /**
   * This range reaches far beyond the commodity's prices since 2008, yet a decimal point that slips
   * by one place in any of those prices lands outside it.
   */
  readonly likelyPrices: readonly [lowest: number, highest: number];
  /** No real price in cents is this low, so a lower figure must have been written in dollars. */
  readonly inDollarsBelow?: number;
}

export const MINIS_PER_CONTRACT = 5;

const GRAIN = {
  size: '5,000 bushels',
  quotation: CENTS_PER_BUSHEL,
  dollarsPerUnit: new Decimal(50),
  tick: new Decimal('0.25'),
  inDollarsBelow: 40,
};

export const COMMODITIES: Record<CommodityId, Commodity> = {
  corn: {
    ...GRAIN,
    id: 'corn',
    name: 'Corn',
    root: 'ZC',
    miniRoot: 'XC',
    oldMiniRoot: 'YC',
    floorRoot: 'C',
    aliases: ['maize'],
    months: 'HKNUZ',
    cropYearStarts: 12,
    reportableLevel: 250,
    likelyPrices: [100, 2500],
  },
  soybeans: {
    ...GRAIN,
    id: 'soybeans',
    name: 'Soybeans',
    root: 'ZS',
    miniRoot: 'XK',
    oldMiniRoot: 'YK',
    floorRoot: 'S',
    aliases: ['soybean', 'beans', 'soy'],
    months: 'FHKNQUX',
    cropYearStarts: 9,
    reportableLevel: 150,
    likelyPrices: [300, 5000],
  },
  wheat: {
    ...GRAIN,
    id: 'wheat',
    name: 'Wheat',
    root: 'ZW',
    miniRoot: 'XW',
    oldMiniRoot: 'YW',
    floorRoot: 'W',
    aliases: ['chicago wheat', 'srw wheat', 'chicago srw wheat', 'wheat srw'],
    months: 'HKNUZ',
    cropYearStarts: 7,
    reportableLevel: 150,
    likelyPrices: [150, 3500],
  },
  'kc-wheat': {
    ...GRAIN,
    id: 'kc-wheat',
    name: 'KC wheat',
    root: 'KE',
    miniRoot: 'MKC',
    floorRoot: 'KW',
    aliases: [
      'kansas city wheat',
      'kc hrw wheat',
      'hrw wheat',
      'wheat hrw',
      'hard red winter wheat',
    ],
    months: 'HKNUZ',
    cropYearStarts: 7,
    reportableLevel: 150,
    likelyPrices: [150, 3500],
  },
  'soybean-oil': {
    id: 'soybean-oil',
    name: 'Soybean oil',
    root: 'ZL',
    floorRoot: 'BO',
    aliases: ['soy oil', 'bean oil'],
    size: '60,000 pounds',
    quotation: CENTS_PER_POUND,
    dollarsPerUnit: new Decimal(600),
    tick: new Decimal('0.01'),
    months: 'FHKNQUVZ',
    cropYearStarts: 10,
    reportableLevel: 200,
    likelyPrices: [10, 230],
    inDollarsBelow: 2,
  },
  'soybean-meal': {
    id: 'soybean-meal',
    name: 'Soybean meal',
    root: 'ZM',
    floorRoot: 'SM',
    aliases: ['soy meal', 'bean meal'],
    size: '100 short tons',
    quotation: DOLLARS_PER_TON,
    dollarsPerUnit: new Decimal(100),
    tick: new Decimal('0.1'),
    months: 'FHKNQUVZ',
    cropYearStarts: 10,
    reportableLevel: 200,
    likelyPrices: [80, 1600],
  },
};

export const ALL_COMMODITIES = COMMODITY_IDS.map((id) => COMMODITIES[id]);

/** A name as it stands inside a sentence: `corn`, but `KC wheat`. */
export const nameInSentence = ({ name }: { readonly name: string }): string =>
  name.replace(/\b[A-Z](?=[a-z])/g, (capital) => capital.toLowerCase());
