// The lines that Databento would send for some prices, in the layouts of its reference.

import { addBusinessDays } from '../../engine/calendar/business-days.ts';
import { addDays, WEEKDAY, weekdayOf } from '../../engine/calendar/iso-date.ts';
import { globexSymbol } from '../../engine/listing/exchange-codes.ts';

export const HEADERS = {
  statistics:
    'ts_recv,ts_event,rtype,publisher_id,instrument_id,ts_ref,price,quantity,sequence,ts_in_delta,stat_type,channel_id,update_action,stat_flags,symbol',
  // The real one has 74 columns.
  definition:
    'ts_recv,rtype,instrument_id,raw_symbol,security_update_action,instrument_class,maturity_year,asset,strike_price,maturity_month,user_defined_instrument,symbol',
};

export const OPEN_INTEREST = 1200;
const NO_QUANTITY = '9223372036854775807';

const stamp = (date, time = '00:00') => `${date}T${time}:00.000000000Z`;
const oneDigit = (symbol) => symbol.slice(0, -2) + symbol.slice(-1);

export const statisticsLine = ({ at, symbol, date, type, price, quantity, flags = 255 }) =>
  `${at},${at},24,1,7,${date ? stamp(date) : ''},${price?.toFixed(9) ?? ''},${quantity ?? NO_QUANTITY},1,0,${type},0,1,${flags},${symbol}`;

/** Everything that has a price on a day, with the symbols that ask for it. */
export function instrumentsOn(date, symbolType, { prices, twoDigitsFrom }) {
  if (symbolType === 'raw_symbol') {
    return prices.futuresOn(date).map((futures) => {
      const { id, month } = futures.contract;
      const symbol = month >= twoDigitsFrom ? id : oneDigit(id);
      return { ...futures, symbol, askedAs: symbol };
    });
  }
  return prices.optionsOn(date).map((option) => {
    const code = globexSymbol(option.series);
    // The number in a real symbol is in yet another unit, so this one is no use as a strike either.
    const symbol = `${oneDigit(code)} ${option.right[0].toUpperCase()}${option.strike.times(700)}`;
    return { ...option, symbol, askedAs: `${code.slice(0, 3)}.OPT` };
  });
}

/** A preliminary settlement that is wrong, then the final one, which for a Friday comes on Sunday. */
export function statisticsOf(date, instruments) {
  const final = stamp(weekdayOf(date) === WEEKDAY.friday ? addDays(date, 2) : date, '23:30');
  const nextMorning = stamp(addBusinessDays(date, 1), '14:00');
  return instruments.flatMap(({ symbol, settle, openInterest = OPEN_INTEREST }) =>
    [
      { at: stamp(date, '15:00'), type: 5, price: settle.plus(2) },
      { at: stamp(date, '19:20'), date, type: 3, price: settle.plus(1), flags: 2 },
      { at: final, date, type: 3, price: settle, flags: 3 },
      { at: nextMorning, date, type: 9, quantity: openInterest },
    ].map((record) => statisticsLine({ ...record, symbol })),
  );
}

/** `strikeUnit` is what a strike is multiplied by. A user's own combination is listed as well. */
export function definitionsOf(date, options, { strikeUnit }) {
  return options.flatMap(({ symbol, series, right, strike, askedAs }) => {
    const [year, month] = series.first.month.split('-').map(Number);
    const terms = `${year},${askedAs.slice(0, 3)},${strike.times(strikeUnit).toFixed(9)},${month}`;
    return [
      `${stamp(date)},19,7,${symbol},A,${right[0].toUpperCase()},${terms},N,${symbol}`,
      `${stamp(date)},19,8,UD:${symbol},A,T,${terms},Y,UD:${symbol}`,
    ];
  });
}
