import { formatDay, monthAndYear } from '../calendar/date-names.ts';
import { expirySteps } from '../calendar/expiry.ts';
import type { Step } from '../notation/step.ts';
import { ruleOf } from '../contracts/products.ts';
import type { Series } from '../contracts/series.ts';

export function expiryWorking({ first, product }: Series): Step[] {
  const { lastBusinessDay, secondLastBusinessDay, friday, closedFor, expiry } = expirySteps(
    first.month,
  );
  const rule = ruleOf(product, '01.I');
  const moved = {
    what: `That Friday is ${closedFor ?? ''}, so the options expire on the business day before`,
    sum: formatDay(expiry),
    rule,
  };
  return [
    {
      what: `The last business day of the month before ${monthAndYear(first.month)}`,
      sum: formatDay(lastBusinessDay),
    },
    { what: 'The business day before that', sum: formatDay(secondLastBusinessDay) },
    { what: 'The last Friday before that day', sum: formatDay(friday), rule },
    ...(closedFor ? [moved] : []),
  ];
}
