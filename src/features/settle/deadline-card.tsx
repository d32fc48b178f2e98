import { formatDate } from '../../engine/calendar/date-names.ts';
import { ruleOf } from '../../engine/contracts/products.ts';
import type { Series } from '../../engine/contracts/series.ts';
import { GLOSSARY } from '../../engine/notation/glossary.ts';
import {
  CHICAGO,
  LATE_CORRECTION_GROUNDS,
  noticeDeadline,
} from '../../engine/settlement/deadline.ts';
import { Card } from '../../ui/card.tsx';
import { Term } from '../../ui/explain.tsx';
import { Stat, Stats } from '../../ui/stats.tsx';
import { Hint } from '../../ui/text.tsx';

const clock = (timeZone?: string) =>
  new Intl.DateTimeFormat('en-US', {
    weekday: 'short',
    hour: 'numeric',
    minute: '2-digit',
    timeZoneName: 'short',
    timeZone,
  });
const inChicago = clock(CHICAGO);
const here = clock();

export function DeadlineCard({ series: { expiry, product } }: { series: Series }) {
  const deadline = noticeDeadline(expiry);
  return (
    <Card title="Deadline for exercise instructions" subtitle={formatDate(expiry)}>
      <Stats>
        <Stat label="In Chicago">{inChicago.format(deadline)}</Stat>
        <Stat label="Your time">{here.format(deadline)}</Stat>
      </Stats>
      <Hint>
        Unless its buyer gives an instruction, an option in the money is{' '}
        <Term of={GLOSSARY.exercise}>exercised</Term> automatically, and any other option lapses
        (Rule {ruleOf(product, '02.A')}). A later CME specification puts the deadline at 5:30 p.m.
        in Chicago, so ask your broker for its own cut-off.
      </Hint>
      <Hint>
        After the deadline, an instruction can be corrected only for{' '}
        {new Intl.ListFormat('en', { type: 'disjunction' }).format(LATE_CORRECTION_GROUNDS)}, and
        only if the Clearing House agrees. No correction is accepted once final expiration
        processing has begun (Rule {ruleOf(product, '04')}).
      </Hint>
    </Card>
  );
}
