// The futures prices that the whole workbook follows from, and the spreads and ratios that they make.

import { formatDate } from '../../engine/calendar/date-names.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { type Contract, contractInWords } from '../../engine/contracts/contract.ts';
import { type AnyOption, contractsOf } from '../../engine/contracts/instrument.ts';
import { isRatio, ruleOf } from '../../engine/contracts/products.ts';
import type { Series } from '../../engine/contracts/series.ts';
import { underlyingName } from '../../engine/contracts/underlying.ts';
import type { Close } from '../../engine/settlement/closes.ts';
import type { ExpiryDay } from '../../engine/settlement/expiry-day.ts';
import { absolute, address, heading, type SheetRow, text } from '../output/sheet.ts';
import { ifNumbers, type PriceReferences, underlyingFormula } from './formulas.ts';
import { NEEDS_PRICE, type SettlementExport } from './settlement-export.ts';

export interface PriceInput {
  readonly contract: Contract;
  readonly date: IsoDate;
  readonly name: string;
  readonly close?: Close;
  /** Whether an option that expires settles on it. The other prices only mark other positions. */
  readonly settlesOptions: boolean;
}

/** `Price_ZCH27`, with the day as well if a disruption has put it after the expiry. */
export const priceName = (day: ExpiryDay, contract: Contract, date: IsoDate): string =>
  `Price_${contract.id}${date === day.date ? '' : `_${date.replaceAll('-', '_')}`}`;

const exportedName = (name: string): string => `Exported_${name.toLowerCase()}`;

const seriesCellName = ({ product, first, second }: Series): string =>
  `${underlyingName(product)}_${first.id}_${second.id}`;

/** The name of the cell that holds an option's underlying. */
export const underlyingCellName = (day: ExpiryDay, option: AnyOption): string =>
  'series' in option ? seriesCellName(option.series) : priceName(day, option.contract, day.date);

/** 10M01.H: after the longest wait, the ratio no longer follows from the legs. */
export function isSetByExchange(day: ExpiryDay, series: Series): boolean {
  const fixing = day.fixingOf(series);
  return fixing.status === 'settled' ? !fixing.prices : fixing.status === 'exchange-decides';
}

/** @param marked The futures under the positions that do not expire. */
export function priceInputs(
  { day, positions, portfolio }: SettlementExport,
  marked: readonly Contract[],
): PriceInput[] {
  const inputs = new Map<string, PriceInput>();
  const add = (contract: Contract, date: IsoDate, settlesOptions: boolean) => {
    const name = priceName(day, contract, date);
    const close = day.closeOf(contract, date);
    const isUnused = close?.source === 'sample' && !portfolio.allowsSample && !settlesOptions;
    if (!inputs.has(name))
      inputs.set(name, {
        contract,
        date,
        name,
        settlesOptions,
        close: isUnused ? undefined : close,
      });
  };
  for (const { instrument } of positions) {
    if ('series' in instrument && isSetByExchange(day, instrument.series)) continue;
    for (const leg of contractsOf(instrument)) add(leg, day.fixingFor(instrument).date, true);
  }
  for (const contract of marked) add(contract, day.date, false);
  return [...inputs.values()];
}

/** As in the app, the user's book is not marked at a sample price until that price is replaced. */
export function referencesToInputs({ day, portfolio }: SettlementExport): PriceReferences {
  return (contract, date) => {
    const cell = priceName(day, contract, date);
    const isBarred = day.closeOf(contract, date)?.source === 'sample' && !portfolio.allowsSample;
    const isNumber = `ISNUMBER(${cell})`;
    return {
      cell,
      canMark: isBarred ? `AND(${isNumber},${cell}<>${exportedName(cell)})` : isNumber,
    };
  };
}

/** The table of inputs, and a condition that holds once any of them has been changed. */
export function priceRows(
  inputs: readonly PriceInput[],
  { sourceOf }: SettlementExport,
  firstRow: number,
): { rows: SheetRow[]; hasChanged: string } {
  const header = [
    heading('Futures price'),
    heading('Price', 'price'),
    ...['Unit', 'Day', 'Source'].map((title) => heading(title)),
    heading('As exported', 'price'),
  ];
  const rows = inputs.map(({ contract, date, name, close }): SheetRow => {
    const source = close ? sourceOf(close) : NEEDS_PRICE;
    const wording = `"${source.replaceAll('"', '""')}"`;
    return [
      text(`${contract.id}, ${contractInWords(contract)}`),
      { value: close?.price, name, style: 'input', format: 'price', accepts: 'price' },
      text(contract.commodity.quotation.unit),
      text(formatDate(date)),
      {
        formula: `IF(${name}=${exportedName(name)},${wording},"Changed in this workbook")`,
        value: source,
      },
      { value: close?.price, name: exportedName(name), style: 'note', format: 'price' },
    ];
  });
  const column = (index: number) =>
    absolute(`${address(index, firstRow + 1)}:${address(index, firstRow + rows.length)}`);
  return {
    rows: [header, ...rows],
    hasChanged: `SUMPRODUCT(--(${column(1)}<>${column(header.length - 1)}))>0`,
  };
}

function underlyingRow(series: Series, day: ExpiryDay): SheetRow {
  const { product } = series;
  const fixing = day.fixingOf(series);
  const level = fixing.status === 'settled' ? fixing.underlying : undefined;
  const first = priceName(day, series.first, fixing.date);
  const second = priceName(day, series.second, fixing.date);
  const arithmetic = isRatio(product)
    ? `${series.first.id} ÷ ${series.second.id}, rounded to 0.001 (we take a tie to go up)`
    : `${series.first.id} − ${series.second.id}`;
  const named = { name: seriesCellName(series), format: 'price' } as const;
  const isSet = isSetByExchange(day, series);
  return [
    text(series.id),
    isSet
      ? { ...named, value: level, style: 'input', accepts: 'price' }
      : {
          ...named,
          value: level ?? NEEDS_PRICE,
          formula: ifNumbers([first, second], underlyingFormula(product, first, second)),
        },
    text(product.quotation.unit),
    text(formatDate(fixing.date)),
    text(isSet ? 'Set by the exchange after a market disruption' : arithmetic),
    text(ruleOf(product, isSet ? '01.H' : '01.B')),
  ];
}

/** The table of spreads and ratios. It is empty where only standard options expire. */
export function underlyingRows(day: ExpiryDay): SheetRow[] {
  const header = [
    heading('Spread or ratio'),
    heading('Settles at', 'price'),
    ...['Unit', 'Day', 'How it is worked out', 'Rule'].map((title) => heading(title)),
  ];
  return day.series.length > 0 ? [header, ...day.series.map((one) => underlyingRow(one, day))] : [];
}
