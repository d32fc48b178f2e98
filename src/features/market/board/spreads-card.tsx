import type { MouseEvent } from 'react';
import { formatRecentDate } from '../../../engine/calendar/date-names.ts';
import type { IsoDate } from '../../../engine/calendar/iso-date.ts';
import { nameInSentence } from '../../../engine/contracts/commodities.ts';
import { isCalendarSpread, isRatio, type Product } from '../../../engine/contracts/products.ts';
import { operatorOf, underlyingName } from '../../../engine/contracts/underlying.ts';
import { formatNumber } from '../../../engine/notation/numbers.ts';
import type { BoardRow, QuotedOptions } from '../../../engine/valuation/spread-board.ts';
import { useBoard, usePriceChanges } from '../../../state/derived/board.ts';
import { tableExport } from '../../../state/derived/exports.ts';
import { useWriters, type Writers } from '../../../state/derived/notation.ts';
import { useSeries, useSnapshot } from '../../../state/derived/snapshot.ts';
import { chooseSeries } from '../../../state/view/moves.ts';
import { Card } from '../../../ui/card.tsx';
import { Table } from '../../../ui/tables/table.tsx';
import { Hint } from '../../../ui/text.tsx';
import { ExportMenu } from '../../../ui/transfer/export-menu.tsx';
import styles from '../market.module.css';
import { useBoardColumns } from './board-columns.tsx';
import { boardTable } from './board-export.ts';

function definitionOf(product: Product): string {
  const legs = isCalendarSpread(product)
    ? 'Near month − far month'
    : `${product.first.name} ${operatorOf(product)} ${nameInSentence(product.second)}`;
  return isRatio(product) ? legs : `${legs}, ${product.quotation.unit}`;
}

/** A click beside a row's controls chooses its pair, as a click on its name does. */
const choosing = ({ series }: BoardRow) => ({
  onClick({ target }: MouseEvent) {
    const isOnControl = target instanceof Element && target.closest('button, input, [popover]');
    if (!isOnControl) chooseSeries(series);
  },
});

function quoteWords(options: QuotedOptions, write: Writers, today: IsoDate) {
  const { date, impliedVol, realisedVol, openInterest } = options;
  const day = date === today ? '' : ` quoted on ${formatRecentDate(date, today)}`;
  const parts = [
    impliedVol !== undefined && `implied volatility ${write.vol(impliedVol)}`,
    realisedVol !== undefined &&
      `realised${impliedVol === undefined ? ' volatility' : ''} ${write.vol(realisedVol)}`,
    openInterest !== undefined && `open interest ${formatNumber(openInterest)}`,
  ].filter(Boolean);
  return parts.length > 0 && `Options${day}: ${parts.join(', ')}`;
}

function BoardNotes({ rows }: { rows: readonly BoardRow[] }) {
  const { date } = useSnapshot();
  const { previous, ofSeries } = usePriceChanges();
  const changes = rows.flatMap(({ series }) => ofSeries(series) ?? []);
  const notes = [
    previous && changes.length > 0 && `Changes are from ${formatRecentDate(previous, date)}.`,
    changes.some(({ isEstimate }) => isEstimate) &&
      'A change marked ≈ rests on an estimated or older price.',
    rows.some(({ carry }) => carry?.storage.unconfirmed) &&
      'A share marked ≈ uses a storage rate that is unconfirmed.',
    rows.some(({ carry, isCarryRough }) => carry && isCarryRough) &&
      'Without a futures price, full carry charges interest on a sample price.',
  ].filter(Boolean);
  return notes.length > 0 && <Hint>{notes.join(' ')}</Hint>;
}

/** Every listed pair of the product in view. */
export function SpreadsCard() {
  const inView = useSeries();
  const { date } = useSnapshot();
  const rows = useBoard();
  const changes = usePriceChanges();
  const columns = useBoardColumns(rows);
  const { product } = inView;
  const write = useWriters(product);
  const title = `${underlyingName(product)}s`;

  return (
    <Card
      title={title}
      subtitle={
        <>
          {definitionOf(product)}. <span className="screen-only">Type over any price.</span>
        </>
      }
      className={styles.board}
      actions={
        <ExportMenu
          what={`the ${title.toLowerCase()}`}
          target={tableExport(`spreads-${product.id}-${date}`, { trade_date: date })}
          table={() => boardTable(rows, changes)}
        />
      }
    >
      <Table
        label={title}
        columns={columns}
        rows={rows}
        keyOf={({ series }) => series.id}
        isMarked={({ series }) => series === inView}
        rowEvents={choosing}
        detail={({ options }) => options && quoteWords(options, write, date)}
      />
      <BoardNotes rows={rows} />
    </Card>
  );
}
