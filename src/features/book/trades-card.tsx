import { Pencil } from 'lucide-react';
import { useCallback, useMemo, useState } from 'react';
import { formatNumber } from '../../engine/notation/numbers.ts';
import type { Notation } from '../../engine/notation/prices.ts';
import { writeInstrument, writeLots } from '../../state/derived/notation.ts';
import { useNotation } from '../../state/derived/terms.ts';
import { useLongWork } from '../../state/derived/use-long-work.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { LongTable, type SortableColumn } from '../../ui/tables/long-table.tsx';
import { Badge, Hint, Toned, Unseen } from '../../ui/text.tsx';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';
import { usePhone } from '../../ui/use-phone.ts';
import { matching } from './book-filter.ts';
import styles from './book.module.css';
import { Gain } from './dollars.tsx';
import { figuresExport } from './figures-export.ts';
import { OutcomeDialog } from './outcome-dialog.tsx';
import { dayText, fullName, priceInColumn } from './position-words.ts';
import { RowsDialog } from './rows-dialog.tsx';
import { instrumentOrder, MOST_LINES } from './table-lines.ts';
import { type TradeLine, tradeLines, tradesTable } from './trade-lines.ts';
import type { BookFigures } from './use-book-figures.ts';

/** A phone has no room for columns of days and prices, so they go under the name and the lots. */
function tradeColumns(
  notation: Notation,
  isPhone: boolean,
  onCorrect: (key: string) => void,
): SortableColumn<TradeLine>[] {
  const day: SortableColumn<TradeLine> = {
    title: 'Day',
    sortKey: ({ traded }) => traded ?? '',
    cell: (line) => <Toned tone={line.traded ? undefined : 'muted'}>{dayText(line)}</Toned>,
  };
  const priceText = ({ price, instrument }: TradeLine) =>
    priceInColumn(price, instrument, notation);
  return [
    {
      title: 'Trade',
      sortKey: ({ instrument }) => instrumentOrder(instrument),
      cell: (line) => (
        <span className={styles.name}>
          {isPhone ? writeInstrument(line.instrument) : fullName(line.instrument)}{' '}
          {!isPhone && line.note && (
            <Badge tone={line.price ? 'muted' : 'accent'}>{line.note}</Badge>
          )}
          {isPhone && <small>{[dayText(line), line.note].filter(Boolean).join(' · ')}</small>}
        </span>
      ),
    },
    ...(isPhone ? [] : [day]),
    {
      title: 'Account',
      optional: true,
      sortKey: ({ account }) => account,
      cell: ({ account }) => account,
    },
    {
      title: 'Lots',
      numeric: true,
      sortKey: ({ quantity }) => quantity,
      cell: (line) => (
        <span className={styles.stacked}>
          <Toned tone={line.quantity < 0 ? 'sell' : 'buy'}>
            <b>{writeLots(line.quantity)}</b>
          </Toned>
          {isPhone && line.price && <small>at {priceText(line)}</small>}
        </span>
      ),
    },
    { title: 'Price', numeric: true, optional: true, cell: priceText },
    {
      title: 'Realised',
      numeric: true,
      sortKey: ({ realised }) => realised?.toNumber(),
      cell: ({ realised }) => realised && <Gain exact amount={realised} />,
    },
    {
      title: 'Actions',
      heading: <Unseen>Actions</Unseen>,
      numeric: true,
      cell: ({ key, quantity, instrument }) => (
        <Button
          look="quiet"
          label={`Correct ${writeLots(quantity)} ${writeInstrument(instrument)}`}
          onClick={() => onCorrect(key)}
        >
          <Pencil />
        </Button>
      ),
    },
  ];
}

/** Every row of the book and each expiry, by date. The filter of the positions applies here too. */
export function TradesCard({ figures, filter }: { figures: BookFigures; filter: string }) {
  const notation = useNotation();
  const isPhone = usePhone();
  const { rows, held } = figures;
  const { value: lines = [], isCurrent } = useLongWork(
    useCallback(() => matching(tradeLines(rows, held), filter), [rows, held, filter]),
  );
  const shown = useMemo(() => lines.slice(0, MOST_LINES), [lines]);
  const [openedKey, setOpenedKey] = useState<string>();
  const columns = useMemo(() => tradeColumns(notation, isPhone, setOpenedKey), [notation, isPhone]);
  const opened = shown.find(({ key }) => key === openedKey)?.source;
  // A line that has gone must not open again by itself when an undo brings it back.
  if (openedKey && !opened) setOpenedKey(undefined);
  const close = () => setOpenedKey(undefined);

  return (
    <Card
      title="Trades"
      className={styles.long}
      subtitle={filter.trim() ? `Matching “${filter.trim()}”` : 'With expiries, the latest first'}
      actions={
        <ExportMenu
          compact
          what="the trades"
          target={figuresExport('trades', figures)}
          table={() => tradesTable(lines)}
        />
      }
    >
      <div className={styles.part} aria-busy={!isCurrent}>
        {shown.length > 0 ? (
          <LongTable label="Trades" columns={columns} rows={shown} keyOf={({ key }) => key} />
        ) : (
          <Hint>{isCurrent ? 'There is no trade to show.' : 'Working…'}</Hint>
        )}
        {lines.length > shown.length && (
          <Hint>
            These are the latest {formatNumber(shown.length)} of {formatNumber(lines.length)}. Use
            the filter above to find the others, or export them all.
          </Hint>
        )}
      </div>
      {opened &&
        ('final' in opened ? (
          <OutcomeDialog expired={opened} onClose={close} />
        ) : (
          <RowsDialog rows={[opened]} onClose={close} />
        ))}
    </Card>
  );
}
