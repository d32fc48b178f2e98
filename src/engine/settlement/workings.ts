import { contractInWords } from '../contracts/contract.ts';
import { premiumProductOf } from '../contracts/instrument.ts';
import { dollarsPerLot, isCabinet } from '../contracts/premium.ts';
import { isRatio, ruleOf } from '../contracts/products.ts';
import type { Series } from '../contracts/series.ts';
import { Decimal } from '../decimal.ts';
import { countOf, formatDollars, formatNumber } from '../notation/numbers.ts';
import { formatPremium, formatPrice, formatStrike, type Notation } from '../notation/prices.ts';
import { bracketed, type Step } from '../notation/step.ts';
import type { Booking, Fate, Fixing, OptionOutcome } from './exercise.ts';

export const FATE_NAMES: Record<Fate, string> = {
  exercised: 'Exercised',
  assigned: 'Assigned',
  cash: 'Settled in cash',
  abandoned: 'Abandoned',
  lapsed: 'Lapses',
};

/** Later digits are cut off, not rounded, so that a ratio just under halfway never looks halfway. */
const QUOTIENT_DECIMALS = 6;

const HALFWAY_READING =
  'The rule does not say how to round a ratio that is exactly halfway, so we round it up';

const dollars = (amount: Decimal): string => formatDollars(amount, { signed: true });

export function fixingSteps(
  { product }: Series,
  { prices, underlying }: Fixing,
  notation: Notation,
): Step[] {
  const result = formatPrice(underlying, product.quotation, notation);
  if (!prices)
    return [
      { what: 'The ratio, as the exchange set it', sum: result, rule: ruleOf(product, '01.H') },
    ];
  const first = formatPrice(prices.first, product.first.quotation, notation);
  const second = formatPrice(prices.second, product.second.quotation, notation);
  if (!isRatio(product)) {
    return [
      {
        what: 'The spread',
        sum: `${first} − ${second} = ${result}`,
        rule: ruleOf(product, '01.B'),
      },
    ];
  }
  const exact = prices.first.div(prices.second);
  const quotient =
    exact.decimalPlaces() > QUOTIENT_DECIMALS
      ? `${exact.toFixed(QUOTIENT_DECIMALS, Decimal.ROUND_DOWN)}…`
      : exact.toString();
  const isHalfway = exact.times(1000).mod(1).eq(0.5);
  const rule = ruleOf(product, '01.B');
  return [
    {
      what: 'The soybean price divided by the corn price',
      sum: `${first} ÷ ${second} = ${quotient}`,
      rule,
    },
    {
      what: `The ratio is rounded to the nearest 0.001${isHalfway ? `. ${HALFWAY_READING}` : ''}`,
      sum: result,
      rule,
    },
  ];
}

/** The working behind each figure of one position's outcome. */
export function workingsOf(outcome: OptionOutcome, fixing: Fixing, notation: Notation) {
  const { instrument, quantity, price } = outcome.position;
  const { right } = instrument;
  const series = instrument.kind === 'spread-option' ? instrument.series : undefined;
  const product = premiumProductOf(instrument);
  // A standard option has a chapter of its own, which is not cited here.
  const cited = (section: string) => series && ruleOf(product, section);
  const level = (value: Decimal) => formatPrice(value, product.quotation, notation);
  const strike = formatStrike(instrument.strike, product.quotation);
  const underlying = level(fixing.underlying);
  const [from, less] = right === 'call' ? [underlying, strike] : [strike, underlying];
  const subject = series ? `the ${isRatio(product) ? 'ratio' : 'spread'}` : 'the future’s price';
  const difference =
    right === 'call' ? `${subject} minus the strike` : `the strike minus ${subject}`;
  const perUnit = formatDollars(product.dollarsPerUnit);
  const lots = bracketed(formatNumber(Math.sign(quantity) * outcome.lots));
  const timesLots = (count: number) =>
    `× lots × ${perUnit}${count < 0 ? ', where short lots are negative' : ''}`;

  const moneyness: Step[] = [
    ...(series ? fixingSteps(series, fixing, notation) : []),
    {
      what: `The ${right} is in the money if ${difference} is above zero`,
      sum: `${from} − ${bracketed(less)} = ${level(outcome.amount)}`,
      rule: cited(isRatio(product) ? '01.H' : '02.A'),
    },
  ];

  const booked = (booking: Booking): Step[] => {
    const name = contractInWords(booking.contract);
    const rule = cited('02.B');
    if (!series) return [{ what: `${name} is booked at the strike`, sum: level(booking.price) }];
    return booking.contract === series.first
      ? [{ what: `${name} is booked at its settlement`, sum: level(booking.price), rule }]
      : [
          {
            what: `${name} is booked at the first leg’s settlement minus the strike`,
            sum: `${level(booking.price.plus(instrument.strike))} − ${bracketed(strike)} = ${level(booking.price)}`,
            rule,
          },
        ];
  };

  const marks = outcome.bookings.map((booking): Step => ({
    what: `${contractInWords(booking.contract)} is marked to market: (settlement − booked price) ${timesLots(booking.quantity)}`,
    sum: `(${level(booking.settlement)} − ${bracketed(level(booking.price))}) × ${bracketed(formatNumber(booking.quantity))} × ${perUnit} = ${dollars(booking.mark)}`,
    rule: cited('02.B'),
  }));
  const withoutFutures: Step =
    outcome.fate === 'cash'
      ? {
          what: `The option is paid in cash: the amount in the money ${timesLots(quantity)}`,
          sum: `${level(outcome.amount)} × ${lots} × ${perUnit} = ${dollars(outcome.value)}`,
          rule: cited('01.H'),
        }
      : {
          what: 'The option ends without futures or cash',
          sum: '$0',
          rule: cited(isRatio(product) ? '01.H' : '02.A'),
        };
  const value = marks.length > 0 ? marks : [withoutFutures];

  const premium: Step[] =
    price && outcome.premium
      ? [
          {
            what: `Premium ${quantity > 0 ? 'paid' : 'received'} in full at the trade`,
            sum: `${isCabinet(price) ? formatDollars(dollarsPerLot(price, product.dollarsPerUnit)) : `${formatPremium(price, product, notation)} × ${perUnit}`} × ${countOf(Math.abs(quantity), 'lot')} = ${formatDollars(outcome.premium.abs())}`,
            rule: cited('06'),
          },
        ]
      : [];
  const sides = [outcome.value, outcome.premium].flatMap((amount) =>
    amount ? [bracketed(formatDollars(amount))] : [],
  );
  const net = [
    ...value,
    ...premium,
    { what: 'Value and premium together', sum: `${sides.join(' + ')} = ${dollars(outcome.net)}` },
  ];
  return { moneyness, booked, value, premium, net };
}
