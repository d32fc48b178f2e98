import type { CommodityId } from '../contracts/commodities.ts';
import { term, type Terms } from '../contracts/terms.ts';
import type { LimitKind } from './limit-kinds.ts';

/** 01.F, in net futures equivalents: the spot month, any other single month, and all months. */
export type Levels = Readonly<Record<LimitKind, number>>;

type Row = readonly [spot: number, single: number, all: number];

const levels = ([spot, single, all]: Row): Levels => ({ spot, single, all });

const history = (launch: Row, of2012: Row, of2021: Row, unsourced = false): Terms<Levels> => [
  term(
    '2009-06-01',
    levels(launch),
    'CBOT submission 09-072',
    unsourced ? 'We have not confirmed the spot-month level.' : undefined,
  ),
  term(
    '2012-01-17',
    levels(of2012),
    '17 CFR 150.2 (2011)',
    'We do not know the exact day in January 2012.',
  ),
  term(
    '2021-03-15',
    levels(of2021),
    'CME’s announcement of March 2021',
    unsourced ? 'We have not seen these levels in a primary source.' : undefined,
  ),
];

export const POSITION_LIMITS: Record<CommodityId, Terms<Levels>> = {
  corn: history([600, 13_500, 22_000], [600, 33_000, 33_000], [1200, 57_800, 57_800]),
  soybeans: history([600, 6500, 10_000], [600, 15_000, 15_000], [1200, 27_300, 27_300]),
  wheat: history([600, 5000, 6500], [600, 12_000, 12_000], [1200, 19_300, 19_300]),
  'kc-wheat': [
    term(
      '2009-06-01',
      levels([600, 12_000, 12_000]),
      'The levels at the option’s launch in 2014',
      'We do not know when these levels began.',
    ),
    term(
      '2021-03-15',
      levels([1200, 12_000, 12_000]),
      'Secondary sources',
      'We have not seen these levels in a primary source.',
    ),
  ],
  'soybean-oil': history([540, 5000, 6500], [540, 8000, 8000], [1100, 17_400, 17_400], true),
  'soybean-meal': history([720, 5000, 6500], [720, 6500, 6500], [1500, 16_900, 16_900], true),
};
