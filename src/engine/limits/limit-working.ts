import { formatDate, shortMonthAndYear } from '../calendar/date-names.ts';
import { contractInWords } from '../contracts/contract.ts';
import { termsDate } from '../contracts/editions.ts';
import { PRODUCTS, ruleOf } from '../contracts/products.ts';
import { termOn } from '../contracts/terms.ts';
import type { Decimal } from '../decimal.ts';
import { countOf, formatContracts, formatNumber } from '../notation/numbers.ts';
import type { Step } from '../notation/step.ts';
import type { LimitRow, LimitRules } from './headroom.ts';
import type { LimitKind } from './limit-kinds.ts';
import type { CountedLine } from './lines.ts';
import { POSITION_LIMITS } from './position-limits.ts';

/** `Mar 2027`, or `All months`. */
export const scopeName = ({ contract }: LimitRow): string =>
  contract ? shortMonthAndYear(contract.month) : 'All months';

/** `March 2027 corn`, or `Corn in all months`. */
export const limitName = ({ contract, commodity }: LimitRow): string =>
  contract ? contractInWords(contract) : `${commodity.name} in all months`;

export const LIMIT_KIND_NAMES: Record<LimitKind, string> = {
  spot: 'Spot month',
  single: 'Single month',
  all: 'All months',
};

export function limitWorking(row: LimitRow, rules: LimitRules): Step[] {
  const { commodity, kind, net, limit, allowance } = row;
  const { from, source, unconfirmed } = termOn(POSITION_LIMITS[commodity.id], termsDate(rules));
  const rule = ruleOf(PRODUCTS[commodity.id], '01.F');
  const origin =
    rules.overrides?.[commodity.id]?.[kind] === undefined
      ? `from ${formatDate(from)} (${source})${unconfirmed ? `. Unconfirmed: ${unconfirmed}` : ''}`
      : 'as you set it';
  const spread = {
    what: 'Extra allowance for lots that are spread against other months',
    sum: formatContracts(allowance, { signed: true }),
    rule,
  };
  return [
    {
      what: `${LIMIT_KIND_NAMES[kind]} limit, ${origin}`,
      sum: formatContracts(limit.minus(allowance)),
      rule,
    },
    ...(allowance.isZero() ? [] : [spread]),
    {
      what: 'Headroom: the limit minus the net position, whether long or short',
      sum: `${exactly(limit)} − ${exactly(net.abs())} = ${exactly(row.headroom)}`,
    },
    ...(wholeHeadroom(row).eq(row.headroom.toDecimalPlaces(2))
      ? []
      : [{ what: 'Rounded down to whole contracts', sum: formatHeadroom(row) }]),
  ];
}

const exactly = (contracts: Decimal): string =>
  formatNumber(contracts.toNumber(), contracts.toDecimalPlaces(2).isInteger() ? 0 : 2);

/** Deltas that cancel can leave a trace beyond this decimal place, which must not cost a contract. */
const DELTA_DECIMALS = 9;

/** Rounded against the user: room is never overstated, and an excess is never understated. */
export const wholeHeadroom = ({ headroom }: LimitRow): Decimal =>
  (headroom.gt(0) ? headroom.toDecimalPlaces(DELTA_DECIMALS) : headroom).floor();

export const formatHeadroom = (row: LimitRow): string => formatContracts(wholeHeadroom(row));

/** The headroom or the excess without its sign, for words that say which it is. */
export const formatRoomOrExcess = (row: LimitRow): string =>
  formatContracts(wholeHeadroom(row).abs());

/** A spread allowance can give a limit a fraction, which is rounded down as the headroom is. */
export const formatLimit = ({ limit }: LimitRow): string => formatContracts(limit.floor());

/** A sentence for the deltas that come from sample prices, and one for those from stale prices. */
export function doubtNotes(lines: readonly CountedLine[]): string[] {
  const doubts = lines.flatMap(({ doubt }) => doubt ?? []);
  const staleDates = doubts.flatMap((doubt) => (doubt.kind === 'stale' ? [doubt.date] : [])).sort();
  const [oldest] = staleDates;
  const note = (count: number, prices: string) =>
    count > 0
      ? [
          `${count > 1 ? `The deltas of ${countOf(count, 'option')} come` : 'One option’s delta comes'} from ${prices}.`,
        ]
      : [];
  const age = oldest === staleDates.at(-1) ? 'of' : 'as old as';
  return [
    ...note(doubts.filter(({ kind }) => kind === 'sample').length, 'sample prices'),
    ...(oldest ? note(staleDates.length, `stale prices, ${age} ${formatDate(oldest)}`) : []),
  ];
}
