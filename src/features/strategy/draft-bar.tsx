import { ArrowDown } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { Decimal } from '../../engine/decimal.ts';
import { formatDollars } from '../../engine/notation/numbers.ts';
import { useUnseenDraft } from '../../state/view/shared-draft.ts';
import { Button } from '../../ui/button.tsx';
import { Docked } from '../../ui/dock.tsx';
import styles from './draft-bar.module.css';

/** On a narrow screen the payoff is far below the chain, so this keeps the draft in sight. */
export function DraftBar({ name, cost }: { name: string; cost: Decimal }) {
  const anchor = useRef<HTMLSpanElement>(null);
  const [isBelow, setBelow] = useState(false);

  useEffect(() => {
    const card = anchor.current?.closest('section');
    const observer = new IntersectionObserver(([entry]) =>
      setBelow(!!entry && !entry.isIntersecting && entry.boundingClientRect.top > 0),
    );
    if (card) observer.observe(card);
    return () => observer.disconnect();
  }, []);

  // A link that brings a draft should open on its payoff, so the card is scrolled into view.
  const isUnseen = useUnseenDraft();
  useEffect(() => {
    if (!isUnseen) return;
    useUnseenDraft.setState(false);
    const card = anchor.current?.closest('section');
    if (card && card.getBoundingClientRect().top > innerHeight / 2) card.scrollIntoView();
  }, [isUnseen]);

  const bar = (
    <aside className={styles.bar} aria-label="Draft summary">
      <span>
        <b>{name}</b> · {formatDollars(cost.abs())} {cost.lt(0) ? 'credit' : 'debit'}
      </span>
      <Button onClick={() => anchor.current?.closest('section')?.scrollIntoView()}>
        Payoff <ArrowDown />
      </Button>
    </aside>
  );
  return (
    <span ref={anchor} hidden>
      {isBelow && <Docked>{bar}</Docked>}
    </span>
  );
}
