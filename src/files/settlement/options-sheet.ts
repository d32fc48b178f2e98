import { quotationOf } from '../../engine/contracts/instrument.ts';
import { directionOf } from '../../engine/contracts/option.ts';
import { premiumOf } from '../../engine/settlement/exercise.ts';
import { FATE_NAMES } from '../../engine/settlement/workings.ts';
import { isOnRatio } from '../../engine/valuation/equivalents.ts';
import { type Cell, type Sheet, text } from '../output/sheet.ts';
import { exact, ifNumbers } from './formulas.ts';
import { BOOKINGS, type OptionRow, OPTIONS, ruleCell } from './option-rows.ts';
import { underlyingCellName } from './price-inputs.ts';
import {
  NEEDS_PRICE,
  NOT_GIVEN,
  positionCells,
  type SettlementExport,
  tradedPriceCells,
} from './settlement-export.ts';

const MONEYNESS = { in: 'In the money', at: 'At the money', out: 'Out of the money' };

/** How many lots end in futures or cash, and what that is called. */
function exerciseCells({ position, outcome }: OptionRow, index: number, source: SettlementExport) {
  const { amount, quantity, ifIn, ifNot, lots } = OPTIONS.row(index);
  const { exercised, assigned, cash, abandoned, lapsed } = FATE_NAMES;
  const all = `ABS(${quantity})`;
  const cells = (count: string, fate: string) => ({
    lots: { formula: ifNumbers([amount], count, ''), value: outcome?.lots ?? '' },
    fate: {
      formula: ifNumbers([amount], fate, ''),
      value: outcome ? FATE_NAMES[outcome.fate] : '',
    },
  });
  // 10M02: nobody exercises the ratio option, so it takes no instruction.
  if (isOnRatio(position.instrument))
    return cells(`IF(${amount}>0,${all},0)`, `IF(${amount}>0,"${cash}","${lapsed}")`);

  const instruction = (moneyness: 'in' | 'out'): Cell => ({
    value: source.instructedLots({ position, moneyness }),
    style: 'input',
    accepts: 'lots',
  });
  return {
    ifIn: instruction('in'),
    ifNot: instruction('out'),
    // MIN passes over a blank cell, so all the lots are exercised unless an instruction says fewer.
    ...cells(
      `IF(${amount}>0,MIN(${ifIn},${all}),MIN(N(${ifNot}),${all}))`,
      `IF(${lots}>0,IF(${quantity}>0,"${exercised}","${assigned}"),IF(AND(${amount}>0,${quantity}>0),"${abandoned}","${lapsed}"))`,
    ),
  };
}

function optionRecord(row: OptionRow, index: number, source: SettlementExport) {
  const { position, outcome, span } = row;
  const { instrument } = position;
  const at = OPTIONS.row(index);
  const level = underlyingCellName(source.day, instrument);
  const fixing = source.day.fixingFor(instrument);
  const ifSettled = (formula: string, instead = '') => ifNumbers([at.underlying], formula, instead);
  const value = isOnRatio(instrument)
    ? `ROUND(${at.amount}*${at.lots}*SIGN(${at.quantity})*${at.perUnit},2)`
    : `SUM(${BOOKINGS.range('mark', span)})`;

  return {
    ...positionCells(position),
    ...tradedPriceCells(position, source.premiumFrom.get(position)),
    ...exerciseCells(row, index, source),
    direction: { value: directionOf(instrument.right) },
    strike: { value: instrument.strike },
    unit: text(quotationOf(instrument).unit),
    underlying: {
      formula: ifNumbers([level], level),
      value: fixing.status === 'settled' ? fixing.underlying : NEEDS_PRICE,
    },
    amount: {
      formula: ifSettled(exact(`${at.direction}*(${at.underlying}-${at.strike})`)),
      value: outcome?.amount ?? '',
    },
    moneyness: {
      formula: ifSettled(
        `IF(${at.amount}>0,"${MONEYNESS.in}",IF(${at.amount}=0,"${MONEYNESS.at}","${MONEYNESS.out}"))`,
      ),
      value: outcome ? MONEYNESS[outcome.moneyness] : '',
    },
    value: { formula: ifSettled(value, NEEDS_PRICE), value: outcome?.value ?? NEEDS_PRICE },
    premium: {
      formula: ifNumbers([at.price], `-${at.quantity}*${at.price}*${at.perUnit}`, NOT_GIVEN),
      value: premiumOf(position) ?? NOT_GIVEN,
    },
    net: { formula: ifSettled(`SUM(${at.value},${at.premium})`), value: outcome?.net ?? '' },
    outcomeRule: ruleCell(instrument, isOnRatio(instrument) ? '01.H' : '02.A'),
    premiumRule: ruleCell(instrument, '06'),
  };
}

export const optionsSheet = (rows: readonly OptionRow[], source: SettlementExport): Sheet =>
  OPTIONS.sheet(
    'Options that expire',
    [
      'An option in the money is exercised or assigned in full, unless an instruction gives another number of lots. Its value is the mark to market of the futures that it books.',
      'The ratio option is not exercised (Rule 10M02). It pays in cash the amount by which it is in the money × lots × dollars per unit.',
    ],
    rows.map((row, index) => optionRecord(row, index, source)),
  );
