import { useMemo, useState } from 'react';
import { formatDate } from '../../engine/calendar/date-names.ts';
import type { Instrument } from '../../engine/contracts/instrument.ts';
import { countOf, formatNumber } from '../../engine/notation/numbers.ts';
import { marketTable } from '../../files/market/market-table.ts';
import { tableExport } from '../../state/derived/exports.ts';
import { matcherOf, searchTextOf } from '../../state/derived/filter.ts';
import { writeInstrument } from '../../state/derived/notation.ts';
import { removePrices } from '../../state/prices/market-edits.ts';
import { useOwnPrices, usePackedMarket } from '../../state/prices/market-store.ts';
import { type PackedMarket, rowCount, unpackMarket } from '../../state/prices/packed-market.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { Stack } from '../../ui/layout.tsx';
import { FilterBar } from '../../ui/tables/filter-bar.tsx';
import { LongTable, type SortableColumn } from '../../ui/tables/long-table.tsx';
import { Hint } from '../../ui/text.tsx';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';
import { DaysDialog } from './days-dialog.tsx';
import { PriceForm } from './price-form.tsx';
import { PricesSummary } from './prices-summary.tsx';
import { type StoredInstrument, storedInstruments } from './stored-instruments.ts';

const only = (prices: PackedMarket, chosen: readonly StoredInstrument[]): PackedMarket =>
  Object.fromEntries(chosen.flatMap(({ key }) => (prices[key] ? [[key, prices[key]]] : [])));

export function StoredCard() {
  const prices = usePackedMarket();
  const own = useOwnPrices();
  const [filter, setFilter] = useState('');
  const [opened, setOpened] = useState<Instrument>();
  const all = useMemo(() => storedInstruments(prices), [prices]);
  const shown = useMemo(() => {
    const matches = matcherOf(filter);
    return all.filter(({ instrument }) => matches(searchTextOf(instrument)));
  }, [all, filter]);
  const removable = only(own, shown);
  const remove = () => removePrices(removable, `Removed ${countOf(rowCount(removable), 'price')}.`);

  const columns = useMemo(
    (): SortableColumn<StoredInstrument>[] => [
      {
        title: 'Instrument',
        sortKey: ({ order }) => order,
        cell: ({ instrument }) => (
          <Button look="link" onClick={() => setOpened(instrument)}>
            {writeInstrument(instrument)}
          </Button>
        ),
      },
      {
        title: 'Days',
        numeric: true,
        sortKey: ({ rows }) => rows,
        cell: ({ rows }) => formatNumber(rows),
      },
      {
        title: 'First day',
        numeric: true,
        optional: true,
        sortKey: ({ from }) => from,
        cell: ({ from }) => formatDate(from),
      },
      {
        title: 'Last day',
        numeric: true,
        sortKey: ({ to }) => to,
        cell: ({ to }) => formatDate(to),
      },
    ],
    [],
  );

  return (
    <Card
      title="Stored prices"
      subtitle={
        all.length > 0
          ? `${countOf(
              all.reduce((total, { rows }) => total + rows, 0),
              'price',
            )} of ${countOf(all.length, 'instrument')}`
          : 'Nothing imported yet'
      }
      actions={
        all.length > 0 && (
          <ExportMenu
            what="the prices"
            target={tableExport('prices')}
            table={() => marketTable(unpackMarket(only(prices, shown)))}
          />
        )
      }
    >
      {all.length > 0 && <PricesSummary isStored prices={prices} />}
      {all.length > 0 && (
        <details className="screen-only">
          <summary>Look up, correct or remove prices</summary>
          <Stack tight>
            <FilterBar
              filter={filter}
              placeholder="Symbol or commodity"
              onFilter={setFilter}
              count={shown.length}
              onRemove={Object.keys(removable).length > 0 ? remove : undefined}
            />
            {shown.length > 0 ? (
              <LongTable
                label="Stored instruments"
                columns={columns}
                rows={shown}
                keyOf={({ key }) => key}
              />
            ) : (
              <Hint>No instrument matches.</Hint>
            )}
          </Stack>
        </details>
      )}
      <details className="screen-only">
        <summary>Enter a price by hand</summary>
        <PriceForm />
      </details>
      {opened && <DaysDialog instrument={opened} onClose={() => setOpened(undefined)} />}
    </Card>
  );
}
