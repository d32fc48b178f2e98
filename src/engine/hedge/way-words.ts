// A way to roll in plain words, as a broker would put it to a client.

import { formatDayAndMonth, monthName } from '../calendar/date-names.ts';
import { monthNumber } from '../calendar/iso-month.ts';
import type { Contract } from '../contracts/contract.ts';
import { legName } from '../contracts/series.ts';
import { type Decimal, sum, ZERO } from '../decimal.ts';
import { capitalised } from '../notation/capitalised.ts';
import { countOf, formatDollars, formatNumber } from '../notation/numbers.ts';
import { formatStrike } from '../notation/prices.ts';
import { type Leg, lotsOf } from '../strategy/draft.ts';
import { totalCost } from '../strategy/payoff.ts';
import { carryNow, type WayResult } from './way-results.ts';
import { unitOf } from './quantity.ts';
import { type Roll, signOf } from './roll.ts';
import { dollarsPerPoint, type Way } from './ways.ts';

/** A sentence in parts, so that its figures can be set in bold. */
export type Words = readonly (string | { readonly figure: string })[];

/** Writes a level of carry with its symbol, such as `5'7¢` or `$2.50`. */
type WriteCarry = (carry: Decimal) => string;

export const monthOfContract = ({ month }: Contract): string => monthName(monthNumber(month));

/** `buy 300 Mar–May −8 calls`, or `roll 100 lots now`. */
function legWords({ pricing: { series } }: Roll, { option, quantity }: Leg): string {
  const lots = Math.abs(quantity);
  if (!option) return `roll ${countOf(lots, 'lot')} now`;
  const months = `${legName(series, 'first')}–${legName(series, 'second')}`;
  const strike = formatStrike(option.strike, series.product.quotation);
  return `${quantity < 0 ? 'sell' : 'buy'} ${countOf(lots, `${months} ${strike} ${option.right}`)}`;
}

/** `Roll 100 lots now and buy 200 Mar–May −8 calls` */
export function wayTitle(roll: Roll, { id, lots, legs }: Way): string {
  const expiry = formatDayAndMonth(roll.pricing.series.expiry);
  if (id === 'held') return `Keep the options, and roll ${countOf(lots, 'lot')} on ${expiry}`;
  if (legs.length === 0) return `Wait, and roll ${countOf(lots, 'lot')} on ${expiry}`;
  const steps = legs.map((leg) => legWords(roll, leg));
  const waiting = lots - Math.abs(lotsOf(legs));
  if (id === 'wait' && waiting > 0) steps.push(`${formatNumber(waiting)} on ${expiry}`);
  const title = new Intl.ListFormat('en-GB').format(steps);
  return capitalised(title);
}

/** `earn at least 5'7¢ a bushel, or $88,125`. In an inversion it is the short hedger who pays. */
function amountWords(
  roll: Roll,
  way: Way,
  carry: Decimal,
  bound: 'exact' | 'worst' | 'best',
  write: WriteCarry,
): Words {
  const earns = carry.times(signOf(roll.side)).gt(0);
  const limit = bound === 'exact' ? '' : earns === (bound === 'worst') ? 'at least ' : 'at most ';
  const dollars = formatDollars(carry.abs().times(dollarsPerPoint(roll, way)));
  return [
    `${earns ? 'earn' : 'pay'} ${limit}`,
    { figure: write(carry.abs()) },
    ` a ${unitOf(roll.pricing.series.product)}, or ${dollars}`,
  ];
}

function premiumWords({ id, legs }: Way, fee: Decimal): Words {
  const options = legs.filter(({ option }) => option);
  if (options.length === 0) return [];
  const fees = sum(options.map(({ quantity }) => fee.times(Math.abs(quantity))));
  const cost = totalCost(options);
  const [pay, collect, when] =
    id === 'held' ? ['paid', 'collected', ''] : ['pay', 'collect', ' today'];
  if (cost.isZero()) return [`The options cost you nothing${when}. `];
  return [
    `You ${cost.gt(0) ? pay : collect} `,
    { figure: formatDollars(cost.abs()) },
    `${when} for the options${fees.isZero() ? '' : ', after fees'}. `,
  ];
}

function boundsWords(roll: Roll, { way, worst, best }: WayResult, write: WriteCarry): Words {
  if (worst.eq(best))
    return [
      'you ',
      ...amountWords(roll, way, worst, 'exact', write),
      ', whatever the spread does.',
    ];
  const atWorst = worst.isFinite() && amountWords(roll, way, worst, 'worst', write);
  const atBest = best.isFinite() && amountWords(roll, way, best, 'best', write);
  if (atWorst) return ['you ', ...atWorst, ...(atBest ? [', and ', ...atBest] : []), '.'];
  const risk =
    roll.side === 'short' ? 'there is no floor' : 'there is no limit to what you could pay';
  return atBest
    ? ['you ', ...atBest, `, and ${risk}.`]
    : [`you get whatever the carry is that day, and ${risk}.`];
}

function comparisonWords(
  roll: Roll,
  { betterAt, worst, best }: WayResult,
  write: WriteCarry,
): Words {
  if (betterAt.length === 0)
    return worst.eq(best) && worst.eq(carryNow(roll)) ? [] : [' It cannot beat a roll today.'];
  const carry = (spread: Decimal) => ({ figure: write(spread.neg()) });
  const stretches = betterAt.toReversed().flatMap(({ from, to }, index): Words => {
    const lead = index > 0 ? ' or ' : '';
    if (!from.isFinite()) return to.isFinite() ? [`${lead}above `, carry(to)] : ['at any level'];
    return to.isFinite()
      ? [`${lead}between `, carry(to), ' and ', carry(from)]
      : [`${lead}below `, carry(from)];
  });
  const expiry = formatDayAndMonth(roll.pricing.series.expiry);
  return [
    ` You do better than by rolling today if the market’s carry on ${expiry} is `,
    ...stretches,
    '.',
  ];
}

/** What a way costs today, its worst and best results, and when it beats a roll today. */
export const wayWords = (roll: Roll, result: WayResult, write: WriteCarry): Words => {
  const premium = premiumWords(result.way, roll.fee ?? ZERO);
  return [
    ...premium,
    premium.length > 0 ? 'After that premium, ' : 'On the roll ',
    ...boundsWords(roll, result, write),
    ...(result.way.id === 'held' ? [] : comparisonWords(roll, result, write)),
  ];
};
