import { type Sheet, text } from '../output/sheet.ts';
import { exact } from './formulas.ts';
import { BOOKINGS, type OptionRow, OPTIONS, ruleCell } from './option-rows.ts';
import { priceName } from './price-inputs.ts';
import { positionCells, type SettlementExport } from './settlement-export.ts';

/** 02.B, for the row at `index` of the options. */
function bookingRecords(row: OptionRow, index: number, { day }: SettlementExport) {
  const { position, outcome, legs, span } = row;
  const { instrument } = position;
  const option = (key: Parameters<typeof OPTIONS.cell>[0]) => OPTIONS.cell(key, index);
  const prices = legs.map((leg) => priceName(day, leg, day.date));
  const [first = ''] = prices;
  const terms =
    instrument.kind === 'standard-option'
      ? [{ sign: '', price: option('strike'), method: 'The strike' }]
      : [
          { sign: '', price: first, method: 'Its own settlement' },
          {
            sign: '-',
            price: exact(`${first}-${option('strike')}`),
            method: 'The first leg’s settlement minus the strike',
          },
        ];

  return legs.map((contract, leg) => {
    const at = BOOKINGS.row(span.from + leg);
    const booking = outcome?.bookings[leg];
    const { sign = '', price = '', method } = terms[leg] ?? {};
    const ifBooked = (formula = '', instead = '""') => `IF(${at.quantity}=0,${instead},${formula})`;
    return {
      ...positionCells(position),
      contract: text(contract.id),
      quantity: {
        formula: `${sign}N(${option('lots')})*SIGN(${option('quantity')})*${option('direction')}`,
        value: booking?.quantity ?? 0,
      },
      price: { formula: ifBooked(price), value: booking?.price ?? '' },
      settlement: { formula: ifBooked(prices[leg]), value: booking?.settlement ?? '' },
      unit: text(contract.commodity.quotation.unit),
      mark: {
        formula: ifBooked(
          `ROUND((${at.settlement}-${at.price})*${at.quantity}*${at.perUnit},2)`,
          '0',
        ),
        value: booking?.mark ?? 0,
      },
      method: text(method),
      rule: ruleCell(instrument, '02.B'),
    };
  });
}

export const bookingsSheet = (rows: readonly OptionRow[], source: SettlementExport): Sheet =>
  BOOKINGS.sheet(
    'Futures booked by exercise and assignment',
    [
      'The buyer of a call goes long the first leg and short the second, and the buyer of a put does the reverse. The seller takes the other side.',
      'Each future is then marked to its own settlement. A row with no lots belongs to an option that books nothing at these prices.',
    ],
    rows.flatMap((row, index) => bookingRecords(row, index, source)),
  );
