import { closedAtZero, rowsForOutcome } from '../../engine/book/expiry-trades.ts';
import type { Expired } from '../../engine/book/held-book.ts';
import { formatDay } from '../../engine/calendar/date-names.ts';
import { type AnyOption, isOption } from '../../engine/contracts/instrument.ts';
import type { Position } from '../../engine/contracts/position.ts';
import { countOf, formatNumber } from '../../engine/notation/numbers.ts';
import { andThen, fail, ok, type Result } from '../../engine/result.ts';
import { outcomeOf } from '../../engine/settlement/exercise.ts';
import { isOnRatio } from '../../engine/valuation/equivalents.ts';
import { parseLots } from '../../files/cells/number.ts';
import { addRows, asRows } from '../../state/book/book-edits.ts';
import { writeInstrument, writePositions } from '../../state/derived/notation.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { RowForm } from '../../ui/fields/row-form.tsx';
import { Hint } from '../../ui/text.tsx';
import { SettlementsForm } from './settlements-form.tsx';

type ExpiredOption = Expired & { readonly instrument: AnyOption };

function rowsFor(expired: ExpiredOption, text: string): Result<Position[]> {
  const { final } = expired;
  const held = Math.abs(expired.quantity);
  return andThen(parseLots(text), (lots) => {
    if (lots < 0 || lots > held) return fail(`Enter from 0 to ${countOf(held, 'lot')}.`);
    if (final.status === 'settled') return ok(rowsForOutcome(expired, final, final.date, lots));
    return lots === 0
      ? ok([closedAtZero(expired, final.date)])
      : fail('Futures cannot be booked without that day’s settlements. Confirm those first.');
  });
}

function LotsForm({ expired, onDone }: { expired: ExpiredOption; onDone: () => void }) {
  const { date } = useAsOf();
  const { instrument, quantity, final } = expired;
  const automatic = final.status === 'settled' ? outcomeOf(expired, final).lots : undefined;

  function record(rows: readonly Position[]) {
    if (rows.length > 0)
      addRows(asRows(rows, date), `Recorded how ${writeInstrument(instrument)} ended.`);
    onDone();
  }

  return (
    <>
      <h3>If it ended differently</h3>
      <RowForm
        label="What really happened"
        fields={[{ name: 'lots', label: quantity > 0 ? 'Lots exercised' : 'Lots assigned' }]}
        initial={{ lots: automatic === undefined ? '' : formatNumber(automatic) }}
        action="Record it"
        parse={({ lots }) => rowsFor(expired, lots)}
        onSubmit={record}
      />
      <Hint>
        Enter 0 if {quantity > 0 ? 'you abandoned the options' : 'you were not assigned'}. The
        difference goes into the book as ordinary trades of that day, which you can correct or
        remove.
      </Hint>
    </>
  );
}

/** Corrects how a position ended: the settlements that decided it, or the lots that were exercised. */
export function OutcomeDialog({ expired, onClose }: { expired: Expired; onClose: () => void }) {
  const { instrument, final } = expired;
  return (
    <Dialog title={`The expiry of ${writePositions([expired])}`} onClose={onClose}>
      {isOption(instrument) && !isOnRatio(instrument) && (
        <LotsForm expired={{ ...expired, instrument }} onDone={onClose} />
      )}
      <h3>The settlements of {formatDay(final.date)}</h3>
      <SettlementsForm days={final.restsOn} onDone={onClose} />
      <Hint>These prices decide every position that expired on them, in all accounts.</Hint>
    </Dialog>
  );
}
