import { isRatio, type Product } from '../../engine/contracts/products.ts';
import { Decimal } from '../../engine/decimal.ts';
import { mapResult, type Result } from '../../engine/result.ts';
import { parseBetween } from '../../files/cells/number.ts';

// Fields and links share these bounds, so that both accept the same values.

const HIGHEST_NORMAL_VOL = 10_000;
const HIGHEST_PERCENT_VOL = 1000;

export const MOST_VOL_SCALE = 3;

/** It converts through Decimal, so that 0.041 becomes exactly 4.1. */
export const asPercent = (share: number): string => new Decimal(share).times(100).toFixed();

const parsePercent = (text: string, least: number, most: number): Result<number> =>
  mapResult(parseBetween(text, least, most, '%'), (percent) =>
    new Decimal(percent).div(100).toNumber(),
  );

export const parseRate = (text: string) => parsePercent(text, -5, 50);
export const parseLegVol = (text: string) => parsePercent(text, 0, HIGHEST_PERCENT_VOL);
export const parseCorrelation = (text: string) => parseBetween(text, -1, 1);

/** A spread's volatility is in its price units, and the ratio's is in percent. */
export const parseVol = (text: string, product: Product): Result<number> =>
  isRatio(product) ? parseLegVol(text) : parseBetween(text, 0, HIGHEST_NORMAL_VOL);

export const volText = (vol: number, product: Product): string =>
  isRatio(product) ? asPercent(vol) : new Decimal(vol).toFixed();

export const parseAmount = (text: string, most: number): Result<Decimal> =>
  mapResult(parseBetween(text, 0, most), (amount) => new Decimal(amount));

export const parseFee = (text: string) => parseAmount(text, 999);
export const parseStorage = (text: string) => parseAmount(text, 10);
