// Prices a whole job with free calls, before anything is bought.

import { formatDate } from '../../engine/calendar/date-names.ts';
import { isoDate } from '../../engine/calendar/iso-date.ts';
import type { CommodityId } from '../../engine/contracts/commodities.ts';
import type { ProductId } from '../../engine/contracts/products.ts';
import type { Problem } from '../../files/grid/report.ts';
import type { DatabentoClient } from './client.ts';
import { formatCost } from './cost.ts';
import { DatabentoError } from './failures.ts';
import type { Days, Job } from './job.ts';
import {
  DAYS_IN_PIECE,
  futuresQuery,
  optionQueries,
  parentsOf,
  type Piece,
  piecesOf,
} from './plan.ts';
import type { Query } from './protocol.ts';

export interface FuturesPurchase extends Piece<CommodityId> {
  readonly statistics: Query;
  readonly dollars: number;
}

export interface OptionsPurchase extends Piece<ProductId> {
  readonly definitions: Query;
  readonly statistics: Query;
  readonly dollars: number;
}

export interface PricedJob {
  readonly job: Job;
  /** The trade dates of which Databento has anything for this account. */
  readonly available: Days;
  readonly futures: readonly FuturesPurchase[];
  readonly options: readonly OptionsPurchase[];
  readonly dollars: number;
  readonly problems: readonly Problem[];
}

/** Well within Databento's limit on free calls. */
const CALLS_AT_ONCE = 4;

/** Leaves out the pieces of which Databento has nothing. */
async function priceEach<Item, Priced>(
  items: readonly Item[],
  price: (item: Item) => Promise<Priced | undefined>,
): Promise<Priced[]> {
  const priced: (Priced | undefined)[] = [];
  for (let next = 0; next < items.length; next += CALLS_AT_ONCE)
    priced.push(...(await Promise.all(items.slice(next, next + CALLS_AT_ONCE).map(price))));
  return priced.filter((each) => each !== undefined);
}

async function priceFutures(
  client: DatabentoClient,
  piece: Piece<CommodityId>,
  latestEnd: string,
): Promise<FuturesPurchase | undefined> {
  const priced = await client.price(futuresQuery(piece, latestEnd));
  return priced && { ...piece, statistics: priced.query, dollars: priced.dollars };
}

async function priceOptions(
  client: DatabentoClient,
  piece: Piece<ProductId>,
  latestEnd: string,
): Promise<OptionsPurchase | undefined> {
  const parents = await client.existingParents(parentsOf(piece.ids), piece);
  if (parents.length === 0) return undefined;
  const queries = optionQueries(piece, parents, latestEnd);
  const definitions = await client.price(queries[0]);
  const statistics = definitions && (await client.price(queries[1]));
  if (!definitions || !statistics) return undefined;
  return {
    ...piece,
    definitions: definitions.query,
    statistics: statistics.query,
    dollars: definitions.dollars + statistics.dollars,
  };
}

export const totalOf = (purchases: readonly { readonly dollars: number }[]): number =>
  purchases.reduce((total, { dollars }) => total + dollars, 0);

export async function priceJob(client: DatabentoClient, job: Job): Promise<PricedJob> {
  const { start, end } = await client.availableRange();
  const available = { from: isoDate(start.slice(0, 10)), to: isoDate(end.slice(0, 10)) };
  const inOrder = <Item>(pieces: Item[]) => (job.isLatestFirst ? pieces.toReversed() : pieces);
  const problems: Problem[] = [];
  if ([...job.futures, ...job.options].some(({ from }) => from < available.from)) {
    const message = `Databento’s history starts on ${formatDate(available.from)}.`;
    problems.push({ severity: 'note', message });
  }

  const futures = await priceEach(
    inOrder(piecesOf(job.futures, available, DAYS_IN_PIECE.futures)),
    (piece) => priceFutures(client, piece, end),
  );
  const options = await priceEach(
    inOrder(piecesOf(job.options, available, DAYS_IN_PIECE.options)),
    (piece) => priceOptions(client, piece, end),
  ).catch((error: unknown) => {
    // The futures must not depend on the options, whose symbols are unconfirmed.
    if (!(error instanceof DatabentoError)) throw error;
    const message = `The spread options could not be priced, so they are left out. ${error.message}`;
    problems.push({ severity: 'error', message });
    return [];
  });
  return { job, available, futures, options, dollars: totalOf([...futures, ...options]), problems };
}

/**
 * Throws if a job costs too much. In the message, `limit` names the limit and `remedy` says what
 * the user can do.
 */
export function refuseIfOver(dollars: number, most: number, limit: string, remedy: string): void {
  if (dollars > most)
    throw new DatabentoError(
      `This would cost ${formatCost(dollars)}, which is more than ${limit}. Nothing was bought. ${remedy}`,
    );
}
