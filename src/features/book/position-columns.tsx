import type { ReactNode } from 'react';
import { type BookLine, lotsTotal, paidPrice } from '../../engine/book/book-lines.ts';
import { formatDate, formatDayAndMonth } from '../../engine/calendar/date-names.ts';
import { lastDayHeld } from '../../engine/contracts/last-days.ts';
import { countOf, formatNumber } from '../../engine/notation/numbers.ts';
import type { Notation } from '../../engine/notation/prices.ts';
import { writeLots } from '../../state/derived/notation.ts';
import { Working } from '../../ui/explain.tsx';
import type { SortableColumn } from '../../ui/tables/long-table.tsx';
import { Badge, Toned, Unseen } from '../../ui/text.tsx';
import styles from './book.module.css';
import { Gain, wholeDollars } from './dollars.tsx';
import {
  fullName,
  markSource,
  markSourceText,
  markWorking,
  priceInColumn,
  shortName,
} from './position-words.ts';
import { changeOf, instrumentOrder, isOfDraft, type Listing, openProfitOf } from './table-lines.ts';
import { FATE_NAMES } from './trade-lines.ts';

type LineColumn = SortableColumn<BookLine>;

const OMISSIONS = { expired: 'Expired', 'no-price': 'No price' };

function dollarsColumn(
  title: string,
  valueOf: (line: BookLine) => number | undefined,
  write: (amount: number) => ReactNode,
): LineColumn {
  return {
    title,
    numeric: true,
    sortKey: valueOf,
    cell(line) {
      const value = valueOf(line);
      return value !== undefined && write(value);
    },
    total: {
      of(lines) {
        const values = lines.flatMap((line) => valueOf(line) ?? []);
        return values.length > 0 ? values.reduce((total, value) => total + value) : undefined;
      },
      cell: write,
    },
  };
}

function lotsColumn(title: string, greek: 'delta' | 'gamma'): LineColumn {
  function write(lines: readonly BookLine[]) {
    const total = lotsTotal(lines, greek);
    if (!total) return null;
    const { value, inSpreads } = total;
    const decimals =
      Number.isInteger(value) || Math.abs(value) >= 100 ? 0 : Math.abs(value) >= 1 ? 1 : 2;
    return (
      <>
        {formatNumber(value, decimals, { signed: true })}
        <span className={styles.unit}>{inSpreads && <abbr title="in spreads">s</abbr>}</span>
      </>
    );
  }
  return {
    title,
    numeric: true,
    optional: true,
    sortKey: ({ greeks }) => greeks?.[greek],
    cell: (line) => write([line]),
    total: { of: (lines) => lotsTotal(lines, greek)?.value, cell: (_, lines) => write(lines) },
  };
}

const accountsOf = ({ ledgers }: BookLine): string =>
  ledgers.length > 1 ? countOf(ledgers.length, 'account') : ledgers[0].account;

export function positionColumns(
  { figures: { day, held }, groupBy }: Listing,
  notation: Notation,
  actions: (line: BookLine) => ReactNode,
): LineColumn[] {
  const gain = (amount: number) => <Gain amount={amount} />;
  const { date } = day.snapshot;

  const paidCell = ({ position }: BookLine) =>
    priceInColumn(paidPrice(position), position.instrument, notation);

  function badgeOf({ position, ledgers }: BookLine) {
    if ('omission' in position) return <Badge>{OMISSIONS[position.omission]}</Badge>;
    if ('lot' in position) return null;
    const last = ledgers[0].trades.at(-1);
    const expiry = held.expiries.find(({ closing }) => closing === last);
    return <Badge tone="muted">{expiry ? FATE_NAMES[expiry.fate] : 'Closed'}</Badge>;
  }

  function markCell(line: BookLine) {
    const { position } = line;
    if (!('lot' in position)) return '–';
    return (
      <Working
        name={fullName(position.instrument)}
        steps={() => markWorking(position, day, notation)}
      >
        <b>{priceInColumn(position.lot.mark.price, position.instrument, notation)}</b>
      </Working>
    );
  }

  return [
    {
      title: 'Position',
      sortKey: ({ position }) => instrumentOrder(position.instrument),
      cell: (line) => (
        <span className={styles.name}>
          {(groupBy === 'commodity' && !isOfDraft(line) ? shortName : fullName)(
            line.position.instrument,
          )}{' '}
          {badgeOf(line)}
        </span>
      ),
    },
    { title: 'Account', extra: true, sortKey: accountsOf, cell: accountsOf },
    {
      title: 'Last day',
      extra: true,
      numeric: true,
      sortKey: ({ position }) => lastDayHeld(position.instrument),
      cell: ({ position }) => formatDate(lastDayHeld(position.instrument)),
    },
    {
      title: 'Lots',
      numeric: true,
      sortKey: ({ position }) => position.quantity,
      cell: ({ position: { quantity } }) => (
        <Toned tone={quantity === 0 ? 'muted' : quantity < 0 ? 'sell' : 'buy'}>
          <b>{writeLots(quantity)}</b>
        </Toned>
      ),
    },
    { title: 'Paid', numeric: true, optional: true, cell: paidCell },
    { title: 'Mark', numeric: true, optional: true, cell: markCell },
    {
      title: 'Source',
      optional: true,
      sortKey: ({ position }) =>
        'lot' in position ? markSourceText(position.lot.mark, date) : undefined,
      cell({ position }) {
        const { name, warning } = 'lot' in position ? markSource(position.lot.mark, date) : {};
        return (
          <span className={styles.source}>
            <Toned tone="muted">{name}</Toned> <Toned tone="accent">{warning}</Toned>
          </span>
        );
      },
    },
    {
      ...dollarsColumn(
        day.earlier ? `Since ${formatDayAndMonth(day.earlier.date)}` : 'Change',
        (line) => changeOf(line)?.toNumber(),
        gain,
      ),
      id: 'change',
      optional: true,
    },
    dollarsColumn('Open profit', (line) => openProfitOf(line)?.toNumber(), gain),
    lotsColumn('Delta', 'delta'),
    { ...lotsColumn('Gamma', 'gamma'), extra: true },
    { ...dollarsColumn('Vega', ({ greeks }) => greeks?.vega, wholeDollars), optional: true },
    { ...dollarsColumn('Theta', ({ greeks }) => greeks?.theta, wholeDollars), optional: true },
    { title: 'Actions', heading: <Unseen>Actions</Unseen>, numeric: true, cell: actions },
  ];
}
