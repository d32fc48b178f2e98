import { addBusinessDays } from '../calendar/business-days.ts';
import type { IsoDate } from '../calendar/iso-date.ts';
import { byText, groupBy } from '../collections.ts';
import { type AnyOption, futuresOf, isOption } from '../contracts/instrument.ts';
import { lastTradingDay } from '../contracts/last-days.ts';
import type { Position } from '../contracts/position.ts';
import { doubtOf } from '../market/provenance.ts';
import { endingOf, equivalentsOf } from '../valuation/equivalents.ts';
import { netOf, netted, scaled } from '../valuation/exposure.ts';
import { optionPricing } from '../valuation/option-pricing.ts';
import { underScenario } from '../valuation/scenario.ts';
import type { Snapshot } from '../valuation/snapshot.ts';

const WARNING_DAYS = 5;

type Lots<Of extends Position['instrument'] = Position['instrument']> = Pick<
  Position<Of>,
  'instrument' | 'quantity'
>;

/** The options that expire on one day. */
export interface ComingExpiry {
  readonly date: IsoDate;
  readonly options: readonly Lots<AnyOption>[];
  /** The net futures that they would leave at today's prices. Unknown on sample or stale prices. */
  readonly futures?: readonly Lots[];
  readonly paysCash: boolean;
}

/** Whether an option's last day is the trade date or one of the next five business days. */
export function expiresSoon(instrument: Position['instrument'], today: IsoDate): boolean {
  const last = lastTradingDay(instrument);
  return isOption(instrument) && last >= today && last <= addBusinessDays(today, WARNING_DAYS);
}

export function comingExpiries(positions: readonly Lots[], today: Snapshot): ComingExpiry[] {
  const soon = positions.flatMap(({ instrument, quantity }) =>
    isOption(instrument) && quantity !== 0 && expiresSoon(instrument, today.date)
      ? [{ instrument, quantity }]
      : [],
  );
  const byDay = [...groupBy(soon, ({ instrument }) => lastTradingDay(instrument))];
  return byDay
    .sort(([a], [b]) => byText(a, b))
    .map(([date, options]) => {
      const isInDoubt = options.some(({ instrument }) =>
        doubtOf(optionPricing(today, instrument).provenance, today.date),
      );
      if (isInDoubt) return { date, options, paysCash: false };
      const evening = underScenario(today, { date, afterExercise: true });
      const left = options.flatMap(({ instrument, quantity }) =>
        scaled(equivalentsOf(evening, instrument).perLot, quantity),
      );
      const futures = netted(left)
        .map((month) => ({ instrument: futuresOf(month.contract), quantity: Number(netOf(month)) }))
        .filter(({ quantity }) => quantity !== 0);
      const paysCash = options.some(({ instrument }) => endingOf(today, instrument) === 'cash');
      return { date, options, futures, paysCash };
    });
}
