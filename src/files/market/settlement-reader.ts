import { memoize } from '../../engine/collections.ts';
import type { Commodity } from '../../engine/contracts/commodities.ts';
import { type AnyOption, quotationOf } from '../../engine/contracts/instrument.ts';
import { isCabinet, type Price } from '../../engine/contracts/premium.ts';
import type { Product } from '../../engine/contracts/products.ts';
import type { Series } from '../../engine/contracts/series.ts';
import { Decimal } from '../../engine/decimal.ts';
import type { Settlement } from '../../engine/market/market.ts';
import { checkPremium } from '../../engine/market/price-checks.ts';
import { andThen, ok, type Result } from '../../engine/result.ts';
import { parseDelta } from '../cells/delta.ts';
import { parseCount } from '../cells/number.ts';
import {
  parseFuturesPrice,
  parseLevel,
  parsePremium,
  type PriceStyle,
  unlessInsisted,
} from '../cells/price.ts';
import { RowError } from '../grid/row-errors.ts';
import type { Identified } from '../rows/instrument-reader.ts';
import { RowReader } from '../rows/row-reader.ts';
import { isInDollars } from '../rows/row-unit.ts';
import { checkLikelyPremium, checkStandardPremium, highestSettlement } from '../rows/unlikely.ts';
import type { MarketField } from './market-columns.ts';
import { middleOf } from './market-table.ts';

/** What CME writes where it has no price. */
const NO_PRICE = /^9,?999,?999(\.0*)?$/;
const ZERO_PRICE = /^\$?0+([.,'-]0*)?$/;

interface SettlementOptions {
  readonly futuresInDollars?: boolean;
  /** The caller checks the futures prices itself. */
  readonly allowUnlikely?: boolean;
  readonly onConvert?: () => void;
}

/** Reads each row's prices. Files repeat few distinct prices, so each is parsed once. */
export class SettlementReader {
  readonly #row: RowReader<MarketField>;
  readonly #options: SettlementOptions;
  readonly #style: PriceStyle;

  readonly #futuresParser = memoize((commodity: Commodity) =>
    memoize((text: string) => parseFuturesPrice(text, commodity, this.#style)),
  );

  readonly #premiumParser = memoize((product: Product) =>
    memoize((text: string) => this.#spreadPremium(text, product, this.#style)),
  );

  constructor(row: RowReader<MarketField>, options: SettlementOptions = {}) {
    this.#row = row;
    this.#options = options;
    this.#style = { ...row.style('settle'), allowUnlikely: options.allowUnlikely };
  }

  #spreadPremium(text: string, product: Product, style: PriceStyle): Result<Price> {
    return andThen(parsePremium(text, product.quotation, style), (premium) =>
      andThen(checkPremium(premium, product), () =>
        unlessInsisted(text, premium, checkLikelyPremium(premium, product)),
      ),
    );
  }

  /**
   * The column's number style, switched to dollars if the row's strike or the column's futures are
   * in dollars.
   */
  #styleOf(text: string, found: Identified): PriceStyle {
    const { futuresInDollars = false, onConvert } = this.#options;
    const style = this.#style;
    if (!style.dollars && !futuresInDollars && !found.strikeInDollars) return style;
    if (!this.#row.checked('settle', isInDollars(text, found, style, futuresInDollars)))
      return style;
    onConvert?.();
    return style.dollars ? style : { ...style, dollars: true };
  }

  #futures(commodity: Commodity): Settlement | undefined {
    const text = this.#row.text('settle');
    if (!text || NO_PRICE.test(text) || ZERO_PRICE.test(text)) return undefined;
    const { value, fromDollars } = this.#row.checked(
      'settle',
      this.#futuresParser(commodity)(text),
    );
    if (fromDollars) this.#options.onConvert?.();
    return this.#withActivity(value);
  }

  #spread({ product }: Series, found: Identified): Settlement | undefined {
    const fields = ['settle', 'high', 'low'] as const;
    // The settlement, high and low share a unit, which is judged from the first of them that is not
    // zero.
    const telling = fields.map((field) => this.#row.text(field)).find((text) => /[1-9]/.test(text));
    const { dollars } = this.#styleOf(telling ?? '', found);
    const [settle, high, low] = fields.map((field) =>
      this.#row.optional(field, (text, style) =>
        NO_PRICE.test(text)
          ? ok(undefined)
          : parseLevel(text, product.quotation, dollars ? { ...style, dollars } : style),
      ),
    );
    if (high && low?.gt(high)) throw new RowError('The low is above the high.');
    return (settle ?? high ?? low) && this.#withActivity(settle, undefined, high, low);
  }

  #premium(field: MarketField, option: AnyOption, style: PriceStyle): Price | undefined {
    const text = this.#row.text(field);
    if (!text || NO_PRICE.test(text)) return undefined;
    return this.#row.checked(
      field,
      option.kind === 'standard-option'
        ? andThen(parsePremium(text, quotationOf(option), style), (premium) =>
            unlessInsisted(
              text,
              premium,
              checkStandardPremium(premium, option, highestSettlement(option)),
            ),
          )
        : style === this.#style
          ? this.#premiumParser(option.series.product)(text)
          : this.#spreadPremium(text, option.series.product, style),
    );
  }

  /**
   * A quote needs both a bid and an offer. Vendors write 0 for a missing offer, and a cabinet bid
   * counts as 0.
   */
  #bidAndAsk(option: AnyOption, found: Identified): { bid: Decimal; ask: Decimal } | undefined {
    const askText = this.#row.text('ask');
    if (!askText || !this.#row.text('bid')) return undefined;
    const style = this.#row.style('ask');
    const dollars = this.#row.checked(
      'ask',
      isInDollars(askText, found, style, this.#options.futuresInDollars ?? false),
    );
    const given = this.#premium('bid', option, { ...style, dollars });
    const ask = this.#premium('ask', option, { ...style, dollars });
    if (!given || !ask || isCabinet(ask) || ask.isZero()) return undefined;
    const bid = isCabinet(given) ? new Decimal(0) : given;
    if (bid.gt(ask)) throw new RowError('The bid is above the offer.');
    if (dollars && !this.#row.text('settle')) this.#options.onConvert?.();
    return { bid, ask };
  }

  #option(option: AnyOption, found: Identified): Settlement | undefined {
    const text = this.#row.text('settle');
    const sides = this.#bidAndAsk(option, found);
    const own = text ? this.#premium('settle', option, this.#styleOf(text, found)) : undefined;
    const settle = own ?? (sides && middleOf(sides));
    if (!settle) return undefined;
    const deltaText = this.#row.text('delta');
    const delta = deltaText ? this.#row.checked('delta', parseDelta(deltaText, option)) : undefined;
    const settlement = this.#withActivity(settle, delta);
    return sides ? { ...settlement, ...sides } : settlement;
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
  read(found: Identified): Settlement | undefined {
    const { instrument } = found;
    if (instrument.kind === 'futures') return this.#futures(instrument.contract.commodity);
    return instrument.kind === 'futures-spread'
      ? this.#spread(instrument.series, found)
      : this.#option(instrument, found);
  }
}
