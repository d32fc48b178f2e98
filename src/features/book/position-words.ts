import { paidPrice } from '../../engine/book/book-lines.ts';
import type { BookDay, LotValue } from '../../engine/book/book-day.ts';
import type { ValuedPosition } from '../../engine/book/book-value.ts';
import type { DayChange } from '../../engine/book/day-change.ts';
import {
  formatDate,
  formatDayAndMonth,
  shortMonthAndYear,
} from '../../engine/calendar/date-names.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { contractInWords } from '../../engine/contracts/contract.ts';
import {
  contractsOf,
  futuresOf,
  type Instrument,
  isOption,
  quotationOf,
} from '../../engine/contracts/instrument.ts';
import type { Position } from '../../engine/contracts/position.ts';
import { isCabinet, type Price } from '../../engine/contracts/premium.ts';
import { seriesMonths } from '../../engine/contracts/series.ts';
import { countOf, formatDollars } from '../../engine/notation/numbers.ts';
import { formatNearPrice, formatStrike, type Notation } from '../../engine/notation/prices.ts';
import { bracketed, type Step } from '../../engine/notation/step.ts';
import type { Mark } from '../../engine/valuation/marks.ts';
import { writeLots, writePrice, writeSource } from '../../state/derived/notation.ts';

/** `Corn`, or `Wheat − Corn` for a spread between two commodities. */
export const marketName = (instrument: Instrument): string =>
  'series' in instrument ? instrument.series.product.name : instrument.contract.commodity.name;

/** `Mar 2027 futures` or `Mar–May 2027 −8 call`, for use under the commodity's name. */
export function shortName(instrument: Instrument): string {
  if (instrument.kind === 'futures')
    return `${shortMonthAndYear(instrument.contract.month)} ${instrument.mini ? 'minis' : 'futures'}`;
  if (!isOption(instrument)) return `${seriesMonths(instrument.series)} spread`;
  const months =
    'series' in instrument ? seriesMonths(instrument.series) : shortMonthAndYear(instrument.month);
  // The space after the strike does not break, so a name wraps between its months and its strike.
  return `${months} ${formatStrike(instrument.strike, quotationOf(instrument))}\u00a0${instrument.right}`;
}

export const fullName = (instrument: Instrument): string =>
  `${marketName(instrument)} ${shortName(instrument)}`;

export const dayText = ({ traded }: Position): string => (traded ? formatDate(traded) : 'No date');

/** A price between two eighths, such as an average, must not put a decimal in a column of eighths. */
export function priceInColumn(
  price: Price | undefined,
  instrument: Instrument,
  notation: Notation,
): string {
  if (!price) return '–';
  const quotation = quotationOf(instrument);
  return notation === 'eighths' && quotation.eighths && !isCabinet(price)
    ? formatNearPrice(price, quotation, notation)
    : writePrice(price, instrument, notation);
}

const METHODS: Record<Mark['method'], { name: string; meaning: string }> = {
  futures: { name: 'Settled', meaning: 'The mark, which is today’s price' },
  quote: { name: 'Quote', meaning: 'The day’s quote' },
  model: {
    name: 'Model',
    meaning: 'The model’s price, rounded to the tick, as there is no quote that day',
  },
  expiry: { name: 'Expiry', meaning: 'Its value at expiry' },
};

/** How a mark was found, and a warning if its prices are samples, estimates or of an earlier day. */
export function markSource(
  { method, provenance }: Mark,
  date: IsoDate,
): { name?: string; warning?: string } {
  const { sources, oldest = date } = provenance;
  const warning =
    (sources.has('sample') && 'Sample') ||
    (sources.has('estimated') && 'Estimated') ||
    (oldest < date ? formatDayAndMonth(oldest) : undefined);
  if (method !== 'futures') return { name: METHODS[method].name, warning };
  if (warning) return { warning };
  return {
    name: sources.has('typed') ? 'Typed' : sources.has('linked') ? 'Link' : METHODS.futures.name,
  };
}

export const markSourceText = (mark: Mark, date: IsoDate): string =>
  Object.values(markSource(mark, date)).filter(Boolean).join(', ');

/** `200 × ($175 − $156.25)`, with what any new trades have made from their own prices. */
function changeSum({ carried, earlier, recent, amount }: DayChange, { dollars }: LotValue): string {
  const ofCarried = earlier && dollars.minus(earlier.dollars).times(carried);
  const ofTrades = formatDollars(amount.minus(ofCarried ?? 0).toDecimalPlaces(2));
  return [
    earlier &&
      `${writeLots(carried)} × (${formatDollars(dollars)} − ${formatDollars(earlier.dollars)})`,
    recent.length > 0 && `${bracketed(ofTrades)} on ${countOf(recent.length, 'new trade')}`,
  ]
    .filter(Boolean)
    .join(' + ');
}

/** From the futures prices to the mark, and from the mark to the dollars. */
export function markWorking(
  position: ValuedPosition,
  { snapshot, since }: BookDay,
  notation: Notation,
): Step[] {
  const { instrument, quantity, unpricedLots, lot, profit, realised, change, changeWorking } =
    position;
  const paid = paidPrice(position);
  const legs = contractsOf(instrument).map((contract) => {
    const sourced = snapshot.priceOf(contract);
    return {
      what: `${contractInWords(contract)}: ${writeSource(sourced, snapshot.date)}`,
      sum: writePrice(sourced.price, futuresOf(contract), notation),
    };
  });
  const mark = {
    what: METHODS[lot.mark.method].meaning,
    sum: `${writePrice(lot.mark.price, instrument, notation)}, or ${formatDollars(lot.dollars)} a lot`,
  };
  const sinceEarlier = changeWorking &&
    change && {
      what: `Change since ${formatDayAndMonth(since)}`,
      sum: `${changeSum(changeWorking, lot) || '$0'} = ${formatDollars(change, { signed: true })}`,
    };
  const sincePaid = profit && {
    what: paid ? `Open profit, from ${writePrice(paid, instrument, notation)}` : 'Open profit',
    sum: `${writeLots(quantity - unpricedLots)} × ${formatDollars(lot.dollars)} ${position.cost.isNeg() ? '+' : '−'} ${formatDollars(position.cost.abs())} = ${formatDollars(profit, { signed: true })}`,
  };
  const closed = realised && {
    what: 'Realised on the lots that have been closed',
    sum: formatDollars(realised, { signed: true }),
  };
  return [...(lot.hasFuturesPrices ? legs : []), mark, sinceEarlier, sincePaid, closed].filter(
    (step) => !!step,
  );
}
