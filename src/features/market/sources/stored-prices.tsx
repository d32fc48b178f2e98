import { useMemo, useState } from 'react';
import { formatDate } from '../../../engine/calendar/date-names.ts';
import type { Instrument } from '../../../engine/contracts/instrument.ts';
import { countOf, formatNumber } from '../../../engine/notation/numbers.ts';
import type { Notation } from '../../../engine/notation/prices.ts';
import { matcherOf, searchTextOf } from '../../../state/derived/filter.ts';
import { writeInstrument, writePrice } from '../../../state/derived/notation.ts';
import { useNotation } from '../../../state/derived/terms.ts';
import { closeDialog } from '../../../state/dialogs.ts';
import { removePrices } from '../../../state/prices/edit-prices.ts';
import {
  onlyInstruments,
  type PackedMarket,
  rowCount,
} from '../../../state/prices/packed-market.ts';
import { announce } from '../../../state/toasts.ts';
import { showImported } from '../../../state/view/show-imported.ts';
import { Button } from '../../../ui/button.tsx';
import { Stack } from '../../../ui/layout.tsx';
import { FilterBar } from '../../../ui/tables/filter-bar.tsx';
import { LongTable, type SortableColumn } from '../../../ui/tables/long-table.tsx';
import { Hint } from '../../../ui/text.tsx';
import { DaysDialog } from './days-dialog.tsx';
import type { SourceProps } from './forms.ts';
import { PricesSummary } from './prices-summary.tsx';
import type { StoredInstrument } from './stored-instruments.ts';

const columnsFor = (
  notation: Notation,
  onOpen: (instrument: Instrument) => void,
): SortableColumn<StoredInstrument>[] => [
  {
    title: 'Instrument',
    sortKey: ({ order }) => order,
    cell: ({ instrument }) => (
      <Button look="link" onClick={() => onOpen(instrument)}>
        {writeInstrument(instrument)}
      </Button>
    ),
  },
  {
    title: 'Days',
    numeric: true,
    optional: true,
    sortKey: ({ days }) => days,
    cell: ({ days }) => formatNumber(days),
  },
  {
    title: 'First day',
    numeric: true,
    optional: true,
    sortKey: ({ from }) => from,
    cell: ({ from }) => formatDate(from),
  },
  { title: 'Last day', numeric: true, sortKey: ({ to }) => to, cell: ({ to }) => formatDate(to) },
  {
    title: 'Last price',
    numeric: true,
    cell: ({ latest, instrument }) => (latest ? writePrice(latest, instrument, notation) : '–'),
  },
];

interface Props extends SourceProps {
  readonly prices: PackedMarket;
  readonly instruments: readonly StoredInstrument[];
}

/** One source's instruments, to look up, correct or remove. */
export function StoredPrices({ source, prices, instruments }: Props) {
  const notation = useNotation();
  const [filter, setFilter] = useState('');
  const [opened, setOpened] = useState<Instrument>();
  const columns = useMemo(() => columnsFor(notation, setOpened), [notation]);
  const shown = useMemo(() => {
    const matches = matcherOf(filter);
    return instruments.filter(({ instrument }) => matches(searchTextOf(instrument)));
  }, [instruments, filter]);

  function remove() {
    const unwanted = onlyInstruments(prices, new Set(shown.map(({ key }) => key)));
    announce(`Removed ${countOf(rowCount(unwanted), 'price')}.`, removePrices(source.id, unwanted));
  }

  function show() {
    showImported(prices);
    closeDialog();
  }

  return (
    <Stack tight>
      <PricesSummary isStored instruments={instruments} />
      <Hint>
        <Button look="link" onClick={show}>
          Go to a trade date that has these prices
        </Button>
      </Hint>
      <FilterBar
        filter={filter}
        placeholder="Symbol or commodity"
        onFilter={setFilter}
        count={shown.length}
        onRemove={shown.length > 0 ? remove : undefined}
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
      {opened && (
        <DaysDialog source={source} instrument={opened} onClose={() => setOpened(undefined)} />
      )}
    </Stack>
  );
}
