import { CalendarCheck, ChevronLeft, ChevronRight } from 'lucide-react';
import { addBusinessDays } from '../engine/calendar/business-days.ts';
import { formatDay } from '../engine/calendar/date-names.ts';
import type { IsoDate } from '../engine/calendar/iso-date.ts';
import { tradeDateOn } from '../engine/calendar/trade-date.ts';
import { andThen, mapResult, ok, type Result } from '../engine/result.ts';
import { parseDate } from '../files/cells/date.ts';
import { useAsOf } from '../state/derived/terms.ts';
import { announce } from '../state/toasts.ts';
import { currentTradeDate } from '../state/today.ts';
import { useToday } from '../state/view/follow-today.ts';
import { chooseDate } from '../state/view/moves.ts';
import { Button } from '../ui/button.tsx';
import { Field } from '../ui/fields/field.tsx';
import styles from './trade-date.module.css';

function parseTradeDate(text: string): Result<{ typed: IsoDate; open: IsoDate }> {
  const typed = /^\s*today\s*$/i.test(text) ? ok(currentTradeDate()) : parseDate(text);
  return andThen(typed, (day) => mapResult(tradeDateOn(day), (open) => ({ typed: day, open })));
}

function commit({ typed, open }: { typed: IsoDate; open: IsoDate }) {
  chooseDate(open);
  if (open !== typed)
    announce(`The market was closed on ${formatDay(typed)}, so this is the last open day.`);
}

export function TradeDate() {
  const { date } = useAsOf();
  const today = useToday();
  const step = (days: 1 | -1) => {
    const next = addBusinessDays(date, days);
    return { disabled: !tradeDateOn(next).ok, onClick: () => chooseDate(next) };
  };

  return (
    <div className={styles.date}>
      <Button look="quiet" label="Previous business day" {...step(-1)}>
        <ChevronLeft />
      </Button>
      <Field
        patient
        label="Trade date"
        width={14}
        value={formatDay(date)}
        parse={parseTradeDate}
        onCommit={commit}
      />
      <Button look="quiet" label="Next business day" {...step(1)}>
        <ChevronRight />
      </Button>
      {date !== today && (
        <Button look="quiet" label="Today" onClick={() => chooseDate(currentTradeDate())}>
          <CalendarCheck />
        </Button>
      )}
    </div>
  );
}
