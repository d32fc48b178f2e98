import { addBusinessDays } from '../../calendar/business-days.ts';
import { formatDay, monthName } from '../../calendar/date-names.ts';
import { expirySteps } from '../../calendar/expiry.ts';
import { addDays, yearOf } from '../../calendar/iso-date.ts';
import { monthNumber } from '../../calendar/iso-month.ts';
import { expiryWorking } from '../../listing/expiry-working.ts';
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
    prompt: `A corn series with strikes 1¢ apart opens on a settlement of ${write.price(settlement)}. What is its lowest strike?`,
    answer: { kind: 'price', value: lowest },
    working: [
      { what: 'The nearest strike; a tie goes to the larger', sum: middle, rule: LISTING_RULE },
      { what: 'Ten strikes below it', sum: `${middle} − 10 = ${write.strike(lowest)}` },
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
    prompt: `A series lists every 1¢ strike from ${write.strike(Decimal.min(...opening))} to ${write.strike(highest)}. The spread then trades at ${write.price(sale)}. How many strikes are added?`,
    answer: { kind: 'count', value: new Decimal(added.length) },
    working: [
      {
        what: 'By our reading, ten strikes must lie above that price',
        sum: `${write.strike(sale.floor().plus(1))} to ${write.strike(highest.plus(added.length))}`,
        rule: LISTING_RULE,
      },
      {
        what: 'Those that are not listed yet',
        sum: added.map(({ strike }) => write.strike(strike)).join(', '),
      },
    ],
  };
};

const MONTH_PAIRS = ['HK', 'KN', 'NU', 'UZ'] as const;

export const expiryDate: QuestionMaker = (draw) => {
  const year = draw.whole(27, 35);
  const pair = draw.oneOf(MONTH_PAIRS);
  const series = lessonSeries(`ZC${pair.charAt(0)}${year}-ZC${pair.charAt(1)}${year}`);
  const { month } = series.first;
  const { lastBusinessDay, secondLastBusinessDay, friday, closedFor, expiry } = expirySteps(month);
  const otherFriday = addDays(friday, draw.oneOf([-7, 7]));
  const tempting = [
    otherFriday,
    secondLastBusinessDay,
    lastBusinessDay,
    addBusinessDays(expiry, -1),
  ];
  const dates = [...new Set([expiry, ...tempting])].slice(0, 4);
  const holiday = closedFor ? ` The exchange is closed on ${formatDay(friday)}.` : '';
  return {
    prompt: `When does a spread option on ${monthName(monthNumber(month))} ${yearOf(month)} corn expire? The last business day of the month before is ${formatDay(lastBusinessDay)}.${holiday}`,
    answer: { kind: 'choice', value: formatDay(expiry), choices: dates.sort().map(formatDay) },
    working: expiryWorking(series),
  };
};
