import { seriesMonths } from '../../../engine/contracts/series.ts';
import { underlyingName } from '../../../engine/contracts/underlying.ts';
import { carryWorking } from '../../../engine/market/carry-working.ts';
import { carryWords } from '../../../engine/market/full-carry.ts';
import { GLOSSARY } from '../../../engine/notation/glossary.ts';
import type { BoardRow } from '../../../engine/valuation/spread-board.ts';
import { usePriceChanges } from '../../../state/derived/board.ts';
import { useWriters } from '../../../state/derived/notation.ts';
import { useSeries } from '../../../state/derived/snapshot.ts';
import { chooseSeries } from '../../../state/view/moves.ts';
import { parseTypedSpread, typeSpread } from '../../../state/view/price-edits.ts';
import { Term, Working } from '../../../ui/explain.tsx';
import { Field } from '../../../ui/fields/field.tsx';
import type { Column } from '../../../ui/tables/table.tsx';
import { Toned } from '../../../ui/text.tsx';
import styles from '../market.module.css';
import { AgeTag, Change } from '../price-parts.tsx';
import { RankBar } from './rank-bar.tsx';

function CarryShare({ row: { series, carry, isCarryRough } }: { row: BoardRow }) {
  if (!carry) return null;
  const needsMark = isCarryRough && carry.share >= 0 && !carry.storage.unconfirmed;
  return (
    <Working name="Full carry" steps={() => carryWorking(carry, series.product.quotation)}>
      {needsMark && '≈ '}
      {carryWords(carry)}
    </Working>
  );
}

/** The board's columns. One that no row has a figure for is left out. */
export function useBoardColumns(rows: readonly BoardRow[]): (Column<BoardRow> | false)[] {
  const inView = useSeries();
  const changes = usePriceChanges();
  const write = useWriters(inView.product);
  const name = underlyingName(inView.product);

  return [
    {
      title: 'Pair',
      cell: ({ series, provenance }) => (
        <>
          <button
            type="button"
            className={styles.pair}
            aria-pressed={series === inView}
            title={series.id}
            onClick={() => chooseSeries(series)}
          >
            {seriesMonths(series)}
          </button>
          <AgeTag provenance={provenance} />
        </>
      ),
    },
    {
      title: name,
      numeric: true,
      cell: ({ series, underlying }) => (
        <Field
          patient
          movesOn
          label={`${seriesMonths(series)} ${name.toLowerCase()}`}
          width={5}
          value={underlying ? write.level(underlying) : ''}
          placeholder="–"
          parse={(text) => parseTypedSpread(text, series)}
          onCommit={typeSpread}
        />
      ),
    },
    {
      title: 'Change',
      numeric: true,
      cell: ({ series }) => <Change change={changes.ofSeries(series)} write={write.level} />,
    },
    rows.some(({ carry }) => carry) && {
      title: 'Of full carry',
      heading: <Term of={GLOSSARY.fullCarry}>Of full carry</Term>,
      numeric: true,
      cell: (row) => <CarryShare row={row} />,
    },
    rows.some(({ rank }) => rank) && {
      title: 'Against earlier years',
      cell: (row) => <RankBar row={row} />,
    },
    {
      title: 'Days left',
      numeric: true,
      optional: true,
      cell: ({ daysLeft }) => <Toned tone="muted">{daysLeft}</Toned>,
    },
  ];
}
