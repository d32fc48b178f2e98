// July–December corn in 2011. The prices of 12 January, futures and options, are from CME's
// settlement file of that day. The later days are a vendor's daily closes, as kept in Mindy
// Mallory's public repositories; they agree with CME's files on the days of January that both have.

import { isoDate, type IsoDate } from '../calendar/iso-date.ts';
import { type Contract, parseContractId } from '../contracts/contract.ts';
import { LEGS } from '../contracts/series.ts';
import { underlyingOf } from '../contracts/underlying.ts';
import { Decimal } from '../decimal.ts';
import type { SettledDay } from '../market/history.ts';
import { unwrap } from '../result.ts';
import { lessonSeries } from './lesson-market.ts';
import { type StatedLeg, statedLeg } from './trades.ts';

export const JULY_DECEMBER = lessonSeries('ZCN11-ZCZ11');

export const SOURCE_2011 =
  'These prices are real. Those of 12 January 2011 are from CME’s settlement file (github.com/ezl/cmesettlementdata), and the later ones are daily closes published by Mindy Mallory (github.com/mindymallory).';

export interface QuotedDay extends SettledDay {
  /** What the student should notice on this day. */
  readonly note: string;
}

function day(date: string, july: number, december: number, note: string): QuotedDay {
  const prices = { first: new Decimal(july), second: new Decimal(december) };
  const underlying = underlyingOf(JULY_DECEMBER.product, prices);
  return { date: isoDate(date), prices, underlying, note };
}

// prettier-ignore
export const OPENING_DAY = day('2011-01-12', 644.25, 560, 'The trades below are made on this day.');

// prettier-ignore
export const EXPIRY_DAY = day('2011-06-24', 670, 632, 'The options expire. The July future is higher than it was on 12 January, but the December future has risen far more.');

// prettier-ignore
export const DAYS_2011: readonly QuotedDay[] = [
  OPENING_DAY,
  day('2011-02-09', 713.5, 614.5, 'Both futures have risen since 12 January, and the July future has risen more.'),
  day('2011-03-01', 738.25, 604.75, 'This is the spread’s highest settlement between 12 January and expiry.'),
  day('2011-03-16', 623.75, 549.25, 'The July future has fallen by more than 100¢ in two weeks, and the spread is below where it began.'),
  day('2011-03-31', 701, 625.25, 'On this one day both futures rise by 30¢, the most that the exchange allows, so the spread is unchanged from 30 March.'),
  day('2011-04-05', 773.75, 646.75, 'The spread has risen by about 50¢ in the three trading days since 31 March.'),
  day('2011-04-21', 744.5, 665.5, 'Since 5 April the December future has risen and the July future has fallen. The spread has lost nearly all that it gained in early April.'),
  day('2011-05-06', 686.25, 640.25, 'The spread is little more than half of what it was on 12 January.'),
  day('2011-05-20', 759.5, 666.5, 'The spread has doubled in two weeks. The options have five weeks left.'),
  day('2011-06-10', 787, 712.5, 'This is the July future’s highest settlement before the options expire, yet the spread is lower than it was on 12 January.'),
  day('2011-06-21', 707.5, 680.25, 'This is the spread’s lowest point. With three days left, it is below the strike of the 30 put.'),
  EXPIRY_DAY,
];

/** One lot of each, bought at its settlement of 12 January. */
export const OPTIONS_2011 = {
  put30: statedLeg(1, 'put', 30, 5),
  put50: statedLeg(1, 'put', 50, 9),
  put80: statedLeg(1, 'put', 80, 25),
  call30: statedLeg(1, 'call', 30, 59.25),
  call80: statedLeg(1, 'call', 80, 29.25),
  call150: statedLeg(1, 'call', 150, 10),
} satisfies Record<string, StatedLeg>;

/**
 * At this volatility, the carry model's premiums for the 80 call and the 80 put equal their real
 * settlements. It assumes an interest rate of zero, which was nearly true then.
 */
export const VOL_2011 = 103.2;

export interface QuotedPrice {
  readonly contract: Contract;
  readonly date: IsoDate;
  readonly price: Decimal;
}

/** The other months in which options were listed on 12 January, so that none needs a sample price. */
const OTHER_MONTHS = { ZCH11: 631, ZCK11: 639.75, ZCU11: 595.25 };

export const PRICES_2011: readonly QuotedPrice[] = [
  ...DAYS_2011.flatMap(({ date, prices }) =>
    LEGS.map((leg) => ({ contract: JULY_DECEMBER[leg], date, price: prices[leg] })),
  ),
  ...Object.entries(OTHER_MONTHS).map(([id, price]) => ({
    contract: unwrap(parseContractId(id), 'contract'),
    date: OPENING_DAY.date,
    price: new Decimal(price),
  })),
];
