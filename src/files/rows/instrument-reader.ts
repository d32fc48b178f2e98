import { formatDate } from '../../engine/calendar/date-names.ts';
import { expiryOf } from '../../engine/calendar/expiry.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { addMonths, type IsoMonth } from '../../engine/calendar/iso-month.ts';
import { getOrAdd, memoize } from '../../engine/collections.ts';
import { contractFrom } from '../../engine/contracts/contract.ts';
import type { Instrument } from '../../engine/contracts/instrument.ts';
import { lastTradingDay } from '../../engine/contracts/last-days.ts';
import type { Right } from '../../engine/contracts/option.ts';
import { checkLikelyPrice } from '../../engine/market/price-checks.ts';
import { andThen } from '../../engine/result.ts';
import { isDate, parseDate } from '../cells/date.ts';
import type { Grain } from '../cells/description.ts';
import { checkAnyStrike, parseRight } from '../cells/option-terms.ts';
import type { Other } from '../cells/other-markets.ts';
import { parseLevel, parseOutright } from '../cells/price.ts';
import { quoted } from '../cells/text.ts';
import { RowError } from '../grid/row-errors.ts';
import { INSTRUMENT_COLUMNS, type InstrumentField } from './instrument-columns.ts';
import { RowReader } from './row-reader.ts';
import { subjectOf, type SubjectOptions } from './row-subject.ts';

export interface InstrumentOptions extends SubjectOptions {
  readonly strikesInTenths?: boolean;
  /** For columns that are all of calls, or all of puts. */
  readonly right?: Right;
}

export interface Identified {
  readonly kind: 'grain';
  readonly instrument: Instrument;
  /** The row used the exchange's code for a spread option, which names only its first leg. */
  readonly byExchangeCode: boolean;
  readonly strikeInDollars: boolean;
}

/** Finds what each row is about. Rows that name the same thing get the same object. */
export class InstrumentReader {
  readonly #row: RowReader<InstrumentField>;
  readonly #options: InstrumentOptions;
  readonly #columns: readonly number[];
  readonly #knownIn = memoize<string | undefined, Map<string, Identified | Other>>(() => new Map());

  constructor(row: RowReader<InstrumentField>, options: InstrumentOptions) {
    this.#row = row;
    this.#options = options;
    this.#columns = (Object.keys(INSTRUMENT_COLUMNS) as InstrumentField[])
      .flatMap((field) => row.columns[field] ?? [])
      .concat(options.crossChecks ?? []);
  }

  read(date?: IsoDate): Identified | Other {
    // Only the date's year affects the result, by fixing the decade of a symbol such as ZCH7.
    const known = this.#knownIn(date?.slice(0, 4));
    return getOrAdd(known, this.#row.keyAt(this.#columns), () => this.#identify(date));
  }

  #identify(date?: IsoDate): Identified | Other {
    const row = this.#row;
    const named = subjectOf(row, this.#options, date);
    if (named.kind === 'other') return named;
    const [inColumn, inName] = [row.text('right'), named.rightText].map((text) =>
      text ? row.checked('right', parseRight(text)) : undefined,
    );
    if (inColumn && inName && inColumn !== inName)
      throw new RowError(`The symbol says ${inName}, but the row says ${inColumn}.`);
    const right = inColumn ?? inName ?? this.#options.right;
    const strikeText = row.text('strike') || named.strikeText;
    if (right && !strikeText) throw new RowError(`A ${right} needs its strike.`);
    return {
      kind: 'grain',
      byExchangeCode: 'byExchangeCode' in named,
      ...(right && strikeText
        ? this.#option(named, right, strikeText)
        : { instrument: this.#futures(named, strikeText), strikeInDollars: false }),
    };
  }

  #futures(named: Grain, strikeText?: string): Instrument {
    // Some exports fill a future's strike with 0.
    const hasStrike = strikeText && !(named.kind === 'futures' && Number(strikeText) === 0);
    const isDescribedAsOption = /\b(call|put)s?\b/i.test(this.#row.text('description'));
    if (hasStrike || isDescribedAsOption || named.kind === 'standard-option')
      throw new RowError('An option needs its right: call or put.');
    if (named.kind === 'futures-spread') return { kind: 'futures-spread', series: named.series };
    const futures = { kind: 'futures', contract: named.contract, mini: named.mini } as const;
    const expiry = named.expiryText && this.#expiry(named);
    if (expiry && expiry !== lastTradingDay(futures))
      throw new RowError(
        `No such futures expire on ${formatDate(expiry)}. Name the contract month.`,
      );
    return futures;
  }

  #expiry({ expiryText = this.#row.text('expiry') }: Grain): IsoDate | undefined {
    const date = isDate(expiryText) ? parseDate(expiryText) : undefined;
    // A date on the first of a month names the contract month, and is not an expiry date.
    return date?.ok && !date.value.endsWith('-01') ? date.value : undefined;
  }

  /**
   * An option that is listed under its future's symbol may be a serial option. Its expiry date
   * shows which month it is.
   */
  #optionMonth(named: Exclude<Grain, { kind: 'futures-spread' }>): IsoMonth {
    const { contract } = named;
    const own = named.kind === 'standard-option' ? named.month : contract.month;
    const expiry =
      named.kind === 'futures' || named.byFuturesRoot || named.expiryText
        ? this.#expiry(named)
        : undefined;
    if (!expiry) return own;
    const month = [0, -1, -2]
      .map((back) => addMonths(own, back))
      .find(
        (one) => expiryOf(one) === expiry && contractFrom(contract.commodity, one) === contract,
      );
    if (month) return month;
    throw new RowError(
      `No standard option on ${contract.id} expires on ${formatDate(expiry)}. Spreadboard cannot count weekly or short-dated options.`,
    );
  }

  #option(
    named: Grain,
    right: Right,
    strikeText: string,
  ): Pick<Identified, 'instrument' | 'strikeInDollars'> {
    const row = this.#row;
    const style = row.style('strike');
    if (named.kind === 'futures-spread') {
      const { series } = named;
      const level = andThen(parseLevel(strikeText, series.product.quotation, style), (value) =>
        checkAnyStrike(this.#options.strikesInTenths ? value.div(10) : value, series.product),
      );
      return {
        instrument: { kind: 'spread-option', series, right, strike: row.checked('strike', level) },
        strikeInDollars: style.dollars === true || strikeText.includes('$'),
      };
    }
    if (named.kind === 'futures' && named.mini) throw new RowError('The minis have no options.');
    const { contract } = named;
    const { value, fromDollars } = row.checked(
      'strike',
      parseOutright(strikeText, contract.commodity, style),
    );
    const strike = this.#options.strikesInTenths ? value.div(10) : value;
    if (strike.lte(0))
      row.failAt(row.columns.strike, 'A standard option’s strike must be above zero.');
    // Very low strikes are listed, but one far above the market has probably lost its decimal
    // point.
    if (
      !checkLikelyPrice(strike, contract.commodity).ok &&
      checkLikelyPrice(strike.div(10), contract.commodity).ok
    )
      row.failAt(
        row.columns.strike,
        `The strike ${quoted(strikeText)} is far too high. Write it as the futures are quoted.`,
      );
    const month = this.#optionMonth(named);
    return {
      instrument: { kind: 'standard-option', month, contract, right, strike },
      strikeInDollars: fromDollars,
    };
  }
}
