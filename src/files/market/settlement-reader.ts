import { getOrAdd, memoize } from '../../engine/collections.ts';
import type { Commodity } from '../../engine/contracts/commodities.ts';
import {
  quotationOf,
  type Instrument,
  type SpreadOption,
  type StandardOption,
} from '../../engine/contracts/instrument.ts';
import { isCabinet, LOWEST_CABINET, type Price } from '../../engine/contracts/premium.ts';
import { checkPremium } from '../../engine/contracts/price-checks.ts';
import type { Series } from '../../engine/contracts/series.ts';
import { Decimal } from '../../engine/decimal.ts';
import type { Settlement } from '../../engine/market/market.ts';
import { andThen, ok, type Result } from '../../engine/result.ts';
import { parseCount } from '../cells/number.ts';
import { parseDelta } from '../cells/option-terms.ts';
import { parseFuturesPrice, parseLevel, parsePremium, type PriceStyle } from '../cells/price.ts';
import { FROM_DOLLARS, type Report } from '../tables/report.ts';
import { RowError, type RowReader } from '../tables/row-reader.ts';
import type { MarketField } from './market-columns.ts';

/** What CME writes where it has no price. */
const NO_PRICE = /^9,?999,?999(\.0*)?$/;
const ZERO_PRICE = /^\$?0+([.,'-]0*)?$/;

/** Reads each row's prices. Files repeat few distinct prices, so each is parsed once. */
export class SettlementReader {
  readonly #row: RowReader<MarketField>;
  readonly #report: Report;
  readonly #isExchangeFile: boolean;
  readonly #inDollars: boolean;
  readonly #futuresParsers = new Map<
    number | undefined,
    (of: Commodity) => (text: string) => ReturnType<typeof parseFuturesPrice>
  >();

  readonly #premiumParser;

  constructor(row: RowReader<MarketField>, report: Report, isExchangeFile: boolean) {
    this.#row = row;
    this.#report = report;
    this.#isExchangeFile = isExchangeFile;
    this.#inDollars = this.#style('settle').dollars === true;

    this.#premiumParser = memoize((product: Series['product']) =>
      memoize((text: string) =>
        andThen(
          parsePremium(text, product.quotation, this.#style('settle')),
          (premium): Result<Price> =>
            !isCabinet(premium) &&
            isExchangeFile &&
            premium.gt(0) &&
            premium.lt(product.premiumTick)
              ? ok(LOWEST_CABINET)
              : checkPremium(premium, product),
        ),
      ),
    );
  }

  #style(field: MarketField): PriceStyle {
    const style = this.#row.style(field);
    return this.#isExchangeFile ? { ...style, dollars: true } : style;
  }

  futuresAt(column: number | undefined, commodity: Commodity): Price | undefined {
    const text = this.#row.textAt(column);
    if (!text || NO_PRICE.test(text) || ZERO_PRICE.test(text)) return undefined;
    const parser = getOrAdd(this.#futuresParsers, column, () =>
      memoize((of: Commodity) =>
        memoize((cell: string) => parseFuturesPrice(cell, of, this.#row.styleAt(column))),
      ),
    );
    const { value, fromDollars } = this.#row.checkedAt(column, parser(commodity)(text));
    if (fromDollars) this.#report.count(FROM_DOLLARS);
    return value;
  }

  #spread({ product }: Series): Settlement | undefined {
    const [settle, high, low] = (['settle', 'high', 'low'] as const).map((field) =>
      this.#row.optional(field, (text) =>
        NO_PRICE.test(text)
          ? ok(undefined)
          : parseLevel(text, product.quotation, this.#style(field)),
      ),
    );
    if (high && low?.gt(high)) throw new RowError('The low is above the high.');
    return (settle ?? high ?? low) && this.#withActivity(settle, undefined, high, low);
  }

  #option(option: SpreadOption | StandardOption): Settlement | undefined {
    const text = this.#row.text('settle');
    if (!text || NO_PRICE.test(text)) return undefined;
    const settle = this.#row.checked(
      'settle',
      option.kind === 'spread-option'
        ? this.#premiumParser(option.series.product)(text)
        : parsePremium(text, quotationOf(option), this.#style('settle')),
    );
    if (this.#inDollars) this.#report.count(FROM_DOLLARS);
    const deltaText = this.#row.text('delta');
    const delta = deltaText
      ? this.#row.checked('delta', parseDelta(deltaText, option, this.#isExchangeFile))
      : undefined;
    return this.#withActivity(settle, delta);
  }

  #withActivity(settle?: Price, delta?: number, high?: Decimal, low?: Decimal): Settlement {
    return {
      settle,
      high,
      low,
      delta,
      volume: this.#row.optional('volume', parseCount),
      openInterest: this.#row.optional('openInterest', parseCount),
    };
  }

  /** Undefined for a row without a price. */
  read(instrument: Instrument): Settlement | undefined {
    if (instrument.kind === 'futures-spread') return this.#spread(instrument.series);
    if (instrument.kind !== 'futures') return this.#option(instrument);
    const settle = this.futuresAt(this.#row.columns.settle, instrument.contract.commodity);
    return settle && this.#withActivity(settle);
  }
}
