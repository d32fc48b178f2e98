import type { CommodityId } from '../engine/contracts/commodities.ts';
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
  /** Whether a file that the user brought is this publication. */
  readonly isRecognised: (reading: MarketReading) => boolean;
}

/** Where stored prices come from. The labels, the Sources dialog, backups and updates work from this. */
export interface Source<Id extends string = string> {
  /** It is part of the stored format, so it never changes. */
  readonly id: Id;
  readonly name: string;
  /** What stands beside one of its prices, where that is not its name. */
  readonly label?: string;
  /** One or two sentences for the Sources dialog. */
  readonly description: string;
  readonly publication?: Publication;
  /** Whether its form can fetch earlier years. It is then offered wherever they are missing. */
  readonly hasHistory?: boolean;
  /**
   * Fetches its latest prices, as a file in any layout that the readers know. The message of any
   * error that it throws is shown to the user.
   */
  readonly fetchLatest?: (choices: Choices, signal: AbortSignal) => Promise<File>;
  /** How often automatic updates repeat. Without this, they run once, as the app starts. */
  readonly refreshMinutes?: number;
}

/** A source is fetched through the `spreadboard` command, and this page is served by something else. */
export class NeedsCommand extends Error {}
