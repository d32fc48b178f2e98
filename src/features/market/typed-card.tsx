import { Trash2 } from 'lucide-react';
import { useMemo } from 'react';
import { formatDate } from '../../engine/calendar/date-names.ts';
import { byText } from '../../engine/collections.ts';
import type { Price } from '../../engine/contracts/premium.ts';
import { type MarketRow, settlementOn } from '../../engine/market/market.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { marketTable } from '../../files/market/market-table.ts';
import { tableExport } from '../../state/derived/exports.ts';
import { writeInstrument, writePrice } from '../../state/derived/notation.ts';
import { useNotation } from '../../state/derived/terms.ts';
import { useMarket } from '../../state/prices/market-store.ts';
import { useTypedPrices } from '../../state/prices/typed-prices.ts';
import { removeTypedPrices } from '../../state/view/price-edits.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { LongTable, type SortableColumn } from '../../ui/tables/long-table.tsx';
import { Unseen } from '../../ui/text.tsx';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';

const nameOf = ({ instrument, date }: MarketRow): string =>
  `${writeInstrument(instrument)} on ${formatDate(date)}`;

/** The prices typed in the chain, the latest first, beside any import that each wins over. */
export function TypedCard() {
  const typed = useTypedPrices();
  const imported = useMarket();
  const notation = useNotation();
  const rows = useMemo(
    () =>
      [...typed.histories.values()]
        .flatMap(({ instrument, days }) =>
          [...days].map(([date, settlement]) => ({ date, instrument, settlement })),
        )
        .sort((a, b) => byText(b.date, a.date)),
    [typed],
  );

  const columns = useMemo((): SortableColumn<MarketRow>[] => {
    const text = ({ instrument }: MarketRow, price?: Price) =>
      price ? writePrice(price, instrument, notation) : '–';
    return [
      {
        title: 'Instrument',
        sortKey: ({ instrument }) => writeInstrument(instrument),
        cell: ({ instrument }) => writeInstrument(instrument),
      },
      { title: 'Date', sortKey: ({ date }) => date, cell: ({ date }) => formatDate(date) },
      { title: 'Typed', numeric: true, cell: (row) => text(row, row.settlement.settle) },
      {
        title: 'Imported',
        numeric: true,
        optional: true,
        cell: (row) => text(row, settlementOn(imported, row.instrument, row.date)?.settle),
      },
      {
        title: 'Remove',
        heading: <Unseen>Remove</Unseen>,
        numeric: true,
        cell: (row) => (
          <Button
            look="quiet"
            label={`Remove ${nameOf(row)}`}
            onClick={() => removeTypedPrices([row], `Removed ${nameOf(row)}.`)}
          >
            <Trash2 />
          </Button>
        ),
      },
    ];
  }, [imported, notation]);
  if (rows.length === 0) return null;

  return (
    <Card
      title="Typed prices"
      subtitle="Used in place of any import of the same day"
      actions={
        <>
          <Button
            onClick={() =>
              removeTypedPrices(rows, `Removed ${countOf(rows.length, 'typed price')}.`)
            }
          >
            Remove all
          </Button>
          <ExportMenu
            compact
            what="the typed prices"
            target={tableExport('typed-prices')}
            table={() => marketTable(typed)}
          />
        </>
      }
    >
      <LongTable label="Typed prices" columns={columns} rows={rows} keyOf={nameOf} />
    </Card>
  );
}
