import { parseIsoDate } from '../../engine/calendar/iso-date.ts';
import type { Contract } from '../../engine/contracts/contract.ts';
import { PRODUCTS } from '../../engine/contracts/products.ts';
import { andThen, fail, mapResult, ok, type Result } from '../../engine/result.ts';
import { TRADING_STATUSES } from '../../engine/settlement/disruption.ts';
import { parseFuturesPrice, parsePriceStep } from '../../files/cells/price.ts';
import { parseContract } from '../../files/cells/symbol.ts';
import { quoted } from '../../files/cells/text.ts';
import { parseUnderlying } from './leg-inputs.ts';
import { field, oneOf, readList, writeList, type LinkParam } from './link-param.ts';
import { dayKey, SUBJECTS, type DayKey } from './view.ts';
import { readDraft, writeDraft } from './work-params.ts';

/** `ZCN11:2011-06-24:670`, for each contract and day. */
const readByDay = <Value>(
  text: string,
  read: (value: string, contract: Contract) => Result<Value>,
): Result<Map<DayKey, Value>> =>
  mapResult(
    readList(text, (id = '', day = '', cell = '') =>
      andThen(parseContract(id), (contract) =>
        andThen(parseIsoDate(day), (date) =>
          mapResult(read(cell, contract), (value) => [dayKey(contract, date), value] as const),
        ),
      ),
    ),
    (entries) => new Map(entries),
  );

const writeByDay = (values: ReadonlyMap<DayKey, { toString: () => string }>): string =>
  writeList([...values].map(([key, value]) => [key, value.toString()]));

function readInstruction(...parts: string[]): Result<readonly [string, number]> {
  const [, key, lots] =
    /^((?:call|put):-?[\d.]+:-?\d+:(?:in|out)):(\d{1,8})$/.exec(parts.join(':')) ?? [];
  return key
    ? ok([key, Number(lots)])
    : fail(`${quoted(parts.join(':'))} is not an instruction such as call:30:2:in:0.`);
}

/** `ZCN11:5` */
const readStep = (id = '', size = '') =>
  andThen(parseContract(id), (contract) =>
    mapResult(parsePriceStep(size, contract.commodity), (step) => [contract, step] as const),
  );

export const SETTLE_PARAMS: readonly LinkParam[] = [
  field(
    'instruct',
    'instructions',
    (text) => mapResult(readList(text, readInstruction), (entries) => new Map(entries)),
    (instructions) => writeList([...instructions]),
  ),
  field(
    'settle',
    'subject',
    (text) => oneOf(text, SUBJECTS),
    (subject) => subject,
  ),
  field('expiry', 'expiry', parseIsoDate, (expiry) => expiry),
  field('option', 'option', readDraft, writeDraft),
  field(
    'closes',
    'closes',
    (text) =>
      readByDay(text, (price, { commodity }) =>
        mapResult(
          parseFuturesPrice(price, commodity, { allowUnlikely: true }),
          ({ value }) => value,
        ),
      ),
    writeByDay,
  ),
  field(
    'marks',
    'marks',
    (text) => readByDay(text, (mark) => oneOf(mark, TRADING_STATUSES)),
    writeByDay,
  ),
  field(
    'exchangeRatio',
    'exchangeRatio',
    (text) => parseUnderlying(text, PRODUCTS['soybean-corn']),
    (ratio) => ratio?.toString(),
  ),
  field(
    'steps',
    'gridSteps',
    (text) => mapResult(readList(text, readStep), (entries) => new Map(entries)),
    (steps) => writeList([...steps].map(([{ id }, step]) => [id, step.toString()])),
  ),
];
