import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { getOrAdd } from '../../engine/collections.ts';
import type { Commodity } from '../../engine/contracts/commodities.ts';
import type { Instrument } from '../../engine/contracts/instrument.ts';
import { andThen, fail, ok } from '../../engine/result.ts';
import { checkAnyStrike, parseRight } from '../cells/option-terms.ts';
import { parseLevel, parseOutright, type PriceStyle } from '../cells/price.ts';
import { rootOf } from '../cells/roots.ts';
import { parseSymbol, type Named } from '../cells/symbol.ts';
import { quoted } from '../cells/text.ts';
import { RowError, type RowReader } from './row-reader.ts';

export const INSTRUMENT_COLUMNS = {
  instrument:
    'instrument symbol ticker sym localsymbol contract series contractsymbol contractcode contractname code security',
  commodity: 'commodity product market root underlyingsymbol',
  month: 'month contractmonth mmy deliverymonth delivery futuresmonth expirymonth label',
  right: 'right putcall callput callorput putorcall optiontype cp pc type',
  strike: 'strike strikeprice strkpx exerciseprice',
};

export type InstrumentField = keyof typeof INSTRUMENT_COLUMNS;

export interface InstrumentOptions {
  readonly commodity?: Commodity;
  /** For a table that is all of one contract or series. */
  readonly symbol?: string;
  readonly strikeStyle?: PriceStyle;
  readonly strikesInTenths?: boolean;
}

export type Other = Extract<Named, { kind: 'other' }>;

export interface Identified {
  readonly instrument: Instrument;
  readonly byExchangeCode: boolean;
}

/** What earlier rows named, by one cell after another. Joining the cells into a key is far slower. */
interface Known {
  readonly next: Map<string | undefined, Known>;
  found?: Identified | Other;
}

const branch = (): Known => ({ next: new Map(), found: undefined });
const under = ({ next }: Known, text?: string): Known =>
  next.get(text) ?? getOrAdd(next, text, branch);

/** Finds what each row is about. Rows that name the same thing get the same object. */
export class InstrumentReader {
  readonly #row: RowReader<InstrumentField>;
  readonly #options: InstrumentOptions;
  readonly #columns: readonly number[];
  readonly #known = branch();
  #latest: { date?: IsoDate; known: Known } = { date: undefined, known: under(this.#known) };

  constructor(row: RowReader<InstrumentField>, options: InstrumentOptions) {
    this.#row = row;
    this.#options = options;
    this.#columns = (Object.keys(INSTRUMENT_COLUMNS) as InstrumentField[]).flatMap(
      (field) => row.columns[field] ?? [],
    );
  }

  read(date?: IsoDate): Identified | Other {
    // Only the year matters, for a symbol such as ZCH7. Rows mostly come day by day.
    if (date !== this.#latest.date)
      this.#latest = { date, known: under(this.#known, date?.slice(0, 4)) };
    let { known } = this.#latest;
    for (const column of this.#columns) known = under(known, this.#row.textAt(column));
    return (known.found ??= this.#identify(date));
  }

  #named(date?: IsoDate): Named {
    const row = this.#row;
    const [symbol, product, month] = [
      row.text('instrument'),
      row.text('commodity'),
      row.text('month'),
    ];
    const root = rootOf(product);
    const commodity = root && 'commodity' in root ? root.commodity : this.#options.commodity;
    const lacksMonth = month !== '' && !/\d/.test(symbol.slice(1));
    const text = (
      lacksMonth ? `${symbol || product} ${month}` : symbol || (this.#options.symbol ?? '')
    ).trim();
    const field = lacksMonth ? 'month' : 'instrument';
    const result = text
      ? parseSymbol(text, { date, commodity })
      : fail('The row names no contract.');
    // A product that we do not know decides, unless the symbol itself is plainly grain.
    if (
      product &&
      !root &&
      !(result.ok && result.value.kind !== 'other' && parseSymbol(text, { date }).ok)
    ) {
      return { kind: 'other', name: product, certain: true };
    }
    const isStray = !symbol && result.ok && result.value.kind === 'other';
    return row.checked(
      field,
      isStray ? fail(`${quoted(month)} is not a contract month such as MAR 27.`) : result,
    );
  }

  #identify(date?: IsoDate): Identified | Other {
    const row = this.#row;
    const named = this.#named(date);
    if (named.kind === 'other') return named;
    const rightText = row.text('right') || named.rightText;
    const right = rightText ? row.checked('right', parseRight(rightText)) : undefined;
    const strikeText = row.text('strike') || named.strikeText;
    const identified = (instrument: Instrument) => ({
      instrument,
      byExchangeCode: 'byExchangeCode' in named,
    });

    if (!right) {
      // Some exports fill a future's strike with 0.
      const hasStrike = strikeText && !(named.kind === 'futures' && Number(strikeText) === 0);
      if (hasStrike || named.kind === 'standard-option')
        throw new RowError('An option needs its right: call or put.');
      return identified(
        named.kind === 'futures'
          ? { kind: 'futures', contract: named.contract, mini: named.mini }
          : { kind: 'futures-spread', series: named.series },
      );
    }
    if (!strikeText) throw new RowError(`A ${right} needs its strike.`);
    const style = { ...row.style('strike'), ...this.#options.strikeStyle };

    if (named.kind === 'futures-spread') {
      const { product } = named.series;
      const strike = andThen(parseLevel(strikeText, product.quotation, style), (value) =>
        checkAnyStrike(this.#options.strikesInTenths ? value.div(10) : value, product),
      );
      return identified({
        kind: 'spread-option',
        series: named.series,
        right,
        strike: row.checked('strike', strike),
      });
    }
    if (named.kind === 'futures' && named.mini) throw new RowError('The minis have no options.');
    const { contract } = named;
    const strike = andThen(parseOutright(strikeText, contract.commodity, style), ({ value }) =>
      value.gt(0) ? ok(value) : fail('A standard option’s strike must be above zero.'),
    );
    const month = named.kind === 'standard-option' ? named.month : contract.month;
    return identified({
      kind: 'standard-option',
      month,
      contract,
      right,
      strike: row.checked('strike', strike),
    });
  }
}
