import { underlyingName } from '../../../engine/contracts/underlying.ts';
import { type Rank, rankAmong } from '../../../engine/market/seasonal-range.ts';
import { type Season, type SeasonalHistory, valueNear } from '../../../engine/market/seasons.ts';
import { countOf } from '../../../engine/notation/numbers.ts';
import type { Measure } from './measures.ts';

/** A sentence in parts. The parts at odd places are its key figures. */
export type Sentence = readonly string[];

function rankWords({ above, below, years }: Rank, kind: Measure['kind'], isUnbroken: boolean) {
  const [higher, lower] = kind === 'carry' ? ['more', 'less'] : ['higher', 'lower'];
  const count = Math.max(above, below);
  const relation = count === 0 ? 'the same as' : `${above > below ? higher : lower} than`;
  const all = isUnbroken ? `the last ${years} years` : `${years} earlier years`;
  const which =
    years === 1
      ? 'the one earlier year'
      : count === 0
        ? all
        : `${count === years ? 'all' : count} of ${all}`;
  return { relation, which };
}

function moveWords(seasons: readonly Season[], subject: string): string {
  const moves = seasons.flatMap(({ toExpiry }) => toExpiry?.move ?? []);
  const rose = moves.filter((move) => move.gt(0)).length;
  const fell = moves.filter((move) => move.lt(0)).length;
  const flat = moves.length - rose - fell;
  if (moves.length === 0) return '';
  const start = `From here to expiry ${subject}`;
  if (seasons.length === 1) return `${start} ${rose ? 'rose' : fell ? 'fell' : 'did not change'}.`;
  return flat > 0
    ? `${start} rose in ${rose} of those years, fell in ${fell} and did not change in ${flat}.`
    : `${start} rose in ${rose} of those years and fell in ${fell}.`;
}

/** What the seasonal chart shows, in counts. It is empty where no earlier year has a price at this point. */
export function seasonalSentence(
  { thisYear, earlier, daysLeft }: SeasonalHistory,
  { kind, today, axis, valuesOf }: Measure,
): Sentence {
  const name = underlyingName(thisYear.series.product).toLowerCase();
  const compared = earlier.filter(({ atThisPoint }) => atThisPoint);
  if (compared.length === 0) return [];
  const moves = (subject: string) => (daysLeft > 0 ? moveWords(compared, subject) : '');
  if (!today) {
    const years = countOf(compared.length, 'earlier year');
    return ['This year has no recent price to compare with ', years, `. ${moves(`the ${name}`)}`];
  }

  const values = compared
    .map(valuesOf)
    .flatMap((byDay) => valueNear((left) => byDay.get(left), daysLeft) ?? []);
  const isUnbroken = compared.at(-1)?.year === thisYear.year - compared.length;
  const { relation, which } = rankWords(rankAmong(values, today), kind, isUnbroken);
  const verb = kind === 'carry' ? ' of full carry, the spread pays' : `, the ${name} is`;
  const ending = ` at this point. ${moves(kind === 'carry' ? 'the spread' : 'it')}`;
  return ['At ', axis.format(today.toNumber()), `${verb} ${relation} in `, which, ending];
}
