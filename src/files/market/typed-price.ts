import { isBusinessDay } from '../../engine/calendar/business-days.ts';
import { formatDay } from '../../engine/calendar/date-names.ts';
import { daysBetween } from '../../engine/calendar/iso-date.ts';
import { FIRST_PRICE_DATE, TRADE_DATES } from '../../engine/calendar/trade-date.ts';
import { futuresOf } from '../../engine/contracts/instrument.ts';
import { isCabinet } from '../../engine/contracts/premium.ts';
import { EMPTY_MARKET, type Market, type MarketRow, priceOn } from '../../engine/market/market.ts';
import { ok, type Result } from '../../engine/result.ts';
import { parseDate } from '../cells/date.ts';
import { unlessInsisted } from '../cells/price.ts';
import { RowError } from '../grid/row-errors.ts';
import { readTypedRow, typedInstrument } from '../rows/typed-row.ts';
import { checkAmong, checkListed } from '../rows/unlikely.ts';
import type { MarketField } from './market-columns.ts';
import { SettlementReader } from './settlement-reader.ts';

export type TypedPrice = Record<'date' | 'instrument' | 'right' | 'strike' | 'settle', string>;

/** Compares a typed price with the contract's stored prices on the two nearest other days. */
function checkAgainst(
  market: Market,
  { date, instrument, settlement }: MarketRow,
): Result<unknown> {
  const { settle } = settlement;
  if (instrument.kind !== 'futures' || !settle || isCabinet(settle)) return ok(settle);
  const { contract } = instrument;
  const neighbours = [...(market.histories.get(contract.id)?.days.keys() ?? [])]
    .filter((day) => day !== date)
    .sort((a, b) => Math.abs(daysBetween(a, date)) - Math.abs(daysBetween(b, date)))
    .slice(0, 2)
    .flatMap((day) => priceOn(market, contract, day)?.toNumber() ?? []);
  return checkAmong(settle.toNumber(), neighbours);
}

export const parseTypedPrice = (typed: TypedPrice, stored = EMPTY_MARKET): Result<MarketRow> =>
  readTypedRow<MarketField, MarketRow>(typed, (row) => {
    const date = row.checked('date', parseDate(row.text('date')));
    if (date < FIRST_PRICE_DATE || date > TRADE_DATES.last)
      throw new RowError(`Prices run from ${FIRST_PRICE_DATE} through ${TRADE_DATES.last}.`);
    if (!isBusinessDay(date)) throw new RowError(`The market was closed on ${formatDay(date)}.`);
    const found = typedInstrument(row, date);
    const { instrument } = found;
    if (instrument.kind === 'futures-spread')
      throw new RowError(
        'A spread is worked out from its legs. Enter each leg’s price, or an option’s right and strike.',
      );
    const settlement = new SettlementReader(row).read(found);
    if (!settlement) throw new RowError('Enter a settlement price above zero.');
    const price = {
      date,
      instrument: instrument.kind === 'futures' ? futuresOf(instrument.contract) : instrument,
      settlement,
    };
    for (const check of [checkListed(instrument, date), checkAgainst(stored, price)])
      row.checked('settle', unlessInsisted(typed.settle, price, check));
    return price;
  });
