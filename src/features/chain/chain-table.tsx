import { clsx } from 'clsx';
import { useLayoutEffect, useMemo, useRef } from 'react';
import { minBy } from '../../engine/collections.ts';
import { chainRows } from '../../engine/valuation/chain-rows.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { useSeriesPosition } from '../../state/derived/series-position.ts';
import { usePricing, useTrailingPricing } from '../../state/derived/snapshot.ts';
import { useView } from '../../state/view/view-store.ts';
import { moveInGrid } from '../../ui/tables/move-in-grid.ts';
import { chainColumns, type ColumnSet, typingColumns, withClasses } from './chain-columns.tsx';
import { ChainHead } from './chain-head.tsx';
import { ChainLine } from './chain-line.tsx';
import scrolling from './chain-scroller.module.css';
import styles from './chain.module.css';
import type { ChainStrikes } from './use-chain-strikes.ts';

/** The 21 strikes and a few of the user's own fit without scrolling. */
const MOST_UNSCROLLED = 27;

/** The characters in 0'1. A premium in decimals takes more. */
const LONGEST_SHORT_TICK = 3;

interface ChainTableProps {
  readonly shown: ChainStrikes;
  readonly set: ColumnSet;
  /** Whether the ladder has fields for bids and offers. */
  readonly isTyping: boolean;
}

export function ChainTable({ shown: { strikes, unlisted }, set, isTyping }: ChainTableProps) {
  const pricing = useTrailingPricing();
  const today = usePricing();
  const { series, underlying, carry } = today;
  const isWhatIf = pricing !== today;
  const write = useWriters(series.product);
  const draft = useView((all) => all.draft);
  const view = useView((all) => all.strikes);
  const { held } = useSeriesPosition();
  const columns = useMemo(
    () =>
      withClasses(isTyping ? typingColumns(today, write) : chainColumns(set, today, held, write)),
    [isTyping, set, today, held, write],
  );
  const scroller = useRef<HTMLDivElement>(null);

  const levels = useMemo(() => strikes.map(Number), [strikes]);
  // 01.E: of two strikes equally near, the larger.
  const nearest = minBy(strikes.toReversed(), (strike) =>
    strike.minus(pricing.underlying).abs().toNumber(),
  );
  const firstAbove = (price: number) => levels.findIndex((level) => level > price);
  const priceAt = firstAbove(pricing.underlying.toNumber());
  const carryAt = carry ? firstAbove(-carry.amount.toNumber()) : -1;

  useLayoutEffect(() => {
    const box = scroller.current;
    const middle = box?.querySelector<HTMLElement>(`.${styles.atTheMoney}`);
    if (box && middle)
      box.scrollTop +=
        middle.getBoundingClientRect().top - box.getBoundingClientRect().top - box.clientHeight / 2;
  }, [series, view, underlying]);

  // Typing starts at the bid of the call at the money.
  useLayoutEffect(() => {
    const row = scroller.current?.querySelector(`.${styles.atTheMoney}`)?.closest('tr');
    if (isTyping) row?.querySelector<HTMLElement>('[data-quotes] input')?.focus();
  }, [isTyping]);

  return (
    <div
      ref={scroller}
      className={clsx(scrolling.scroller, strikes.length > MOST_UNSCROLLED && scrolling.long)}
    >
      <table
        role="grid"
        aria-label="Option chain"
        className={styles.chain}
        data-long-premiums={
          write.premium(series.product.premiumTick).length > LONGEST_SHORT_TICK || undefined
        }
        data-typing={isTyping || undefined}
        onKeyDown={moveInGrid}
      >
        <ChainHead series={series} columns={columns} />
        <tbody>
          {chainRows(pricing, strikes).map((row, index) => (
            <ChainLine
              key={levels[index]}
              row={row}
              columns={columns}
              write={write}
              draft={draft}
              today={today}
              isWhatIf={isWhatIf}
              isTyping={isTyping}
              isAtTheMoney={row.strike === nearest}
              isUnlisted={unlisted.has(String(levels[index]))}
              passesPrice={index > 0 && index === priceAt}
              passesCarry={index > 0 && index === carryAt}
            />
          ))}
        </tbody>
      </table>
    </div>
  );
}
