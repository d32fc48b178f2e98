import { formatDate } from '../../engine/calendar/date-names.ts';
import { ascending, sum } from '../../engine/decimal.ts';
import { countedIn, type LimitRow } from '../../engine/limits/headroom.ts';
import { limitName, limitWorking } from '../../engine/limits/limit-working.ts';
import type { CountedLine } from '../../engine/limits/lines.ts';
import { countOf, formatContracts, formatNumber } from '../../engine/notation/numbers.ts';
import type { DeltaSource } from '../../engine/valuation/equivalents.ts';
import { netOf } from '../../engine/valuation/exposure.ts';
import { instrumentCells } from '../../files/market/market-table.ts';
import type { OutputTable } from '../../files/output/output-table.ts';
import { useBookCheck } from '../../state/derived/book.ts';
import { writeInstrument, writeLots } from '../../state/derived/notation.ts';
import { Steps } from '../../ui/explain.tsx';
import { Stack } from '../../ui/layout.tsx';
import { type Column, Table } from '../../ui/tables/table.tsx';
import { Hint, Toned } from '../../ui/text.tsx';

const DELTA_SOURCES: Record<DeltaSource, string> = {
  position: 'your own',
  exchange: 'exchange',
  model: 'model',
};
const MOST_SHOWN = 50;

function deltaOrigin({ delta, doubt }: CountedLine): string {
  if (doubt?.kind === 'outcome') return 'expired, outcome unknown';
  const prices =
    doubt?.kind === 'stale' ? `prices of ${formatDate(doubt.date)}` : doubt && 'sample prices';
  return [delta && DELTA_SOURCES[delta.source], prices].filter(Boolean).join(', ');
}

export const LINE_COLUMNS: readonly Column<CountedLine>[] = [
  { title: 'Position', cell: ({ instrument }) => writeInstrument(instrument) },
  {
    title: 'Account',
    optional: true,
    cell: ({ accounts }) =>
      accounts.size > 2 ? countOf(accounts.size, 'account') : [...accounts].join(', '),
  },
  { title: 'Lots', numeric: true, cell: ({ quantity }) => writeLots(quantity) },
  {
    title: 'Delta',
    cell: (line) =>
      line.delta ? (
        <>
          {formatNumber(line.delta.value, 3)} <Toned tone="muted">{deltaOrigin(line)}</Toned>
        </>
      ) : (
        deltaOrigin(line) || '–'
      ),
  },
];

export const linesTable = (lines: readonly CountedLine[]): OutputTable => ({
  header: [
    'instrument',
    'right',
    'strike',
    'quantity',
    'delta',
    'delta_source',
    'month',
    'futures_equivalent',
  ],
  rows: lines.flatMap((line) =>
    line.exposures.map((exposure) => [
      ...instrumentCells(line.instrument),
      line.quantity,
      line.delta?.value,
      deltaOrigin(line),
      exposure.contract.id,
      netOf(exposure),
    ]),
  ),
});

/** The positions behind one limit, the largest first. */
export function RowDetail({ row }: { row: LimitRow }) {
  const { lines, rules } = useBookCheck();
  const parts = lines
    .flatMap((line) => {
      const counted = countedIn(row, line.exposures);
      return counted.length > 0 ? [{ ...line, counts: sum(counted.map(netOf)) }] : [];
    })
    .sort((a, b) => ascending(b.counts.abs(), a.counts.abs()));

  return (
    <Stack>
      <Table
        label={`Positions in ${limitName(row)}`}
        rows={parts.slice(0, MOST_SHOWN)}
        columns={[
          ...LINE_COLUMNS,
          {
            title: 'Counts for',
            numeric: true,
            cell: ({ counts }) => formatContracts(counts, { signed: true }),
          },
        ]}
      />
      {parts.length > MOST_SHOWN && (
        <Hint>
          And {formatNumber(parts.length - MOST_SHOWN)} smaller positions. The export of equivalents
          lists them all.
        </Hint>
      )}
      <Steps steps={limitWorking(row, rules)} />
    </Stack>
  );
}
