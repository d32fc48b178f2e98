// A position as a list of plain values, which JSON can hold and a worker can send.

import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { memoize } from '../../engine/collections.ts';
import { keyOfShared } from '../../engine/contracts/instrument.ts';
import type { Position } from '../../engine/contracts/position.ts';
import { priceText } from '../../engine/contracts/premium.ts';
import { instrumentOfKey } from '../prices/packed-market.ts';
import { storedPrice } from '../prices/price-text.ts';

export type PackedPosition = readonly [
  account: string,
  key: string,
  quantity: number,
  price: string | null,
  delta: number | null,
  traded: IsoDate | null,
];

/** Rows at one price share its object, which lets the engine add up their lots before it multiplies. */
const priceOfText = memoize(storedPrice);

export const packPosition = (position: Position): PackedPosition => [
  position.account,
  keyOfShared(position.instrument),
  position.quantity,
  position.price ? priceText(position.price) : null,
  position.delta ?? null,
  position.traded ?? null,
];

export function unpackPosition(packed: PackedPosition): Position {
  const [account, key, quantity, price, delta, traded] = packed;
  return {
    account,
    instrument: instrumentOfKey(key),
    quantity,
    price: price === null ? undefined : priceOfText(price),
    delta: delta ?? undefined,
    traded: traded ?? undefined,
  };
}
