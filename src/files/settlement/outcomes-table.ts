import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import type { Contract } from '../../engine/contracts/contract.ts';
import { type AnyOption, contractsOf, quotationOf } from '../../engine/contracts/instrument.ts';
import type { Position } from '../../engine/contracts/position.ts';
import { closeWords } from '../../engine/settlement/closes.ts';
import type { OptionOutcome } from '../../engine/settlement/exercise.ts';
import type { ExpiryDay } from '../../engine/settlement/expiry-day.ts';
import type { RestResult } from '../../engine/settlement/expiry-result.ts';
import {
  profitsInCents,
  restByLot,
  type RestInstrument,
} from '../../engine/settlement/rest-lots.ts';
import type { ToSettle } from '../../engine/settlement/settling.ts';
import { instrumentCells } from '../market/market-table.ts';
import type { OutputCell, OutputTable } from '../output/output-table.ts';

type Settling = ToSettle & { readonly day: ExpiryDay };

// prettier-ignore
const HEADER = [
  'account', 'series', 'right', 'strike', 'quantity', 'price', 'price_source', 'settles_on',
  'first_price', 'first_source', 'second_price', 'second_source', 'underlying',
  'moneyness', 'outcome', 'lots', 'first_booked', 'first_booked_at', 'second_booked', 'second_booked_at',
  'value', 'premium', 'net', 'mark', 'unit', 'futures_unit',
] as const;

type Fields = Partial<Record<(typeof HEADER)[number], OutputCell>>;

/** What is held, and the futures prices under it on `date`. */
function positionFields(position: Position, date: IsoDate, { day, premiumFrom }: Settling): Fields {
  const { account, instrument, quantity, price } = position;
  const [series, right, strike] = instrumentCells(instrument);
  const [first, second] = contractsOf(instrument);
  const closeOf = (leg?: Contract) => leg && day.closeOf(leg, date);
  return {
    account,
    series,
    right,
    strike,
    quantity,
    price,
    price_source: price && (premiumFrom.get(position) ?? 'entered'),
    settles_on: date,
    first_price: closeOf(first)?.price,
    first_source: closeWords(closeOf(first)),
    second_price: closeOf(second)?.price,
    second_source: second && closeWords(closeOf(second)),
    unit: quotationOf(instrument).unit,
    futures_unit: first.commodity.quotation.unit,
  };
}

function optionFields(
  position: Position<AnyOption>,
  outcome: OptionOutcome | undefined,
  settling: Settling,
): Fields {
  const fixing = settling.day.fixingFor(position.instrument);
  const held = positionFields(position, fixing.date, settling);
  if (!outcome || fixing.status !== 'settled')
    return { ...held, outcome: `left out (${fixing.status})` };
  const { moneyness, fate, lots, bookings, value, premium, net } = outcome;
  const [first, second] = bookings;
  return {
    ...held,
    underlying: fixing.underlying,
    moneyness,
    outcome: fate,
    lots,
    first_booked: first?.quantity,
    first_booked_at: first?.price,
    second_booked: second?.quantity,
    second_booked_at: second?.price,
    value,
    premium,
    net,
  };
}

function restFields(one: RestInstrument, settling: Settling): Fields[] {
  const profits = 'mark' in one ? profitsInCents(one.lots, one.profit) : [];
  return one.lots.map(({ position, start }, index) => ({
    ...positionFields(position, settling.day.date, settling),
    ...(start && { price: start.price, price_source: `trade date’s mark (${start.method})` }),
    ...('mark' in one
      ? { outcome: `marked (${one.mark.method})`, mark: one.mark.price, net: profits[index] }
      : { outcome: `left out (${one.reason})` }),
  }));
}

/** One row for each position. The `net` column adds up to the net on the screen. */
export function outcomesTable(
  outcomes: readonly OptionOutcome[],
  rest: RestResult,
  settling: Settling,
): OutputTable {
  const { fees, realised } = settling.portfolio;
  const byPosition = new Map(outcomes.map((outcome) => [outcome.position, outcome]));
  const records: Fields[] = [
    ...settling.positions.map((one) => optionFields(one, byPosition.get(one), settling)),
    ...restByLot(settling, rest, settling.day).flatMap((one) => restFields(one, settling)),
    ...(realised?.isZero() === false ? [{ outcome: 'realised earlier', net: realised }] : []),
    ...(fees.isZero() ? [] : [{ outcome: 'fees', net: fees.neg() }]),
  ];
  return { header: HEADER, rows: records.map((fields) => HEADER.map((name) => fields[name])) };
}
