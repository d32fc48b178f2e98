import { useMemo } from 'react';
import { groupBy } from '../../../engine/collections.ts';
import { contractsOf, isOption } from '../../../engine/contracts/instrument.ts';
import { countOf } from '../../../engine/notation/numbers.ts';
import { Table } from '../../../ui/tables/table.tsx';
import { firstAndLastDay, type StoredInstrument } from './stored-instruments.ts';

const MOST_NAMED = 4;

const unbroken = (text: string): string => text.replaceAll(' ', '\u00a0');

/** For each commodity: what the prices are of, and when. */
export function PricesSummary({
  instruments,
  isStored,
}: {
  instruments: readonly StoredInstrument[];
  /** Leaves out the unit, which is shown only so that the user can check an import. */
  isStored?: boolean;
}) {
  const rows = useMemo(
    () =>
      [...groupBy(instruments, ({ instrument }) => contractsOf(instrument)[0].commodity)].map(
        ([commodity, stored]) => {
          const futures = stored
            .filter(({ instrument }) => instrument.kind === 'futures')
            .map(({ key }) => key);
          const named =
            futures.length > MOST_NAMED
              ? `${futures.length} futures, ${unbroken(`${futures[0]} to ${futures.at(-1)}`)}`
              : futures.join(', ');
          const options = stored.filter(({ instrument }) => isOption(instrument)).length;
          const spreads = stored.length - futures.length - options;
          return {
            commodity,
            what: [
              named,
              options > 0 && countOf(options, 'option'),
              spreads > 0 && countOf(spreads, 'spread'),
            ]
              .filter(Boolean)
              .join('; '),
            when: firstAndLastDay(stored).map(unbroken).join(' to '),
          };
        },
      ),
    [instruments],
  );

  return (
    <Table
      label={isStored ? 'Stored commodities' : 'What was understood'}
      rows={rows}
      columns={[
        { title: 'Commodity', cell: ({ commodity }) => commodity.name },
        { title: 'Contracts', cell: ({ what }) => what },
        { title: 'Dates', cell: ({ when }) => when },
        !isStored && {
          title: 'Unit',
          optional: true,
          cell: ({ commodity }) => commodity.quotation.unit,
        },
      ]}
    />
  );
}
