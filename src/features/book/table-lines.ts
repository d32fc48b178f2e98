import { type BookLine, bookLines, paidPrice } from '../../engine/book/book-lines.ts';
import { formatDate } from '../../engine/calendar/date-names.ts';
import { byText, groupBy, memoizeWeakly } from '../../engine/collections.ts';
import { contractsOf, type Instrument, isOption } from '../../engine/contracts/instrument.ts';
import { lastDayHeld } from '../../engine/contracts/last-days.ts';
import type { Position } from '../../engine/contracts/position.ts';
import { instrumentCells } from '../../files/market/market-table.ts';
import type { OutputTable } from '../../files/output/output-table.ts';
import type { BookRow } from '../../state/book/book-format.ts';
import { matcherOf, searchTextOf } from '../../state/derived/filter.ts';
import type { GroupBy } from './book-choices.ts';
import { fullName, marketName, markSourceText } from './position-words.ts';
import type { BookFigures } from './use-book-figures.ts';

const DRAFT_GROUP = 'Your draft';

/** A row of the book, or a leg of the draft, which has no id. */
export type TableLine = BookLine<Position & { id?: string }>;

export const isOfDraft = ({ rows }: TableLine): boolean => rows[0].id === undefined;

export const bookRowsOf = ({ rows }: TableLine): BookRow[] =>
  rows.filter((row): row is BookRow => row.id !== undefined);

/** More lines than this would hold up the page whenever they were grouped or sorted. */
export const MOST_LINES = 2000;

export interface Listing {
  readonly figures: BookFigures;
  readonly groupBy: GroupBy;
  /** The rows that the filter leaves. */
  readonly rows: readonly BookRow[];
  readonly lines: readonly TableLine[];
  /** As many whole groups as the table can hold, and how many more there are. */
  readonly shown: readonly TableLine[];
  readonly groupsNotShown: number;
}

const lastDayOf = memoizeWeakly(lastDayHeld);
const searchText = memoizeWeakly(
  (instrument: Instrument) => `${searchTextOf(instrument)} ${fullName(instrument)}`,
);

const GROUP_KEYS: Record<GroupBy, (row: Position) => string> = {
  commodity: ({ instrument }) => marketName(instrument),
  account: ({ account }) => account,
  expiry: ({ instrument }) => lastDayOf(instrument),
};

export function groupName(line: TableLine, by: GroupBy): string {
  if (isOfDraft(line)) return DRAFT_GROUP;
  return by === 'expiry'
    ? formatDate(lastDayOf(line.position.instrument))
    : line.group || 'No account';
}

/** Added to a strike, so that a negative one sorts as text too. */
const STRIKE_OFFSET = 2e6;

/** By commodity and month, with futures before options and then by strike. */
export const instrumentOrder = memoizeWeakly((instrument: Instrument): string =>
  [
    marketName(instrument),
    ...contractsOf(instrument).map(({ month }) => month),
    isOption(instrument)
      ? `${instrument.right} ${instrument.strike.plus(STRIKE_OFFSET).toFixed(4)}`
      : '',
  ].join('\n'),
);

export function listingOf(figures: BookFigures, by: GroupBy, filter: string): Listing {
  const matches = matcherOf(filter);
  const rows = filter.trim()
    ? figures.rows.filter(({ account, instrument }) => matches(account, searchText(instrument)))
    : figures.rows;
  const groups = groupBy(bookLines(figures.day, rows, GROUP_KEYS[by]), ({ group }) => group);
  // No account can have this name, so the draft is never taken for one.
  const lines: TableLine[] = bookLines(figures.day, figures.draft, () => `\n${DRAFT_GROUP}`);

  let shownCount = lines.length;
  let groupsNotShown = 0;
  for (const [index, [, own]] of [...groups].sort(([a], [b]) => byText(a, b)).entries()) {
    own.sort((a, b) =>
      byText(instrumentOrder(a.position.instrument), instrumentOrder(b.position.instrument)),
    );
    for (const line of own) lines.push(line);
    if (index === 0 || lines.length <= MOST_LINES) shownCount = lines.length;
    else groupsNotShown += 1;
  }
  return { figures, groupBy: by, rows, lines, shown: lines.slice(0, shownCount), groupsNotShown };
}

/** A leg of the draft was not held on the earlier day. */
export const changeOf = (line: TableLine) =>
  'lot' in line.position && !isOfDraft(line) ? line.position.change : undefined;

export const profitOf = ({ position }: TableLine) =>
  'lot' in position ? position.profit : undefined;

export const listingTable = ({ figures: { day }, lines, groupBy: by }: Listing): OutputTable => ({
  // prettier-ignore
  header: [
    'group', 'instrument', 'right', 'strike', 'quantity', 'paid', 'mark', 'mark_source', 'change_since',
    'change', 'open_profit', 'position_delta', 'gamma', 'vega', 'theta',
  ],
  rows: lines.map((line) => {
    const { position, greeks } = line;
    return [
      groupName(line, by),
      ...instrumentCells(position.instrument),
      position.quantity,
      paidPrice(line),
      ...('lot' in position
        ? [position.lot.mark.price, markSourceText(position.lot.mark, day.snapshot.date)]
        : [undefined, position.omission]),
      day.earlier?.date,
      changeOf(line),
      profitOf(line),
      greeks?.delta,
      greeks?.gamma,
      greeks?.vega,
      greeks?.theta,
    ];
  }),
});
