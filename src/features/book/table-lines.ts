import { type BookLine, bookLines, paidPrice } from '../../engine/book/book-lines.ts';
import type { Ledger } from '../../engine/book/ledger.ts';
import { formatDate } from '../../engine/calendar/date-names.ts';
import { byText, groupBy, memoizeWeakly } from '../../engine/collections.ts';
import { contractsOf, type Instrument, isOption } from '../../engine/contracts/instrument.ts';
import { lastDayHeld } from '../../engine/contracts/last-days.ts';
import { instrumentCells } from '../../files/market/market-table.ts';
import type { OutputTable } from '../../files/output/output-table.ts';
import { type BookRow, isBookRow } from '../../state/book/book-format.ts';
import type { GroupBy } from './book-choices.ts';
import { matching } from './book-filter.ts';
import { marketName, markSourceText } from './position-words.ts';
import type { BookFigures } from './use-book-figures.ts';

const DRAFT_NAME = 'Your draft';
/** No account can have this name, so the draft is never taken for one. */
const DRAFT_GROUP = `\n${DRAFT_NAME}`;

export const isOfDraft = ({ group }: BookLine): boolean => group === DRAFT_GROUP;

/** The rows of the book that a line comes from. Futures that an exercise left have none. */
export const bookRowsOf = ({ position }: BookLine): BookRow[] => [
  ...new Set(position.trades.flatMap(({ entry }) => (entry && isBookRow(entry) ? entry : []))),
];

/** More lines than this would hold up the page whenever they were grouped or sorted. */
export const MOST_LINES = 2000;

export interface Listing {
  readonly figures: BookFigures;
  readonly groupBy: GroupBy;
  /** The rows that the filter leaves. */
  readonly rows: readonly BookRow[];
  readonly lines: readonly BookLine[];
  /** The lines of as many whole groups as the table can hold. */
  readonly shown: readonly BookLine[];
  readonly groupsNotShown: number;
}

const lastDayOf = memoizeWeakly(lastDayHeld);

const GROUP_KEYS: Record<GroupBy, (ledger: Ledger) => string> = {
  commodity: ({ instrument }) => marketName(instrument),
  account: ({ account }) => account,
  expiry: ({ instrument }) => lastDayOf(instrument),
};

export function groupName(line: BookLine, by: GroupBy): string {
  if (isOfDraft(line)) return DRAFT_NAME;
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
  const { day, held, draftLedgers } = figures;
  const ofBook = bookLines(day, matching(held.ledgers, filter), GROUP_KEYS[by]);
  const groups = [...groupBy(ofBook, ({ group }) => group)].sort(([a], [b]) => byText(a, b));
  const lines = bookLines(day, draftLedgers, () => DRAFT_GROUP);

  let shownCount = lines.length;
  let groupsNotShown = 0;
  for (const [index, [, own]] of groups.entries()) {
    own.sort((a, b) =>
      byText(instrumentOrder(a.position.instrument), instrumentOrder(b.position.instrument)),
    );
    for (const line of own) lines.push(line);
    if (index === 0 || lines.length <= MOST_LINES) shownCount = lines.length;
    else groupsNotShown += 1;
  }
  const rows = matching(figures.rows, filter);
  return { figures, groupBy: by, rows, lines, shown: lines.slice(0, shownCount), groupsNotShown };
}

/** A leg of the draft has no change, as it was not held on the earlier day. */
export const changeOf = (line: BookLine) =>
  'omission' in line.position || isOfDraft(line) ? undefined : line.position.change;

export const openProfitOf = ({ position }: BookLine) =>
  'lot' in position ? position.profit : undefined;

function markCells({ position }: BookLine, { day }: BookFigures) {
  if ('lot' in position)
    return [position.lot.mark.price, markSourceText(position.lot.mark, day.snapshot.date)];
  return [undefined, 'omission' in position ? position.omission : 'closed'];
}

export const listingTable = ({ figures, lines, groupBy: by }: Listing): OutputTable => ({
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
      paidPrice(position),
      ...markCells(line, figures),
      figures.day.earlier?.date,
      changeOf(line),
      openProfitOf(line),
      greeks?.delta,
      greeks?.gamma,
      greeks?.vega,
      greeks?.theta,
    ];
  }),
});
