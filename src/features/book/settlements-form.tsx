import { type ContractDay, settlementOf } from '../../engine/book/final-prices.ts';
import { typedPriceOn } from '../../engine/book/settlements.ts';
import { formatDate } from '../../engine/calendar/date-names.ts';
import { futuresOf } from '../../engine/contracts/instrument.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { importedPriceOn, type Market } from '../../engine/market/market.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { allOf, fail, ok, type Result } from '../../engine/result.ts';
import { parseFuturesPrice } from '../../files/cells/price.ts';
import { confirmSettlements } from '../../state/book/book-edits.ts';
import { useExpiryInputs } from '../../state/derived/book.ts';
import { writePrice } from '../../state/derived/notation.ts';
import { useNotation } from '../../state/derived/terms.ts';
import { saveTyped } from '../../state/prices/typed-prices.ts';
import { RowForm } from '../../ui/fields/row-form.tsx';

type PricedDay = ContractDay & { readonly price: Decimal };

export const dayName = ({ contract, date }: ContractDay): string =>
  `${contract.id} on ${formatDate(date)}`;

/** Each contract and day once. */
export const distinctDays = (days: readonly ContractDay[]): ContractDay[] => [
  ...new Map(days.map((day) => [dayName(day), day])).values(),
];

/** The prices are saved as typed ones too, so that the book is marked at them on that day. */
export function confirmAsSettlements(days: readonly PricedDay[], market: Market): void {
  const differing = days.filter(({ contract, date, price }) => {
    const saved = typedPriceOn(market, contract, date) ?? importedPriceOn(market, contract, date);
    return !saved?.eq(price);
  });
  const putBack = saveTyped(
    differing.map(({ contract, date, price }) => ({
      date,
      instrument: futuresOf(contract),
      settlement: { settle: price },
    })),
  );
  confirmSettlements(
    days.map((day) => ({ ...day, replaces: importedPriceOn(market, day.contract, day.date) })),
    `Confirmed ${countOf(days.length, 'settlement')}.`,
    putBack,
  );
}

function parsePrices(
  days: readonly ContractDay[],
  typed: Record<string, string>,
): Result<PricedDay[]> {
  const filled = days.filter((day) => typed[dayName(day)]?.trim());
  if (filled.length === 0) return fail('Enter the settlement prices first.');
  return allOf(
    filled.map((day) => {
      const price = parseFuturesPrice(typed[dayName(day)] ?? '', day.contract.commodity);
      return price.ok
        ? ok({ ...day, price: price.value.value })
        : fail(`${day.contract.id}: ${price.error}`);
    }),
  );
}

interface SettlementsFormProps {
  readonly days: readonly ContractDay[];
  readonly onDone?: () => void;
}

/** Asks for settlements. A field starts with the settlement in use or a typed price, never a link's price. */
export function SettlementsForm({ days, onDone }: SettlementsFormProps) {
  const inputs = useExpiryInputs();
  const notation = useNotation();
  const { market } = inputs;
  const initial = Object.fromEntries(
    days.map((day) => {
      const price = settlementOf(inputs, day) ?? typedPriceOn(market, day.contract, day.date);
      return [dayName(day), price ? writePrice(price, futuresOf(day.contract), notation) : ''];
    }),
  );
  return (
    <RowForm
      key={JSON.stringify(initial)}
      label="Settlements at expiry"
      fields={days.map((day) => ({ name: dayName(day), label: dayName(day), size: 11 }))}
      initial={initial}
      action={`Confirm as the ${days.length > 1 ? 'settlements' : 'settlement'}`}
      parse={(typed) => parsePrices(days, typed)}
      onSubmit={(prices) => {
        confirmAsSettlements(prices, market);
        onDone?.();
      }}
    />
  );
}
