import { useMemo } from 'react';
import { heldMonths } from '../../engine/book/held-months.ts';
import { changeIn, profitIn, totalChangeIn } from '../../engine/book/scenario-change.ts';
import { ascending, sum } from '../../engine/decimal.ts';
import { checkBook } from '../../engine/limits/check-book.ts';
import { isOver } from '../../engine/limits/headroom.ts';
import { formatRoomOrExcess, limitName } from '../../engine/limits/limit-working.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { formatPrice } from '../../engine/notation/prices.ts';
import { type Scenario, underScenario } from '../../engine/valuation/scenario.ts';
import { writeLots } from '../../state/derived/notation.ts';
import { useNotation } from '../../state/derived/terms.ts';
import { Stack } from '../../ui/layout.tsx';
import { Table } from '../../ui/tables/table.tsx';
import { Hint } from '../../ui/text.tsx';
import { Gain } from './dollars.tsx';
import { fullName } from './position-words.ts';
import type { VerdictBadge } from './summary-card.tsx';
import { type BookFigures, shownBook } from './use-book-figures.ts';

const MOST_POSITIONS = 12;
const MOST_PRICES = 8;

interface ScenarioDetailProps {
  readonly figures: BookFigures;
  /** Must be memoised, or the book is valued again at every render. */
  readonly scenario: Scenario;
  readonly Verdict: VerdictBadge;
}

function detailOf(figures: BookFigures, scenario: Scenario) {
  const { snapshot } = figures.day;
  const { atRisk, lines, check } = shownBook(figures);
  const moved = underScenario(snapshot, scenario);
  const parts = atRisk
    .map((position, index) => ({
      name: fullName(position.instrument) + (index < figures.book.atRisk.length ? '' : ' (draft)'),
      lots: writeLots(position.quantity),
      change: changeIn(moved, position),
    }))
    .filter(({ change }) => !change.isZero())
    .sort((a, b) => ascending(b.change.abs(), a.change.abs()));
  const total = (name: string, some: typeof parts) => ({
    name,
    lots: '',
    change: sum(some.map(({ change }) => change)),
  });
  const rest = parts.slice(MOST_POSITIONS);
  return {
    rows: [
      ...parts.slice(0, MOST_POSITIONS),
      ...(rest.length > 0 ? [total(countOf(rest.length, 'smaller position'), rest)] : []),
      ...(figures.withDraft
        ? [{ name: 'The book alone', lots: '', change: totalChangeIn(moved, figures.book.atRisk) }]
        : []),
      total(figures.withDraft ? 'With the draft' : 'Total', parts),
    ],
    prices: [...heldMonths(atRisk, snapshot.date).values()]
      .flat()
      .map((contract) => ({ contract, price: moved.priceOf(contract).price }))
      .filter(({ contract, price }) => !price.eq(snapshot.priceOf(contract).price)),
    profit: figures.book.value.profit && profitIn(moved, shownBook(figures).value),
    limits: checkBook(lines, moved, check.rules).rows,
  };
}

/** One scenario's prices, its result for each position, and the limit check at those prices. */
export function ScenarioDetail({ figures, scenario, Verdict }: ScenarioDetailProps) {
  const notation = useNotation();
  const { rows, prices, profit, limits } = useMemo(
    () => detailOf(figures, scenario),
    [figures, scenario],
  );
  const shownPrices = prices
    .slice(0, MOST_PRICES)
    .map(
      ({ contract: { id, commodity }, price }) =>
        `${id} ${formatPrice(price.toNearest(commodity.tick), commodity.quotation, notation)}`,
    );
  return (
    <Stack tight>
      {prices.length > 0 && (
        <Hint>
          Prices would be {shownPrices.join(', ')}
          {prices.length > MOST_PRICES &&
            ` and ${countOf(prices.length - MOST_PRICES, 'more month')}`}
          .
        </Hint>
      )}
      <Table
        label="Change by position"
        rows={rows}
        isMarked={(row) => row === rows.at(-1)}
        columns={[
          { title: 'Position', cell: ({ name }) => name },
          { title: 'Lots', numeric: true, cell: ({ lots }) => lots },
          { title: 'Change', numeric: true, cell: ({ change }) => <Gain amount={change} /> },
        ]}
      />
      <Hint>
        {profit && (
          <>
            {figures.book.value.realised.isZero() ? 'Open' : 'Total'} profit would be{' '}
            <b>
              <Gain exact amount={profit} />
            </b>
            .{' '}
          </>
        )}
        Position limits: <Verdict rows={limits} />{' '}
        {limits
          .filter(isOver)
          .map((row) => `${limitName(row)}, over by ${formatRoomOrExcess(row)}`)
          .join('; ')}
      </Hint>
    </Stack>
  );
}
