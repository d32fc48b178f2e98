import { useState } from 'react';
import type { BookLine } from '../../engine/book/book-lines.ts';
import type { Ledger } from '../../engine/book/ledger.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { lastDayHeld } from '../../engine/contracts/last-days.ts';
import type { Position } from '../../engine/contracts/position.ts';
import { countOf, formatNumber } from '../../engine/notation/numbers.ts';
import { andThen, fail, ok, type Result } from '../../engine/result.ts';
import { parseLots } from '../../files/cells/number.ts';
import { asTyped, parseTypedPosition } from '../../files/positions/typed-position.ts';
import { addRows, asRows } from '../../state/book/book-edits.ts';
import { batchBeside } from '../../state/book/example.ts';
import { writeInstrument, writeLots, writePrice } from '../../state/derived/notation.ts';
import { useAsOf, useNotation } from '../../state/derived/terms.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { Select } from '../../ui/fields/choices.tsx';
import { type FormField, RowForm } from '../../ui/fields/row-form.tsx';
import { Hint } from '../../ui/text.tsx';
import { markSourceText } from './position-words.ts';

type Typed = Record<'lots' | 'price' | 'traded', string>;

const FIELDS: readonly FormField<keyof Typed>[] = [
  { name: 'lots', label: 'Lots to close', size: 8 },
  { name: 'price', label: 'Price', size: 8 },
  { name: 'traded', label: 'Traded', size: 11 },
];

function parseClosing(ledger: Ledger, typed: Typed, today: IsoDate): Result<Position> {
  const { account, instrument } = ledger;
  const open = Math.abs(ledger.quantity);
  if (!typed.price.trim()) return fail('Enter the price at which the lots were closed.');
  if (!typed.traded.trim()) return fail('Enter the day on which the lots were closed.');
  const lots = andThen(parseLots(typed.lots), (count) =>
    count >= 1 && count <= open ? ok(count) : fail(`Enter from 1 to ${countOf(open, 'lot')}.`),
  );
  return andThen(lots, (count) => {
    const closing = asTyped({ account, instrument, quantity: -Math.sign(ledger.quantity) * count });
    return parseTypedPosition({ ...closing, price: typed.price, traded: typed.traded }, today);
  });
}

/** Closes some or all of a line's lots in one account, by adding the opposite trade. */
export function CloseDialog({ line, onClose }: { line: BookLine; onClose: () => void }) {
  const { date } = useAsOf();
  const notation = useNotation();
  const [account, setAccount] = useState<string>();
  const open = line.ledgers.filter(({ quantity }) => quantity !== 0);
  const ledger = open.find((each) => each.account === account) ?? open[0];
  if (!ledger) return null;

  const { instrument, quantity } = ledger;
  const mark = 'lot' in line.position ? line.position.lot.mark : undefined;
  const lastDay = lastDayHeld(instrument);
  const name = writeInstrument(instrument);

  function submit(closing: Position, { trades }: Ledger) {
    const rows = asRows([closing], date, batchBeside(trades.map(({ entry }) => entry)));
    addRows(rows, `Closed ${countOf(Math.abs(closing.quantity), 'lot')} of ${name}.`);
    onClose();
  }

  return (
    <Dialog title={`Close ${name}`} onClose={onClose}>
      {open.length > 1 && (
        <Select<string>
          label="Account"
          caption="Account"
          value={ledger.account}
          options={open.map((each) => [
            each.account,
            `${each.account || 'No account'} (${writeLots(each.quantity)})`,
          ])}
          onChange={setAccount}
        />
      )}
      <RowForm
        key={ledger.account}
        label="Close the position"
        fields={FIELDS}
        initial={{
          lots: formatNumber(Math.abs(quantity)),
          price: mark ? writePrice(mark.price, instrument, notation) : '',
          traded: date < lastDay ? date : lastDay,
        }}
        action={quantity > 0 ? 'Sell to close' : 'Buy to close'}
        parse={(typed) => parseClosing(ledger, typed, date)}
        onSubmit={(closing) => submit(closing, ledger)}
      />
      <Hint>
        {mark &&
          `The price is filled in with today’s mark (source: ${markSourceText(mark, date)}). Change it to the price at which you traded. `}
        The oldest lots are closed first.
      </Hint>
    </Dialog>
  );
}
