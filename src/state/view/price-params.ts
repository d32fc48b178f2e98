import { parseIsoDate, type IsoDate } from '../../engine/calendar/iso-date.ts';
import type { Contract } from '../../engine/contracts/contract.ts';
import { LEGS } from '../../engine/contracts/series.ts';
import type { SourcedPrice } from '../../engine/market/leg-prices.ts';
import { andThen, mapResult, ok, type Result } from '../../engine/result.ts';
import { parseFuturesPrice } from '../../files/cells/price.ts';
import { parseContract } from '../../files/cells/symbol.ts';
import { readList, writeList, type LinkParam } from './link-param.ts';
import type { View } from './view.ts';

type Pin = readonly [Contract, SourcedPrice];

const pinning = (view: View, pins: readonly Pin[]) => ({
  pinned: new Map([...view.pinned, ...pins]),
});

const TYPED_ON = 'typed-';

/** `sample`, the day of the sender's settlement, or the day of typing if that is not the trade date. */
function withOrigin(pin: SourcedPrice, origin?: string): Result<SourcedPrice> {
  if (!origin) return ok(pin);
  if (origin === 'sample') return ok({ ...pin, source: 'sample' });
  const source = origin.startsWith(TYPED_ON) ? 'typed' : 'linked';
  return mapResult(parseIsoDate(origin.replace(TYPED_ON, '')), (date) => ({
    ...pin,
    source,
    date,
  }));
}

const originOf = (pin: SourcedPrice | undefined, date: IsoDate): string | undefined =>
  pin &&
  {
    typed: pin.date === date ? undefined : TYPED_ON + pin.date,
    sample: 'sample',
    linked: pin.date,
    imported: pin.date,
  }[pin.source];

const readPin = (contract: Contract, text: string, { date }: View, origin?: string): Result<Pin> =>
  andThen(parseFuturesPrice(text, contract.commodity), ({ value }) =>
    mapResult(withOrigin({ price: value, source: 'typed', date }, origin), (pin) => [
      contract,
      pin,
    ]),
  );

export const PRICE_PARAMS: readonly LinkParam[] = [
  ...LEGS.map((leg): LinkParam => ({
    name: leg,
    read: (text, view) =>
      mapResult(readPin(view.series[leg], text, view), (pin) => pinning(view, [pin])),
    write: ({ pinned, series }) => pinned.get(series[leg])?.price.toString(),
  })),
  ...LEGS.map((leg): LinkParam => ({
    name: `${leg}From`,
    read(text, view) {
      const pin = view.pinned.get(view.series[leg]);
      return pin
        ? mapResult(withOrigin(pin, text), (value) => pinning(view, [[view.series[leg], value]]))
        : ok({});
    },
    write: ({ pinned, series, date }) => originOf(pinned.get(series[leg]), date),
  })),
  {
    name: 'prices',
    read: (text, view) =>
      mapResult(
        readList(text, (id = '', price = '', origin?: string) =>
          andThen(parseContract(id), (contract) => readPin(contract, price, view, origin)),
        ),
        (pins) => pinning(view, pins),
      ),
    write: ({ pinned, series, date }) =>
      writeList(
        [...pinned]
          .filter(([contract]) => contract !== series.first && contract !== series.second)
          .map(([contract, pin]) => [contract.id, pin.price.toString(), originOf(pin, date)]),
      ),
  },
];
