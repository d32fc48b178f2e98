import { parseIsoDate, type IsoDate } from '../../engine/calendar/iso-date.ts';
import { tradeDateOn } from '../../engine/calendar/trade-date.ts';
import { EDITION_IDS } from '../../engine/contracts/editions.ts';
import { NOTATIONS } from '../../engine/notation/prices.ts';
import { andThen, mapResult, ok } from '../../engine/result.ts';
import { parseLiveSeries } from '../../files/cells/symbol.ts';
import { quoted } from '../../files/cells/text.ts';
import { versionProblem } from '../storage/restore.ts';
import { asPercent, parseFee, parseRate, parseStorage } from './bounds.ts';
import { HEDGE_PARAMS } from './hedge-params.ts';
import { LEARN_PARAMS } from './learn-params.ts';
import { LINK_MIGRATIONS } from './link-migrations.ts';
import { field, flag, oneOf, type LinkParam } from './link-param.ts';
import { MARKET_PARAMS } from './market-params.ts';
import { PRICE_PARAMS } from './price-params.ts';
import { SETTLE_PARAMS } from './settle-params.ts';
import {
  defaultView,
  firstSeries,
  HISTORY_CHARTS,
  PANELS,
  SCREENS,
  STRIKE_VIEWS,
  type View,
} from './view.ts';
import { WORK_PARAMS } from './work-params.ts';

const LINK_VERSION = LINK_MIGRATIONS.length + 1;
export const LONGEST_LINK = 65_536;

const unless = (usual: string) => (value: string) => (value === usual ? undefined : value);

const DATE: LinkParam = {
  name: 'date',
  read: (text, view) =>
    mapResult(andThen(parseIsoDate(text), tradeDateOn), (date) => ({
      date,
      series: firstSeries(view.series.product, { ...view, date }),
    })),
  write: ({ date }) => date,
};

const SERIES = field(
  'series',
  'series',
  (text, { date }) => parseLiveSeries(text, date),
  (series) => series.id,
);

/** These parameters apply only to the link's own series, and are ignored if that cannot be read. */
const OF_THE_SERIES: readonly LinkParam[] = [
  ...PRICE_PARAMS,
  ...WORK_PARAMS,
  ...HEDGE_PARAMS,
  ...SETTLE_PARAMS,
  field('storage', 'storage', parseStorage, (storage) => storage?.toString()),
];

const GENERAL: readonly LinkParam[] = [
  field('rules', 'edition', (text) => oneOf(text, EDITION_IDS), unless('trade-date')),
  ...(['rate', 'usualRate'] as const).map((name) =>
    field(name, name, parseRate, (rate) => (rate === undefined ? undefined : asPercent(rate))),
  ),
  field(
    'notation',
    'notation',
    (text) => oneOf(text, NOTATIONS),
    (notation) => notation,
  ),
  field('fee', 'fee', parseFee, (fee) => fee?.toString()),
  field('strikes', 'strikes', (text) => oneOf(text, STRIKE_VIEWS), unless('ladder')),
  field('panel', 'panel', (text) => oneOf(text, PANELS), unless('payoff')),
  field('chart', 'historyChart', (text) => oneOf(text, HISTORY_CHARTS), unless('level')),
  ...MARKET_PARAMS,
  ...LEARN_PARAMS,
  flag('present', 'presenting'),
];

/**
 * No value needs escaping, since the app writes each one from characters that a fragment allows.
 */
export function writeLink(view: View, { withDate = true } = {}): string {
  const heading = withDate ? [SERIES, DATE] : [SERIES];
  const params = [...heading, ...OF_THE_SERIES, ...GENERAL].flatMap(({ name, write }) => {
    const text = write(view);
    return text ? [`${name}=${text}`] : [];
  });
  return `#/${[view.screen, view.page].filter(Boolean).join('/')}?${params.join('&')}&v=${LINK_VERSION}`;
}

export const hasDate = (link: string): boolean => /[?&]date=/.test(link);

/** A link's parameters as text, where there is no need to read the whole view. */
export const paramsOf = (link: string): URLSearchParams =>
  new URLSearchParams(link.slice(link.indexOf('?') + 1));

/** A class link holds a list of views instead of one. class-link.ts reads it. */
export const CLASS_ROUTE = '#/class?views=';

export const isClassLink = (link: string): boolean => link.startsWith('#/class?');

export interface ReadLink {
  readonly view: View;
  /** A message for each parameter that could not be read, and so took its default. */
  readonly problems: readonly string[];
}

/** A link without parameters only changes the screen of `current`. */
export function readLink(link: string, today: IsoDate, current?: View): ReadLink {
  if (isClassLink(link)) return { view: current ?? defaultView(today), problems: [] };
  if (link.length > LONGEST_LINK)
    return {
      view: current ?? defaultView(today),
      problems: ['The link is over the limit of 64 kB.'],
    };
  const [, route = '', query = ''] = /^#?\/?([^?]*)\??(.*)$/s.exec(link) ?? [];
  const [name = '', page = ''] = route.split('/');
  const screen = SCREENS.find((candidate) => candidate === name);
  const problems = screen || !name ? [] : [`There is no screen called ${quoted(name)}.`];
  let view: View = {
    ...((query ? undefined : current) ?? defaultView(today)),
    screen: screen ?? 'chain',
    page: screen === 'learn' ? page.replace(/[^\w-]/g, '') : '',
  };

  const params = new URLSearchParams(query);
  const version = Number(params.get('v') ?? 1);
  const isKnown = !versionProblem(version, LINK_VERSION);
  if (!isKnown) {
    problems.push(
      'The link was made by another version of Spreadboard, so some of it may be ignored.',
    );
  }
  const apply = (param: LinkParam): boolean => {
    const text = params.get(param.name);
    const result = text === null ? ok({}) : param.read(text, view);
    if (result.ok) view = { ...view, ...result.value };
    else problems.push(`${param.name}: ${result.error}`);
    return result.ok;
  };
  for (const param of [DATE, ...GENERAL]) apply(param);
  if (apply(SERIES)) for (const param of OF_THE_SERIES) apply(param);
  const migrations = query && isKnown ? LINK_MIGRATIONS.slice(version - 1) : [];
  return { view: migrations.reduce((old, migrate) => migrate(old), view), problems };
}
