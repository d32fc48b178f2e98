import { businessDaysIn } from '../calendar/business-days.ts';
import type { IsoDate } from '../calendar/iso-date.ts';
import type { AsOf } from '../contracts/editions.ts';
import type { Series, SeriesId } from '../contracts/series.ts';
import { ascending, Decimal, isMultiple } from '../decimal.ts';
import type { HistorySource } from '../market/history.ts';
import { ok, type Result } from '../result.ts';
import { isListed, listedSeries } from './listed-series.ts';
import { MOST_STRIKES, ownRun, tooManyStrikes, type OwnStrike } from './own-run.ts';
import { strikeStep } from './strike-step.ts';

export interface ListedStrike extends Omit<OwnStrike, 'reason'> {
  readonly reason: OwnStrike['reason'] | 'inherited';
  /** For an inherited strike, the other series whose price caused it to be listed. */
  readonly from?: SeriesId;
}

/** The product's other series that were listed together with this one on any of these days. */
function companions(series: Series, from: IsoDate, asOf: AsOf): Series[] {
  const listings = businessDaysIn(from, asOf.date < series.expiry ? asOf.date : series.expiry)
    .map((date) => listedSeries(series.product, { ...asOf, date }))
    .filter((listed) => listed.includes(series));
  return [...new Set(listings.flat())].filter((other) => other !== series);
}

/** 01.E replayed over a history: every strike of a series after a day's close, ascending. */
export function listedStrikes(
  source: HistorySource,
  series: Series,
  asOf: AsOf,
): Result<ListedStrike[]> {
  const own = ownRun(series, source(series), asOf);
  if (!own.ok || !own.value[0]) return own;
  const start = own.value[0].priceDate;
  const step = strikeStep(series, asOf);
  const strikes = new Map<string, ListedStrike>(
    own.value.map((row) => [row.strike.toString(), row]),
  );

  for (const other of companions(series, start, asOf)) {
    const theirs = ownRun(other, source(other), asOf);
    if (!theirs.ok) return theirs;
    for (const row of theirs.value) {
      const then = { ...asOf, date: row.priceDate };
      const known = strikes.get(row.strike.toString());
      const isNews = row.reason === 'added' && (!known || row.since < known.since);
      const inTime = row.priceDate >= start && row.since <= series.expiry;
      const bothListed = isListed(series, then) && isListed(other, then);
      if (isNews && inTime && bothListed && isMultiple(row.strike, step)) {
        strikes.set(row.strike.toString(), { ...row, reason: 'inherited', from: other.id });
      }
    }
  }
  if (strikes.size > MOST_STRIKES) return tooManyStrikes(series);
  return ok([...strikes.values()].sort((a, b) => ascending(a.strike, b.strike)));
}

/** The strikes that the listing rule gave or, if it gave none, those of `ladder`. */
export const strikesOr = (
  replayed: Result<ListedStrike[]> | undefined,
  ladder: readonly Decimal[],
): readonly Decimal[] =>
  replayed?.ok && replayed.value.length > 0 ? replayed.value.map(({ strike }) => strike) : ladder;
