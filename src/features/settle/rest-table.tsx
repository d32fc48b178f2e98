import { isOption, premiumProductOf } from '../../engine/contracts/instrument.ts';
import { isCabinet, premiumFor } from '../../engine/contracts/premium.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import type { LeftOut, MarkedPosition, RestResult } from '../../engine/settlement/expiry-result.ts';
import {
  writeInstrument,
  writeLots,
  writePositions,
  writePrice,
} from '../../state/derived/notation.ts';
import { useNotation } from '../../state/derived/terms.ts';
import { Notice } from '../../ui/notice.tsx';
import { Table } from '../../ui/tables/table.tsx';
import { Hint, Toned, toneOfSign } from '../../ui/text.tsx';
import { writeAmount } from './wording.ts';

const MOST_SHOWN = 12;

const REASONS: Record<LeftOut['reason'], string> = {
  'no-price': 'Left out of the totals, because a price is missing',
  expired: 'Left out of the totals, because how they expired is not known',
};

function MarkCell({ marked: { position, mark } }: { marked: MarkedPosition }) {
  const notation = useNotation();
  const { instrument } = position;
  const isModel = mark.method === 'model' && isOption(instrument);
  const price =
    isModel && !isCabinet(mark.price)
      ? premiumFor(mark.price.toNumber(), premiumProductOf(instrument))
      : mark.price;
  return (
    <>
      {isModel && <Toned tone="muted">model </Toned>}
      {writePrice(price, instrument, notation)}
    </>
  );
}

/** The positions that do not expire, marked at the same closes, with the largest amounts first. */
export function RestTable({
  title,
  rest: { marked, leftOut },
}: {
  title: string;
  rest: RestResult;
}) {
  const largestFirst = marked.toSorted((a, b) => b.profit.abs().comparedTo(a.profit.abs()));
  return (
    <>
      {marked.length > 0 && (
        <Table
          label={title}
          rows={largestFirst.slice(0, MOST_SHOWN)}
          columns={[
            { title, cell: ({ position }) => writeInstrument(position.instrument) },
            { title: 'Lots', numeric: true, cell: ({ position }) => writeLots(position.quantity) },
            { title: 'Mark at expiry', numeric: true, cell: (row) => <MarkCell marked={row} /> },
            {
              title: 'Profit',
              numeric: true,
              cell: ({ profit }) => (
                <Toned tone={toneOfSign(profit.toNumber())}>{writeAmount(profit)}</Toned>
              ),
            },
          ]}
        />
      )}
      {marked.length > MOST_SHOWN && (
        <Hint>
          The totals also include {countOf(marked.length - MOST_SHOWN, 'smaller amount')}, which the
          exports list.
        </Hint>
      )}
      {marked.some(({ position }) => position.unpricedLots !== 0) && (
        <Hint>
          For lots that you gave no price for, the profit is counted from their mark on the trade
          date.
        </Hint>
      )}
      {Object.entries(REASONS).map(([reason, words]) => {
        const positions = leftOut
          .filter((each) => each.reason === reason)
          .map(({ position }) => position);
        return (
          positions.length > 0 && (
            <Notice key={reason}>
              {words}: {writePositions(positions)}.
            </Notice>
          )
        );
      })}
    </>
  );
}
