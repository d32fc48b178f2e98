import { formatDate, monthName } from '../../engine/calendar/date-names.ts';
import { type Commodity, nameInSentence } from '../../engine/contracts/commodities.ts';
import { monthOfCode } from '../../engine/contracts/contract.ts';
import { LAST_DAY_OF_BAND } from '../../engine/contracts/premium-band.ts';
import {
  isCalendarSpread,
  isRatio,
  ruleOf,
  type Product,
} from '../../engine/contracts/products.ts';
import type { Term, Terms } from '../../engine/contracts/terms.ts';
import { operatorOf, underlyingTick } from '../../engine/contracts/underlying.ts';
import { Decimal } from '../../engine/decimal.ts';
import { POSITION_LIMITS, type Levels } from '../../engine/limits/position-limits.ts';
import { CODES_SOURCE, exchangeCodesOf } from '../../engine/listing/exchange-codes.ts';
import { STRIKE_RULE_CHANGE, STRIKES_EACH_SIDE } from '../../engine/listing/ladder.ts';
import type { Pairing } from '../../engine/listing/pairing.ts';
import { SCHEDULES, type Cycle } from '../../engine/listing/schedules.ts';
import { STORAGE_RATES } from '../../engine/market/storage-rates.ts';
import { formatDollars, formatNumber } from '../../engine/notation/numbers.ts';
import { formatStrike, withSymbol } from '../../engine/notation/prices.ts';
import { LATE_CORRECTION_GROUNDS } from '../../engine/settlement/deadline.ts';
import { LONGEST_WAIT } from '../../engine/settlement/disruption.ts';

/** One entry on a product's reference page. Its figures come from the engine's rule data. */
export interface TermRow {
  readonly name: string;
  readonly rule?: string;
  readonly text?: string;
  /** It replaces `text` for a term that has changed over time. */
  readonly history?: readonly Term<string>[];
  /** How we read the rule, where its text leaves room for doubt. */
  readonly reading?: string;
  /** Says which part of `text` we could not confirm from a primary source. */
  readonly unconfirmed?: string;
}

const list = new Intl.ListFormat('en');
const monthsOf = (codes: string): string =>
  Array.from(codes, (code) => monthName(monthOfCode(code)).slice(0, 3)).join(', ');
const worded = <Value>(terms: Terms<Value>, words: (value: Value) => string): Term<string>[] =>
  terms.map((each) => ({ ...each, value: words(each.value) }));

function pairingWords({ months, second }: Pairing): string {
  if (second === 'next') return 'pairs of consecutive months';
  if (second === 'same')
    return `pairs with both legs in the same month${months ? ` (${monthsOf(months)})` : ''}`;
  return `${monthsOf(months ?? '')}–${monthsOf(second.code)}${second.extraYears > 0 ? ' of the next year' : ''}`;
}

const cycleWords = (cycle: Cycle): string =>
  cycle.count > 1 ? `${cycle.count} ${pairingWords(cycle)}` : pairingWords(cycle);

function codeRows(product: Product): TermRow[] {
  const codes = exchangeCodesOf(product).map(
    (each) => `${each.globex} (${each.clearing}) for ${pairingWords(each)}`,
  );
  if (codes.length === 0) return [];
  return [
    {
      name: 'Globex and clearing codes',
      text: `${list.format(codes)}. The clearing codes are in parentheses. A series is named by its code and its first leg’s month. Source: ${CODES_SOURCE}.`,
    },
  ];
}

function commodityRows(commodity: Commodity, product: Product): TermRow[] {
  const { id, name, root, miniRoot, size, tick, quotation, months, cropYearStarts } = commodity;
  const levels = (each: Levels) =>
    `${formatNumber(each.spot)} contracts in the spot month, ${formatNumber(each.single)} in any other single month, and ${formatNumber(each.all)} in all months together`;
  return [
    {
      name: `${name} futures`,
      text: `The symbol is ${root}${miniRoot ? `, or ${miniRoot} for the mini contract` : ''}. One contract is ${size}, and its price moves in ticks of ${withSymbol(tick.toString(), quotation)}. The delivery months are ${monthsOf(months)}, and the crop year starts in ${monthName(cropYearStarts)}. A position of ${commodity.reportableLevel} contracts or more is reported to the regulator.`,
    },
    {
      name: `${name} position limits`,
      rule: ruleOf(product, '01.F'),
      history: worded(POSITION_LIMITS[id], levels),
    },
  ];
}

/** The storage rate is used only for full carry, which only a calendar spread has. */
function storageRows(product: Product): TermRow[] {
  if (!isCalendarSpread(product)) return [];
  const { id, quotation } = product.first;
  const history = worded(STORAGE_RATES[id], (rate) => `${rate.toString()} ${quotation.unit} a day`);
  return [{ name: 'Storage rate', history }];
}

function settlementRows(product: Product): TermRow[] {
  const rule = (part: string) => ruleOf(product, part);
  if (isRatio(product)) {
    return [
      {
        name: 'Settlement',
        rule: rule('02'),
        text: `The option pays cash: ${formatDollars(product.dollarsPerUnit)} times the amount by which it is in the money. It cannot be exercised for futures.`,
      },
      {
        name: 'Market disruption',
        rule: rule('01.H'),
        text: `The market is disrupted if either future is halted, settles at its daily limit or has no published price. If that happens on expiry day, the option is settled on the next normal day. If there is none within ${LONGEST_WAIT} business days, the exchange sets the price.`,
        reading:
          'The rule speaks of the 11th business day, and we count expiry day as the first. We also take it that settlement waits when no price is published.',
      },
    ];
  }
  return [
    {
      name: 'Exercise',
      rule: rule('02.A'),
      text: 'An option can be exercised on expiry day only. One that is in the money is exercised automatically. The buyer may give other instructions until 6:00 p.m. Chicago time, although one later specification says 5:30 p.m.',
    },
    {
      name: 'Assignment',
      rule: rule('02.B'),
      text: 'Each exercise is assigned at random to a trader who is short that option. The first leg is booked at its settlement, and the second leg at that price minus the strike.',
    },
    {
      name: 'Late corrections',
      rule: rule('04'),
      text: `After the deadline, an instruction can be corrected only with the Clearing House’s consent. There are three grounds: ${list.format(LATE_CORRECTION_GROUNDS)}.`,
    },
    {
      name: 'Premium band',
      rule: rule('05'),
      text: `Until ${formatDate(LAST_DAY_OF_BAND)} (SER-7075), a premium could not move further from its last settlement than the sum of the two legs’ daily limits. This did not apply on the option’s last day.`,
    },
  ];
}

export function productTerms(product: Product): TermRow[] {
  const { first, second, quotation, premiumTick, dollarsPerUnit } = product;
  const rule = (part: string) => ruleOf(product, part);
  const step = (size: Decimal) => withSymbol(formatStrike(size, quotation), quotation);
  const legs = isCalendarSpread(product)
    ? 'The earlier month’s price minus the later month’s'
    : `${first.name} ${operatorOf(product)} ${nameInSentence(second)}`;

  return [
    { name: 'Launch', text: `Trading began on ${formatDate(product.launch)}.` },
    ...codeRows(product),
    {
      name: 'Underlying',
      rule: rule('01.B'),
      text: `${legs}, ${isRatio(product) ? `rounded to ${underlyingTick(product).toString()}` : `in ${quotation.unit}`}. A move of ${withSymbol('1', quotation)} is worth ${formatDollars(dollarsPerUnit)} a lot.`,
      reading: isRatio(product) ? 'A ratio that is exactly halfway is rounded up.' : undefined,
    },
    {
      name: 'Premium',
      rule: rule('01.C'),
      text: `Premiums move in ticks of ${withSymbol(premiumTick.toString(), quotation)}, which is ${formatDollars(premiumTick.times(dollarsPerUnit))} a lot. An option that is worth less than a tick can trade at a cabinet price of $1 to $${product.cabinetUpTo} a lot.`,
    },
    {
      name: 'Listed series',
      rule: rule('01.A'),
      history: worded(SCHEDULES[product.id], (cycles) => list.format(cycles.map(cycleWords))),
    },
    {
      name: 'Strike step',
      rule: rule('01.E'),
      history: worded(product.strikeSteps, ({ consecutive, other }) =>
        consecutive.eq(other)
          ? step(other)
          : `${step(consecutive)} for consecutive months, ${step(other)} for other pairs`,
      ),
    },
    {
      name: 'Strikes',
      rule: rule('01.E'),
      text: `A series opens with the strike nearest to the last settlement, and ${STRIKES_EACH_SIDE} strikes on each side of it. More are added as prices move.${product.strikesOnDemand ? ' The exchange lists any other multiple of the strike step on request.' : ''}`,
      reading: `Strikes are added until there are ${STRIKES_EACH_SIDE} beyond the price. Strikes that came from other series are not counted. An added strike is also listed in the product’s other series, but an opening strike is not.`,
      unconfirmed: STRIKE_RULE_CHANGE.doubt,
    },
    {
      name: 'Expiry',
      rule: rule('01.I'),
      text: 'The options expire in the month before the first leg’s delivery month, on the last Friday before that month’s second-last business day. If that Friday is a holiday, they expire on the business day before.',
    },
    ...settlementRows(product),
    ...[...new Set([first, second])].flatMap((commodity) => commodityRows(commodity, product)),
    ...storageRows(product),
    {
      name: 'Counts against limits',
      rule: rule('01.F'),
      text: 'An option counts as a fraction of a future, which is given by its delta.',
      reading: isRatio(product)
        ? 'An option counts as the soybean and corn futures that would hedge it.'
        : 'An option counts as its delta in the first leg’s month, and as the opposite amount in the second leg’s month.',
    },
    {
      name: 'Hours',
      rule: rule('01.D'),
      text: 'The exchange sets the trading hours, and all strikes open and close together. On an option’s last day, trading ends with a public call for final bids and offers, one strike at a time.',
    },
    {
      name: 'Changes to the contract',
      rule: rule('01.J'),
      text: 'A series keeps the terms that applied on its first day of trading, unless a government order overrides them.',
    },
    {
      name: 'Emergencies',
      rule: rule('03'),
      text: 'Acts of government, natural disasters and other emergencies are covered by Rule 701.',
    },
    {
      name: 'Payment of premium',
      rule: rule('06'),
      text: 'The buyer pays the whole premium when the option is bought.',
    },
  ];
}
