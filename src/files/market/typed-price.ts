import { isBusinessDay } from '../../engine/calendar/business-days.ts';
import { formatDay } from '../../engine/calendar/date-names.ts';
import { FIRST_PRICE_DATE, TRADE_DATES } from '../../engine/calendar/trade-date.ts';
import { futuresOf } from '../../engine/contracts/instrument.ts';
import type { MarketRow } from '../../engine/market/market.ts';
import type { Result } from '../../engine/result.ts';
import { parseDate } from '../cells/date.ts';
import { RowError } from '../tables/row-reader.ts';
import { readTypedRow, typedInstrument } from '../tables/typed-row.ts';
import type { MarketField } from './market-columns.ts';
import { SettlementReader } from './settlement-reader.ts';

export type TypedPrice = Record<'date' | 'instrument' | 'right' | 'strike' | 'settle', string>;

export const parseTypedPrice = (typed: TypedPrice): Result<MarketRow> =>
  readTypedRow<MarketField, MarketRow>(typed, (row, report) => {
    const date = row.checked('date', parseDate(row.text('date')));
    if (date < FIRST_PRICE_DATE || date > TRADE_DATES.last)
      throw new RowError(`Prices run from ${FIRST_PRICE_DATE} through ${TRADE_DATES.last}.`);
    if (!isBusinessDay(date)) throw new RowError(`The market was closed on ${formatDay(date)}.`);
    const { instrument } = typedInstrument(row, date);
    if (instrument.kind === 'futures-spread')
      throw new RowError(
        'A spread follows from its legs: enter each leg’s price, or an option’s right and strike.',
      );
    const settlement = new SettlementReader(row, report, false).read(instrument);
    if (!settlement) throw new RowError('Enter a settlement price above zero.');
    return {
      date,
      instrument: instrument.kind === 'futures' ? futuresOf(instrument.contract) : instrument,
      settlement,
    };
  });
