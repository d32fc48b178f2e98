import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import type { Contract } from '../../engine/contracts/contract.ts';
import type { AsOf } from '../../engine/contracts/editions.ts';
import type { Right } from '../../engine/contracts/option.ts';
import { PRODUCTS, type Product } from '../../engine/contracts/products.ts';
import { daysToExpiry, type Series } from '../../engine/contracts/series.ts';
import type { Decimal } from '../../engine/decimal.ts';
import type { RollOption, RollSide, WayId } from '../../engine/hedge/roll.ts';
import { listedSeries } from '../../engine/listing/listed-series.ts';
import type { SourcedPrice } from '../../engine/market/provenance.ts';
import type { Notation } from '../../engine/notation/prices.ts';
import type { TradingStatus } from '../../engine/settlement/disruption.ts';
import type { Suppositions } from '../../engine/settlement/expiry-day.ts';
import type { Draft } from '../../engine/strategy/draft.ts';
import type { ModelInputs } from '../../engine/valuation/models/table.ts';
import type { WhatIf } from '../../engine/valuation/what-if.ts';

export const SCREENS = ['chain', 'hedge', 'book', 'settle', 'limits', 'market', 'learn'] as const;
export type Screen = (typeof SCREENS)[number];

export const STRIKE_VIEWS = ['ladder', 'listed', 'wide'] as const;
export type StrikeView = (typeof STRIKE_VIEWS)[number];

export const PANELS = ['payoff', 'grid', 'greeks', 'history', 'vol'] as const;
export type Panel = (typeof PANELS)[number];

export const HISTORY_CHARTS = ['level', 'carry', 'years', 'profit'] as const;
export type HistoryChartName = (typeof HISTORY_CHARTS)[number];

/** Two of the history charts lay this year over earlier ones: in prices, and in shares of full carry. */
export const showsSeasons = (chart: HistoryChartName): boolean =>
  chart === 'years' || chart === 'carry';

export const SUBJECTS = ['draft', 'option', 'book'] as const;
export type Subject = (typeof SUBJECTS)[number];

/** The user's work on one series. It is kept while they look at another series. */
export interface Work {
  readonly draft: Draft;
  readonly compare: Draft;
  readonly model: ModelInputs;
  readonly whatIf: WhatIf;
  readonly added: readonly Decimal[];
  /** The strikes and premiums typed on the Hedge screen. */
  readonly rollOptions: Partial<Record<Right, RollOption>>;
  /** The hedger's own cost of storing one unit from the first month to the second. */
  readonly storingCost?: Decimal;
}

/** What the Hedge screen keeps from one series to the next. */
export interface Hedging {
  /** In bushels, tons or pounds. */
  readonly hedgeSize?: number;
  readonly rollSide?: RollSide;
  readonly percentRolled?: number;
  readonly way?: WayId;
}

export const CURVE_DAYS = ['today', 'day', 'week', 'month'] as const;
export type CurveDay = (typeof CURVE_DAYS)[number];
export const CURVE_DAYS_AGO = { day: 1, week: 7, month: 30 } as const;

/** What the user chooses to see of earlier years and earlier days. */
export interface Comparisons {
  /** The years that are not compared, each by its first leg's year of delivery. */
  readonly skippedYears: readonly number[];
  /** The sender's years that a link had no room for. */
  readonly unsentYears: readonly number[];
  /** Whether the seasonal chart draws the draft's strikes and breakevens. */
  readonly drawsDraft: boolean;
  /** The days whose curves are drawn. With none, the Market screen lists the prices instead. */
  readonly curveDays: readonly CurveDay[];
}

/** A contract on a day: `ZCN11:2011-06-24`. */
export type DayKey = `${string}:${string}`;

export const dayKey = (contract: Contract, date: IsoDate): DayKey => `${contract.id}:${date}`;

/** The what-if inputs of the Settle screen. */
export interface Supposed {
  readonly subject?: Subject;
  readonly expiry?: IsoDate;
  /** A single option to settle, without adding it to the draft or the book. */
  readonly option: Draft;
  readonly closes: ReadonlyMap<DayKey, Decimal>;
  readonly marks: ReadonlyMap<DayKey, TradingStatus>;
  /**
   * Lots that are exercised or assigned contrary to the automatic rule. The key is
   * `right:strike:lots held:in` or `…:out`.
   */
  readonly instructions: ReadonlyMap<string, number>;
  readonly exchangeRatio?: Decimal;
  /** The distance between two prices of the grid, for each contract where the user has set it. */
  readonly gridSteps: ReadonlyMap<Contract, Decimal>;
}

export const suppositionsOf = ({
  closes,
  marks,
  exchangeRatio,
}: Pick<Supposed, 'closes' | 'marks' | 'exchangeRatio'>): Suppositions => ({
  closeOn: (contract, date) => closes.get(dayKey(contract, date)),
  markOn: (contract, date) => marks.get(dayKey(contract, date)),
  exchangeRatio,
});

/** A contract's own price on one day, as a link gave it. */
export interface LinkedDay {
  readonly contract: Contract;
  readonly date: IsoDate;
  readonly price: Decimal;
}

/** A lesson's choices and sliders by name, as its link writes them. The lesson checks each value. */
export type LessonChoices = ReadonlyMap<string, string>;

/** The state of the page that its address holds. The book is never part of it. */
export interface View extends AsOf, Work, Hedging, Supposed, Comparisons {
  readonly screen: Screen;
  readonly page: string;
  readonly series: Series;
  /**
   * A link's prices for the trade date, which override the saved ones. Typed prices are saved, and
   * are never here.
   */
  readonly prices: ReadonlyMap<Contract, SourcedPrice>;
  readonly otherDays: readonly LinkedDay[];
  /** A link's own values for these settings, so that opening it changes none of the user's. */
  readonly notation?: Notation;
  readonly rate?: number;
  /**
   * The interest rate that an old link's premiums were calculated with. The user's own rate
   * overrides it.
   */
  readonly usualRate?: number;
  readonly fee?: Decimal;
  readonly storage?: Decimal;
  readonly strikes: StrikeView;
  readonly panel: Panel;
  readonly historyChart: HistoryChartName;
  readonly presenting: boolean;
  /** The seed of the lessons' questions. */
  readonly questionSet: number;
  /** The lessons on the worksheet, by id. With none, it has them all. */
  readonly worksheet: readonly string[];
  /** The choices in each lesson, by its page. The address holds only those of the current page. */
  readonly lessonChoices: ReadonlyMap<string, LessonChoices>;
  /** The lesson whose example this view is. Going back to Learn then leaves the example's date behind. */
  readonly exampleOf?: string;
  /** The id of the saved view that was opened last, from which the next step starts. */
  readonly savedView?: string;
}

export const NO_WORK: Work = {
  draft: [],
  compare: [],
  model: {},
  whatIf: {},
  added: [],
  rollOptions: {},
  storingCost: undefined,
};

export const NO_HEDGING: Hedging = {
  hedgeSize: undefined,
  rollSide: undefined,
  percentRolled: undefined,
  way: undefined,
};

export const workOf = (work: Work): Work => ({
  draft: work.draft,
  compare: work.compare,
  model: work.model,
  whatIf: work.whatIf,
  added: work.added,
  rollOptions: work.rollOptions,
  storingCost: work.storingCost,
});

/**
 * A product does not open on a series with fewer days left, since most of its strikes would be
 * nearly worthless.
 */
const FEWEST_DAYS_LEFT = 10;

/** The series that a product opens on. Before its launch, one of the first that it will list. */
export function firstSeries(product: Product, { date, edition }: AsOf): Series {
  const from = date < product.launch ? product.launch : date;
  const series = listedSeries(product, { date: from, edition }).find(
    (listed) => daysToExpiry(listed, from) >= FEWEST_DAYS_LEFT,
  );
  if (!series) throw new Error(`${product.name} has no listing schedule.`);
  return series;
}

/**
 * Every field is listed, even if undefined, so that spreading this over a view replaces all of that
 * view.
 */
export const defaultView = (date: IsoDate): View => ({
  screen: 'chain',
  page: '',
  date,
  edition: 'trade-date',
  series: firstSeries(PRODUCTS.corn, { date, edition: 'trade-date' }),
  prices: new Map(),
  otherDays: [],
  strikes: 'ladder',
  panel: 'payoff',
  historyChart: 'level',
  skippedYears: [],
  unsentYears: [],
  drawsDraft: false,
  curveDays: [],
  presenting: false,
  questionSet: 1,
  worksheet: [],
  lessonChoices: new Map(),
  exampleOf: undefined,
  savedView: undefined,
  ...NO_WORK,
  ...NO_HEDGING,
  option: [],
  closes: new Map(),
  subject: undefined,
  expiry: undefined,
  exchangeRatio: undefined,
  notation: undefined,
  rate: undefined,
  usualRate: undefined,
  fee: undefined,
  storage: undefined,
  marks: new Map(),
  instructions: new Map(),
  gridSteps: new Map(),
});
