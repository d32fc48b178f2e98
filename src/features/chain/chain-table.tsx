import { clsx } from 'clsx';
import { useLayoutEffect, useMemo, useRef } from 'react';
import { minBy } from '../../engine/collections.ts';
import { chainRows } from '../../engine/pricing/chain-rows.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { useFullCarry, useLivePricer, usePricing } from '../../state/derived/pricing.ts';
import { useView } from '../../state/view/view-store.ts';
import { moveInGrid } from '../../ui/tables/move-in-grid.ts';
import { chainColumns, showsQuotes, type ColumnSet } from './chain-columns.tsx';
import { ChainHead } from './chain-head.tsx';
import { ChainLine } from './chain-line.tsx';
import styles from './chain.module.css';
import type { ChainStrikes } from './use-chain-strikes.ts';

/** The ladder, and a few strikes of the user's own. */
const MOST_UNSCROLLED = 27;

export function ChainTable({
  shown: { strikes, unlisted },
  set,
}: {
  shown: ChainStrikes;
  set: ColumnSet;
}) {
  const pricer = useLivePricer();
  const { quotes, underlying } = usePricing();
  const carry = useFullCarry();
  const { series } = pricer;
  const write = useWriters(series.product);
  const draft = useView((all) => all.draft);
  const view = useView((all) => all.strikes);
  const columns = useMemo(() => chainColumns(set, series, write), [set, series, write]);
  const scroller = useRef<HTMLDivElement>(null);

  const levels = useMemo(() => strikes.map(Number), [strikes]);
  // 01.E: of two strikes equally near, the larger.
  const nearest = minBy(strikes.toReversed(), (strike) =>
    strike.minus(pricer.underlying).abs().toNumber(),
  );
  const firstAbove = (price: number) => levels.findIndex((level) => level > price);
  const [priceAt, carryAt] = [
    firstAbove(pricer.underlying),
    carry ? firstAbove(-carry.amount.toNumber()) : -1,
  ];

  useLayoutEffect(() => {
    const [box, middle] = [
      scroller.current,
      scroller.current?.querySelector<HTMLElement>(`.${styles.atTheMoney}`),
    ];
    if (box && middle)
      box.scrollTop +=
        middle.getBoundingClientRect().top - box.getBoundingClientRect().top - box.clientHeight / 2;
  }, [series, view, underlying]);

  return (
    <div
      ref={scroller}
      className={clsx(styles.scroller, strikes.length > MOST_UNSCROLLED && styles.long)}
    >
      <table
        role="grid"
        aria-label="Option chain"
        className={styles.chain}
        data-quotes={showsQuotes(set) ? '' : undefined}
        onKeyDown={moveInGrid}
      >
        <ChainHead series={series} columns={columns} />
        <tbody>
          {chainRows(pricer, strikes, quotes).map((row, index) => (
            <ChainLine
              key={levels[index]}
              row={row}
              columns={columns}
              write={write}
              draft={draft}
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
