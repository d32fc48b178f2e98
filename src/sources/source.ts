import type { IsoDate } from '../engine/calendar/iso-date.ts';
import type { CommodityId } from '../engine/contracts/commodities.ts';
import type { Instrument } from '../engine/contracts/instrument.ts';
import type { Market } from '../engine/market/market.ts';
import type { Problem } from '../files/grid/report.ts';
import type { MarketReading } from '../files/market/read-market-file.ts';

/** What the user chose in a source's form, such as a feed's address. It must never hold a secret. */
export type Choices = Readonly<Record<string, string>>;

/** A free file that the page can fetch, and that the user can also download and drop on the page. */
export interface Publication {
  /** As it stands in a sentence: “USDA’s report”. */
  readonly name: string;
  readonly url: string;
  readonly fileName: string;
  readonly commodities: readonly CommodityId[];
  readonly fetch: (signal: AbortSignal) => Promise<File>;
  /** Whether a file that the user brought is this publication. */
  readonly isRecognised: (reading: MarketReading) => boolean;
}

/** The prices that a source has already given, so that it need not fetch them again. */
export interface StoredPrices {
  readonly market: Market;
  /** The days on which each instrument has a price. These are much quicker to read than `market`. */
  readonly days: readonly { readonly instrument: Instrument; readonly dates: readonly IsoDate[] }[];
}

export interface UpdateRequest {
  readonly choices: Choices;
  readonly today: IsoDate;
  /** Reads this source's prices from that date on. Some earlier ones may come with them. */
  readonly storedSince: (date: IsoDate) => Promise<StoredPrices>;
  readonly signal: AbortSignal;
}

export interface Progress {
  /** From 0 to 1. */
  readonly share: number;
  readonly doing: string;
}

/** One step of a fetch. A file may be in any layout that the readers know, and is stored at once. */
export type Delivery =
  | { readonly type: 'file'; readonly file: File }
  | ({ readonly type: 'progress' } & Progress)
  | { readonly type: 'problem'; readonly problem: Problem };

/** When a source's automatic updates run: every few minutes, or daily from an hour in Chicago. */
export type Schedule = { readonly everyMinutes: number } | { readonly dailyFromHour: number };

/** Where stored prices come from. The labels, the Sources dialog, backups and updates work from this. */
export interface Source<Id extends string = string> {
  /** It is part of the stored format, so it never changes. */
  readonly id: Id;
  readonly name: string;
  /** The label shown beside its prices, if that differs from its name. */
  readonly label?: string;
  /** One or two sentences for the Sources dialog. */
  readonly description: string;
  /** Its licence does not allow passing its prices on, so Share warns of them. */
  readonly isLicensed?: boolean;
  readonly publication?: Publication;
  /** Whether its form can fetch earlier years. It is then offered wherever they are missing. */
  readonly hasHistory?: boolean;
  /** Fetches its new prices. The message of any error that it throws is shown to the user. */
  readonly fetchLatest?: (request: UpdateRequest) => AsyncIterable<Delivery>;
  readonly schedule?: Schedule;
}

/** The minutes between a source's updates, if it is updated more often than daily. */
export const pollingMinutes = ({ schedule }: Source): number | undefined =>
  schedule && 'everyMinutes' in schedule ? schedule.everyMinutes : undefined;

/** A source is fetched through the `spreadboard` command, and this page is served by something else. */
export class NeedsCommand extends Error {}
