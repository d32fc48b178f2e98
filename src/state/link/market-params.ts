import { yearRuns } from '../../engine/calendar/date-names.ts';
import { range } from '../../engine/collections.ts';
import { fail, mapResult, ok, type Result } from '../../engine/result.ts';
import { quoted } from '../../files/cells/text.ts';
import { field, flag, type LinkParam, oneOf, readList } from './link-param.ts';
import { CURVE_DAYS } from './view.ts';

function readYearRange(text = ''): Result<number[]> {
  const [, first, last = first] = /^(20\d\d)(?:-(20\d\d))?$/.exec(text) ?? [];
  return first && last && first <= last
    ? ok(range(Number(first), Number(last)))
    : fail(`${quoted(text)} is not a year or a range of years, such as 2012-2014.`);
}

const readYears = (text: string): Result<number[]> =>
  mapResult(readList(text, readYearRange), (ranges) => [...new Set(ranges.flat())]);

/** `2010-2014,2022` */
const writeYears = (years: readonly number[]): string =>
  yearRuns(years)
    .map((run) => [...new Set(run)].join('-'))
    .join(',');

export const MARKET_PARAMS: readonly LinkParam[] = [
  field('skip', 'skippedYears', readYears, writeYears),
  field('unsent', 'unsentYears', readYears, writeYears),
  flag('levels', 'drawsDraft'),
  field(
    'curve',
    'curveDays',
    (text) => readList(text, (day) => oneOf(day, CURVE_DAYS)),
    (days) => days.join(','),
  ),
];
