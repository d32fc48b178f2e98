import type { Contract } from '../../engine/contracts/contract.ts';
import { contractsOf } from '../../engine/contracts/instrument.ts';
import { LEGS } from '../../engine/contracts/series.ts';
import type { OptionOutcome } from '../../engine/settlement/exercise.ts';
import type { RestResult } from '../../engine/settlement/expiry-result.ts';
import { instrumentCells } from '../../files/market/market-table.ts';
import type { OutputCell, OutputTable } from '../../files/output/output-table.ts';
import { closeWords } from './suppose.ts';
import type { Settling } from './use-settling.ts';

const HEADER =
  `account series right strike quantity price price_source settles_on first_price first_source second_price second_source underlying
  moneyness outcome lots first_booked first_booked_at second_booked second_booked_at value premium net`.split(
    /\s+/,
  );

function outcomeRow(outcome: OptionOutcome, { day, premiumFrom }: Settling): OutputCell[] {
  const { position, moneyness, fate, lots, bookings, value, premium, net } = outcome;
  const fixing = day.fixingFor(position.instrument);
  const legs = contractsOf(position.instrument);
  const closeCells = (leg?: Contract) => {
    const close = leg && day.closeOf(leg, fixing.date);
    return [close?.price, leg && closeWords(close)];
  };
  return [
    position.account,
    ...instrumentCells(position.instrument),
    position.quantity,
    position.price,
    position.price && (premiumFrom.get(position) ?? 'entered'),
    fixing.date,
    ...closeCells(legs[0]),
    ...closeCells(legs[1]),
    fixing.status === 'settled' ? fixing.underlying : undefined,
    moneyness,
    fate,
    lots,
    ...LEGS.flatMap((_, leg) => [bookings[leg]?.quantity, bookings[leg]?.price]),
    value,
    premium,
    net,
  ];
}

const rowOf = (cells: Partial<Record<string, OutputCell>>): OutputCell[] =>
  HEADER.map((name) => cells[name]);

/** The `net` column adds up to the net on the screen. */
export function outcomesTable(
  outcomes: readonly OptionOutcome[],
  rest: RestResult,
  settling: Settling,
): OutputTable {
  const held = ({ instrument, quantity }: RestResult['marked'][number]['position']) => {
    const [series, right, strike] = instrumentCells(instrument);
    return { series, right, strike, quantity, settles_on: settling.day.date };
  };
  const { fees, realised } = settling.holdings;
  return {
    header: HEADER,
    rows: [
      ...outcomes.map((outcome) => outcomeRow(outcome, settling)),
      ...rest.marked.map(({ position, mark, profit }) =>
        rowOf({ ...held(position), outcome: `marked (${mark.method})`, net: profit }),
      ),
      ...rest.leftOut.map(({ position, reason }) =>
        rowOf({ ...held(position), outcome: `left out (${reason})` }),
      ),
      ...(realised?.isZero() === false
        ? [rowOf({ outcome: 'realised earlier', net: realised })]
        : []),
      ...(fees.isZero() ? [] : [rowOf({ outcome: 'fees', net: fees.neg() })]),
    ],
  };
}
