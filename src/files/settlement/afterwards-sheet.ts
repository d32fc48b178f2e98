import { byText, groupBy } from '../../engine/collections.ts';
import { MINIS_PER_CONTRACT } from '../../engine/contracts/commodities.ts';
import { type Contract, contractInWords } from '../../engine/contracts/contract.ts';
import { isOption } from '../../engine/contracts/instrument.ts';
import { Decimal, sum } from '../../engine/decimal.ts';
import { SheetTable } from '../output/sheet-table.ts';
import { type Sheet, text } from '../output/sheet.ts';
import { BOOKINGS, type OptionRow } from './option-rows.ts';
import { hasExpired, REST, type RestRows } from './rest-sheet.ts';

const NET_LOTS = 'Net contracts, negative if short';

const AFTERWARDS = new SheetTable('Futures afterwards', {
  contract: { title: 'Future', width: 12 },
  name: { title: 'Name', width: 32 },
  before: { title: 'Held before', note: NET_LOTS, format: 'plain', width: 18 },
  booked: { title: 'Booked by this expiry', note: NET_LOTS, format: 'plain', width: 18 },
  after: { title: 'Held afterwards', note: NET_LOTS, format: 'plain', width: 18 },
});

/** One instrument's part of the contracts that were held before the expiry. */
interface HeldBefore {
  readonly contract: Contract;
  readonly contracts: Decimal;
  /** A term of a sum, with its sign. */
  readonly term: string;
}

function heldBefore(one: RestRows): HeldBefore[] {
  const { instrument, quantity } = one.position;
  if (isOption(instrument) || hasExpired(one)) return [];
  const lots = `SUM(${REST.range('quantity', one.span)})`;
  const contracts = new Decimal(quantity);
  if (instrument.kind === 'futures-spread')
    return [
      { contract: instrument.series.first, contracts, term: `+${lots}` },
      { contract: instrument.series.second, contracts: contracts.neg(), term: `-${lots}` },
    ];
  const { contract, mini } = instrument;
  return mini
    ? [
        {
          contract,
          contracts: contracts.div(MINIS_PER_CONTRACT),
          term: `+${lots}/${MINIS_PER_CONTRACT}`,
        },
      ]
    : [{ contract, contracts, term: `+${lots}` }];
}

/** Nothing where no future is held and none can be booked. */
export function afterwardsSheet(
  options: readonly OptionRow[],
  rest: readonly RestRows[],
): Sheet | undefined {
  const held = groupBy(rest.flatMap(heldBefore), ({ contract }) => contract);
  const legs = options.flatMap((option) => option.legs);
  const bookings = options.flatMap(({ outcome }) => outcome?.bookings ?? []);
  const contracts = [...new Set([...legs, ...held.keys()])].sort(
    (a, b) => byText(a.commodity.id, b.commodity.id) || byText(a.month, b.month),
  );
  if (contracts.length === 0) return undefined;
  const all = { from: 0, count: legs.length };

  const records = contracts.map((contract, index) => {
    const at = AFTERWARDS.row(index);
    const parts = held.get(contract);
    const before = sum(parts?.map((part) => part.contracts) ?? []);
    const booked = bookings
      .filter((booking) => booking.contract === contract)
      .reduce((total, { quantity }) => total + quantity, 0);
    return {
      contract: text(contract.id),
      name: text(contractInWords(contract)),
      before: {
        formula: parts
          ?.map(({ term }) => term)
          .join('')
          .replace(/^\+/, ''),
        value: before,
      },
      booked: {
        formula: legs.includes(contract)
          ? `SUMIF(${BOOKINGS.range('contract', all)},${at.contract},${BOOKINGS.range('quantity', all)})`
          : undefined,
        value: booked,
      },
      after: {
        formula: `${at.before}+${at.booked}`,
        value: before.plus(booked),
        style: 'total' as const,
      },
    };
  });
  return AFTERWARDS.sheet(
    'Futures held after the expiry',
    [
      'These are the futures in this workbook, with all accounts together. Five minis count as one contract.',
      'Options that do not expire that day are not counted here. The Settle screen checks the position limits with them included.',
    ],
    records,
  );
}
