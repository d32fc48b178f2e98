import { parseIsoDate, type IsoDate } from '../../engine/calendar/iso-date.ts';
import type { Contract } from '../../engine/contracts/contract.ts';
import { LEGS } from '../../engine/contracts/series.ts';
import type { SourcedPrice } from '../../engine/market/provenance.ts';
import { andThen, fail, mapResult, ok, type Result } from '../../engine/result.ts';
import { parseFuturesPrice } from '../../files/cells/price.ts';
import { parseContract } from '../../files/cells/symbol.ts';
import { HISTORY_PARAM } from './history-param.ts';
import { field, readList, writeList, type LinkParam } from './link-param.ts';
import type { LinkedDay, View } from './view.ts';

type Entry = readonly [Contract, SourcedPrice];

const withEntries = (view: View, entries: readonly Entry[]) => ({
  prices: new Map([...view.prices, ...entries]),
});

/**
 * An origin is `sample`, the day of the sender's price (`2026-12-18`), or the day behind an estimate
 * (`estimated-2026-12-18`). Without one, the price is of the trade date. Links of versions 1 and 2
 * also have `typed-2026-12-18`, which to the recipient is a price of that day like any other.
 */
function withOrigin(price: SourcedPrice, origin?: string): Result<SourcedPrice> {
  if (!origin) return ok(price);
  if (origin === 'sample') return ok({ ...price, source: 'sample' });
  const source = origin.startsWith('estimated-') ? 'estimated' : 'linked';
  const day = origin.replace(/^(typed|estimated)-/, '');
  return mapResult(parseIsoDate(day), (date) => ({ ...price, source, date }));
}

function originOf({ source, date }: SourcedPrice, tradeDate: IsoDate): string | undefined {
  if (source === 'sample') return source;
  if (source === 'estimated') return `${source}-${date}`;
  return date === tradeDate ? undefined : date;
}

const readEntry = (
  contract: Contract,
  text: string,
  { date }: View,
  origin?: string,
): Result<Entry> =>
  andThen(parseFuturesPrice(text, contract.commodity, { allowUnlikely: true }), ({ value }) =>
    mapResult(withOrigin({ price: value, source: 'linked', date }, origin), (price) => [
      contract,
      price,
    ]),
  );

/** `ZWK27:580:2026-12-01`, for each contract. */
const readEntries = (text: string, view: View): Result<Entry[]> =>
  readList(text, (id = '', price = '', origin?: string) =>
    andThen(parseContract(id), (contract) => readEntry(contract, price, view, origin)),
  );

function asLinkedDays(entries: readonly Entry[]): Result<LinkedDay[]> {
  const days = entries.flatMap(([contract, { price, source, date }]) =>
    source === 'linked' ? [{ contract, price, date }] : [],
  );
  return days.length === entries.length
    ? ok(days)
    : fail('Another day’s price cannot be a sample or an estimate.');
}

export const PRICE_PARAMS: readonly LinkParam[] = [
  ...LEGS.map((leg): LinkParam => ({
    name: leg,
    read: (text, view) =>
      mapResult(readEntry(view.series[leg], text, view), (entry) => withEntries(view, [entry])),
    write: ({ prices, series }) => prices.get(series[leg])?.price.toString(),
  })),
  ...LEGS.map((leg): LinkParam => ({
    name: `${leg}From`,
    read(text, view) {
      const price = view.prices.get(view.series[leg]);
      return price
        ? mapResult(withOrigin(price, text), (value) =>
            withEntries(view, [[view.series[leg], value]]),
          )
        : ok({});
    },
    write({ prices, series, date }) {
      const price = prices.get(series[leg]);
      return price && originOf(price, date);
    },
  })),
  {
    name: 'prices',
    read: (text, view) =>
      mapResult(readEntries(text, view), (entries) => withEntries(view, entries)),
    write: ({ prices, series, date }) =>
      writeList(
        [...prices]
          .filter(([contract]) => contract !== series.first && contract !== series.second)
          .map(([contract, price]) => [contract.id, price.price.toString(), originOf(price, date)]),
      ),
  },
  // Version 2 kept the prices typed on other days here. They are now written with the history.
  field(
    'otherDays',
    'otherDays',
    (text, view) => andThen(readEntries(text, view), asLinkedDays),
    () => undefined,
  ),
  HISTORY_PARAM,
];
