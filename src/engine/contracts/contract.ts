import type { Brand } from '../brand.ts';
import { monthAndYear, monthName } from '../calendar/date-names.ts';
import { yearOf } from '../calendar/iso-date.ts';
import {
  addMonths,
  CONTRACT_YEARS,
  monthIn,
  monthNumber,
  parseContractMonth,
  type IsoMonth,
} from '../calendar/iso-month.ts';
import { getOrAdd } from '../collections.ts';
import { andThen, fail, ok, unwrap, type Result } from '../result.ts';
import { ALL_COMMODITIES, type Commodity, nameInSentence } from './commodities.ts';

/** `ZCH27` */
export type ContractId = Brand<string, 'ContractId'>;

/** One delivery month of a futures market. There is one object for each, so `===` compares them. */
export interface Contract {
  readonly id: ContractId;
  readonly commodity: Commodity;
  readonly month: IsoMonth;
}

const MONTH_CODES = 'FGHJKMNQUVXZ';

export const monthCode = (month: IsoMonth): string => MONTH_CODES.charAt(monthNumber(month) - 1);

export const monthOfCode = (code: string): number => MONTH_CODES.indexOf(code) + 1;

/** `H27` */
export const monthSymbol = (month: IsoMonth): string => monthCode(month) + month.slice(2, 4);

export const fullYear = (twoDigits: number): number =>
  twoDigits + (2000 + twoDigits < CONTRACT_YEARS.first ? 2100 : 2000);

const deliversIn = (commodity: Commodity, month: IsoMonth): boolean =>
  commodity.months.includes(monthCode(month));

const contracts = new Map<string, Contract>();

export function contractOf(commodity: Commodity, month: IsoMonth): Result<Contract> {
  if (!deliversIn(commodity, month)) {
    const months = Array.from(commodity.months, (code) => monthName(monthOfCode(code)).slice(0, 3));
    return fail(
      `${commodity.name} has no ${monthName(monthNumber(month))} contract; its months are ${months.join(', ')}.`,
    );
  }
  return andThen(parseContractMonth(month), () => {
    const id = (commodity.root + monthSymbol(month)) as ContractId;
    return ok(getOrAdd(contracts, id, () => ({ id, commodity, month })));
  });
}

/** The commodity's first contract in or after a month. */
export function contractFrom(commodity: Commodity, month: IsoMonth): Contract {
  return deliversIn(commodity, month)
    ? unwrap(contractOf(commodity, month), 'month')
    : contractFrom(commodity, addMonths(month, 1));
}

export const nextContract = ({ commodity, month }: Contract): Contract =>
  contractFrom(commodity, addMonths(month, 1));

export function contractsFrom(commodity: Commodity, month: IsoMonth, count: number): Contract[] {
  if (count <= 0) return [];
  const first = contractFrom(commodity, month);
  return [first, ...contractsFrom(commodity, addMonths(first.month, 1), count - 1)];
}

/** Reads only our own spelling, such as `ZCH27`. The `files` layer reads the vendors' spellings. */
export function parseContractId(id: string): Result<Contract> {
  const [, root, code, year] = /^([A-Z]+)([FGHJKMNQUVXZ])(\d\d)$/.exec(id) ?? [];
  const commodity = ALL_COMMODITIES.find((candidate) => candidate.root === root);
  if (!commodity || !code) return fail(`“${id}” is not a grain contract such as ZCH27.`);
  return contractOf(commodity, monthIn(fullYear(Number(year)), monthOfCode(code)));
}

/** The year in which a contract's season began, where each season is the twelve months from `startMonth`. */
export const seasonOf = ({ month }: Contract, startMonth: number): number =>
  yearOf(month) - (monthNumber(month) < startMonth ? 1 : 0);

/** `March 2027 corn` */
export const contractInWords = ({ commodity, month }: Contract): string =>
  `${monthAndYear(month)} ${nameInSentence(commodity)}`;
