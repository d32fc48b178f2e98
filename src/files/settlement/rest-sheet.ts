// The positions that the expiry does not end, marked at its prices.

import { formatDate } from '../../engine/calendar/date-names.ts';
import { byText } from '../../engine/collections.ts';
import type { Contract } from '../../engine/contracts/contract.ts';
import { contractsOf, isOption, keyOf, quotationOf } from '../../engine/contracts/instrument.ts';
import { lastTradingDay } from '../../engine/contracts/last-days.ts';
import { usesSample } from '../../engine/market/provenance.ts';
import type { RestResult } from '../../engine/settlement/expiry-result.ts';
import { restByLot, type RestInstrument, type RestLot } from '../../engine/settlement/rest-lots.ts';
import { type RowSpan, SheetTable, withSpans } from '../output/sheet-table.ts';
import { type Cell, type Sheet, text } from '../output/sheet.ts';
import { canMarkFormula, ifNumbers, markFormula, toCents } from './formulas.ts';
import { referencesToInputs } from './price-inputs.ts';
import {
  IN_UNIT,
  inUnits,
  LEFT_OUT,
  MODEL_SOURCE,
  NEEDS_PRICE,
  positionCells,
  type SettlementExport,
  tradedPriceCells,
} from './settlement-export.ts';

export const REST = new SheetTable('Other positions', {
  instrument: { title: 'Instrument', width: 27 },
  account: { title: 'Account' },
  quantity: { title: 'Lots', note: 'Negative if short', format: 'lots', width: 9 },
  unit: { title: 'Unit', width: 8 },
  perUnit: { title: 'Dollars per unit', note: 'For one lot', format: 'dollars', width: 12 },
  price: { title: 'Traded at', note: IN_UNIT, format: 'price', width: 11 },
  mark: { title: 'Mark at expiry', note: IN_UNIT, format: 'price' },
  cost: {
    title: 'Cost',
    note: '$, traded price × lots × dollars per unit',
    format: 'dollars',
    width: 18,
  },
  profit: {
    title: 'Profit',
    note: '$, mark × lots × dollars per unit − cost',
    format: 'dollars',
    width: 18,
  },
  total: { title: 'Instrument’s profit', note: '$, to the cent', format: 'dollars', width: 18 },
  priceSource: { title: 'Source of the traded price', width: 44 },
  markSource: { title: 'Source of the mark', width: 44 },
});

/**
 * How the workbook values an instrument. A `moving` one has a formula on a price that scenarios
 * vary, and a `still` one has a formula on other prices. A `constant` one needs the app's model, or
 * is left out at any price.
 */
const KINDS = ['moving', 'still', 'constant'] as const;

export type RestRows = RestInstrument & {
  readonly kind: (typeof KINDS)[number];
  readonly span: RowSpan;
};

export const hasExpired = (one: RestInstrument): boolean =>
  'reason' in one && one.reason === 'expired';

function kindOf(one: RestInstrument, { day }: SettlementExport): RestRows['kind'] {
  const { instrument } = one.position;
  const expiresLater = isOption(instrument) && lastTradingDay(instrument) > day.date;
  if (expiresLater || hasExpired(one) || one.lots.some(({ cost }) => !cost)) return 'constant';
  return contractsOf(instrument).some((leg) => day.legs.includes(leg)) ? 'moving' : 'still';
}

/** Instruments of one kind are next to each other, so that one range covers them. */
export function restRows(source: SettlementExport, rest: RestResult): RestRows[] {
  const instruments = restByLot(source, rest, source.day)
    .map((one) => ({ ...one, kind: kindOf(one, source) }))
    .sort(
      (a, b) =>
        KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) ||
        byText(keyOf(a.position.instrument), keyOf(b.position.instrument)),
    );
  return withSpans(instruments, ({ lots }) => lots.length);
}

export const needsModel = (rest: readonly RestRows[]): boolean =>
  rest.some(({ kind, position }) => kind === 'constant' && isOption(position.instrument));

function markCells(one: RestRows, source: SettlementExport): { mark: Cell; markSource: Cell } {
  const { instrument } = one.position;
  const value = 'mark' in one ? inUnits(one.mark.price, instrument) : undefined;
  if (one.kind !== 'constant') {
    const references = referencesToInputs(source);
    const referenceTo = (leg: Contract) => references(leg, source.day.date);
    const mark = markFormula(instrument, (leg) => referenceTo(leg).cell);
    return {
      mark: {
        formula: `IF(${canMarkFormula(instrument, referenceTo)},${mark},"${NEEDS_PRICE}")`,
        value: value ?? NEEDS_PRICE,
      },
      markSource: text(
        isOption(instrument)
          ? 'Its intrinsic value, since it expires earlier'
          : 'The futures prices on the first sheet',
      ),
    };
  }
  if (!('reason' in one))
    return { mark: { value, style: 'model' }, markSource: text(MODEL_SOURCE) };
  const reason = hasExpired(one)
    ? 'It has expired, and its outcome is not known'
    : 'Spreadboard lacks a price that it needs';
  return { mark: text(undefined), markSource: text(reason) };
}

function startCells({ position, start }: RestLot, { premiumFrom, day }: SettlementExport) {
  if (position.price) return tradedPriceCells(position, premiumFrom.get(position));
  if (!start) return { price: text(undefined), priceSource: text('Not given') };
  const isModel = start.method === 'model';
  const kind = `${usesSample(start.provenance) ? 'sample ' : ''}${isModel ? 'model value' : 'mark'}`;
  return {
    price: {
      value: inUnits(start.price, position.instrument),
      style: isModel ? 'model' : 'input',
    } satisfies Cell,
    priceSource: text(`Not given, so its ${kind} of ${formatDate(day.snapshot.date)}`),
  };
}

function records(one: RestRows, source: SettlementExport) {
  const { span, lots } = one;
  const profits = [span.from, span.from + span.count - 1].map((index) => REST.row(index).profit);
  const range = profits.join(':');
  const total: Cell = {
    formula: `IF(COUNT(${range})=${span.count},${toCents(`SUM(${range})`)},"${LEFT_OUT}")`,
    value: 'mark' in one ? one.profit : LEFT_OUT,
    style: 'total',
  };
  const marks = markCells(one, source);

  return lots.map((lot, index) => {
    const at = REST.row(span.from + index);
    const worth = (price: string) => `${price}*${at.quantity}*${at.perUnit}`;
    return {
      ...positionCells(lot.position),
      ...startCells(lot, source),
      ...marks,
      unit: text(quotationOf(lot.position.instrument).unit),
      cost: { formula: ifNumbers([at.price], worth(at.price), ''), value: lot.cost ?? '' },
      profit: {
        formula: ifNumbers([at.mark, at.cost], `${worth(at.mark)}-${at.cost}`, ''),
        value: lot.profit ?? '',
      },
      total: index === 0 ? total : undefined,
    };
  });
}

export const restSheet = (rest: readonly RestRows[], source: SettlementExport): Sheet =>
  REST.sheet(
    'Positions that this expiry does not end',
    [
      'Futures are marked at the prices on the first sheet. These profits are not yet realised, and no exchange rule sets them.',
      'An option that expires later is marked by Spreadboard’s model at the exported prices. That mark is a constant, and does not follow a change of price.',
    ],
    rest.flatMap((one) => records(one, source)),
  );
