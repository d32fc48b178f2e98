import { addBusinessDays } from '../../calendar/business-days.ts';
import { formatDay } from '../../calendar/date-names.ts';
import { expirySteps } from '../../calendar/expiry.ts';
import { addDays } from '../../calendar/iso-date.ts';
import { expiryWorking } from '../../listing/expiry-working.ts';
import { contractInWords } from '../../contracts/contract.ts';
import { ruleOf } from '../../contracts/products.ts';
import { Decimal } from '../../decimal.ts';
import { STRIKES_EACH_SIDE } from '../../listing/ladder.ts';
import { cornWriters } from '../corn-writers.ts';
import { ladderAfterSale, lessonSeries, MARCH_MAY } from '../lesson-market.ts';
import type { QuestionMaker } from './question.ts';

const LISTING_RULE = ruleOf(MARCH_MAY.product, '01.E');

const openingStrikes = (settlement: Decimal): Decimal[] =>
  ladderAfterSale(settlement, settlement)
    .filter(({ reason }) => reason === 'opening')
    .map(({ strike }) => strike);

export const lowestStrike: QuestionMaker = (draw, notation) => {
  const write = cornWriters(notation);
  const settlement = draw.price(-16, -2, 0.25);
  const lowest = Decimal.min(...openingStrikes(settlement));
  const middle = write.strike(lowest.plus(STRIKES_EACH_SIDE));
  return {
    prompt: `The exchange opens a new corn series, with strikes 1¢ apart. The spread last settled at ${write.price(settlement)}. What is the lowest strike in the series?`,
    answer: { kind: 'price', value: lowest },
    working: [
      {
        what: 'The middle strike is the nearest one, or the higher of two that are equally near',
        sum: middle,
        rule: LISTING_RULE,
      },
      {
        what: 'The lowest strike is ten below that',
        sum: `${middle} − 10 = ${write.strike(lowest)}`,
      },
    ],
  };
};

export const strikesAdded: QuestionMaker = (draw, notation) => {
  const write = cornWriters(notation);
  const settlement = draw.price(-14, -6, 1);
  const sale = settlement.plus(draw.price(1, 7, 0.25));
  const opening = openingStrikes(settlement);
  const added = ladderAfterSale(settlement, sale).filter(({ reason }) => reason === 'added');
  const highest = Decimal.max(...opening);
  return {
    prompt: `A series lists every 1¢ strike from ${write.strike(Decimal.min(...opening))} to ${write.strike(highest)}. The spread then trades at ${write.price(sale)}. The exchange adds strikes at the top, one at a time, for as long as that price is at or above the tenth-highest strike. How many strikes are added in all?`,
    answer: { kind: 'count', value: new Decimal(added.length) },
    working: [
      {
        what: `Strikes are added until there are ten above ${write.price(sale)}`,
        sum: `The ten run from ${write.strike(sale.floor().plus(1))} to ${write.strike(highest.plus(added.length))}`,
        rule: LISTING_RULE,
      },
      {
        what: `The series already goes up to ${write.strike(highest)}, so only the strikes above that are new`,
        sum: added.map(({ strike }) => write.strike(strike)).join(', '),
      },
    ],
  };
};

const MONTH_PAIRS = ['HK', 'KN', 'NU', 'UZ'] as const;
const WRONG_DATES = 3;

export const expiryDate: QuestionMaker = (draw) => {
  const year = draw.whole(27, 35);
  const pair = draw.oneOf(MONTH_PAIRS);
  const series = lessonSeries(`ZC${pair.charAt(0)}${year}-ZC${pair.charAt(1)}${year}`);
  const { month } = series.first;
  const { lastBusinessDay, secondLastBusinessDay, friday, closedFor, expiry } = expirySteps(month);
  // Both lists start with the likeliest mistake.
  const earlier = [addDays(friday, -7), addBusinessDays(expiry, -1), addDays(friday, -14)];
  const later = new Set([
    addDays(friday, 7),
    secondLastBusinessDay,
    lastBusinessDay,
    addDays(friday, 14),
  ]);
  // The dates are shown in order, so this draw makes the answer equally likely in each place.
  const place = draw.whole(0, WRONG_DATES);
  const dates = [...earlier.slice(0, place), expiry, ...[...later].slice(0, WRONG_DATES - place)];
  const holiday = closedFor ? ` The exchange is closed on ${formatDay(friday)}.` : '';
  return {
    prompt: `A spread option’s first leg is ${contractInWords(series.first)}. The last business day of the month before is ${formatDay(lastBusinessDay)}.${holiday} When does the option expire?`,
    answer: { kind: 'choice', value: formatDay(expiry), choices: dates.sort().map(formatDay) },
    working: expiryWorking(series),
  };
};
