// The page never talks to Databento and never keeps the key. It asks the `spreadboard` command,
// and the two agree on what follows.

import type { Problem } from '../../files/grid/report.ts';
import type { Progress } from '../source.ts';
import type { Job } from './job.ts';

/** Relative to the page. Each takes a POST of JSON. */
export const RELAY_PATHS = {
  status: 'databento/status',
  setKey: 'databento/set-key',
  forgetKey: 'databento/forget-key',
  price: 'databento/price',
  download: 'databento/download',
} as const;

export interface RelayStatus {
  /** Where the command has its key from, if it has one. The key itself is never sent back. */
  readonly key?: 'environment' | 'memory' | 'file';
  /** The most that one job may cost, in dollars. */
  readonly maxCost: number;
}

export interface JobPrice {
  readonly futures: number;
  readonly options: number;
  /** How many billed requests the job takes. With none, there is nothing to download. */
  readonly requests: number;
  readonly problems: readonly Problem[];
}

export interface DownloadOrder {
  readonly job: Job;
  /** The most that the user has agreed to pay, in dollars. */
  readonly agreedCost: number;
}

export interface DownloadEnd {
  readonly type: 'end';
  /** Names the days that were given. */
  readonly summary: string;
  readonly problems: readonly Problem[];
  /** Why the job stopped early, if it did. */
  readonly failure?: string;
}

/** A download answers with one of these on each line. */
export type DownloadEvent =
  | ({ readonly type: 'progress' } & Progress)
  /** Whole days, in our own CSV layout. */
  | { readonly type: 'prices'; readonly csv: string }
  | DownloadEnd;
