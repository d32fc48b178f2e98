import * as v from 'valibot';
import { addDays } from '../../engine/calendar/iso-date.ts';
import { type Account, type Reply, send, wholeText, withoutKey } from './connection.ts';
import { DatabentoError, EndsTooLate, NothingResolved, PassingFailure } from './failures.ts';
import type { Days } from './job.ts';
import { CSV_FIELDS, DATASET, instantOf, type Query, queryFields, symbolList } from './protocol.ts';

/** The pauses before a free call is repeated, where Databento does not say how long to wait. */
const RETRY_SECONDS = [0.5, 1, 2];
const LONGEST_RETRY_SECONDS = 60;

const INSTANT = v.pipe(
  v.string(),
  v.isoTimestamp(),
  v.transform((text) => instantOf(text)),
);
const RANGE = v.object({ start: INSTANT, end: INSTANT });
const RESOLUTION = v.object({
  result: v.record(v.string(), v.unknown()),
  not_found: v.optional(v.array(v.string()), []),
});
const DOLLARS = v.pipe(v.number(), v.finite(), v.minValue(0));
const WARNINGS = v.pipe(v.string(), v.parseJson(), v.array(v.string()));

export type AvailableRange = v.InferOutput<typeof RANGE>;

/**
 * Returns undefined if the query has no data. A query that ends too late is shortened and tried
 * once more.
 */
async function ifAvailable<Value>(
  query: Query,
  call: (query: Query) => Promise<Value>,
  mayShorten = true,
): Promise<Value | undefined> {
  try {
    return query.start < query.end ? await call(query) : undefined;
  } catch (error) {
    if (error instanceof NothingResolved) return undefined;
    if (mayShorten && error instanceof EndsTooLate && error.latestEnd < query.end)
      return ifAvailable({ ...query, end: error.latestEnd }, call, false);
    throw error;
  }
}

/** The four calls that Spreadboard makes. Only `buy` is billed. */
export class DatabentoClient {
  readonly #account: Account;
  readonly #cancel: AbortSignal;

  constructor(account: Account, cancel: AbortSignal = new AbortController().signal) {
    this.#account = account;
    this.#cancel = cancel;
  }

  async #ask<Value>(
    method: 'GET' | 'POST',
    call: string,
    fields: Readonly<Record<string, string>>,
    schema: v.GenericSchema<unknown, Value>,
    [pause, ...laterPauses] = RETRY_SECONDS,
  ): Promise<Value> {
    try {
      const { parts } = await send(this.#account, method, call, fields, this.#cancel);
      const reply = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), await wholeText(parts));
      if (reply.success) return reply.output;
      throw new DatabentoError(
        `Databento’s answer to ${call} is empty, or is not in its usual form.`,
      );
    } catch (error) {
      if (!(error instanceof PassingFailure) || pause === undefined) throw error;
      const seconds = error.waitSeconds ?? pause;
      if (seconds > LONGEST_RETRY_SECONDS) throw error;
      await new Promise((resolve) => setTimeout(resolve, seconds * 1000));
      return this.#ask(method, call, fields, schema, laterPauses);
    }
  }

  withoutKey(text: string): string {
    return withoutKey(text, this.#account);
  }

  /** The time that this account may ask for. It also serves to test a key. */
  availableRange(): Promise<AvailableRange> {
    return this.#ask('GET', 'metadata.get_dataset_range', { dataset: DATASET }, RANGE);
  }

  /** Those of `parents` that had any instruments on those days. */
  async existingParents(parents: readonly string[], { from, to }: Days): Promise<string[]> {
    const fields = {
      dataset: DATASET,
      symbols: symbolList(parents),
      stype_in: 'parent',
      stype_out: 'instrument_id',
      start_date: from,
      end_date: addDays(to, 1),
    };
    try {
      const found = await this.#ask('POST', 'symbology.resolve', fields, RESOLUTION);
      if (Object.keys(found.result).length === 0) return [];
      return parents.filter((parent) => !found.not_found.includes(parent));
    } catch (error) {
      if (error instanceof NothingResolved) return [];
      // Pricing shortens a range that ends too late, and a parent that is unknown costs nothing.
      if (error instanceof EndsTooLate) return [...parents];
      throw error;
    }
  }

  /** What a query would cost in dollars, with the query as it can be asked. */
  price(query: Query): Promise<{ query: Query; dollars: number } | undefined> {
    return ifAvailable(query, async (asked) => ({
      query: asked,
      dollars: await this.#ask('POST', 'metadata.get_cost', queryFields(asked), DOLLARS),
    }));
  }

  /** Databento bills this each time, even when the reply breaks off, so it is never repeated. */
  buy(query: Query): Promise<{ parts: Reply['parts']; warnings: string[] } | undefined> {
    return ifAvailable(query, async (asked) => {
      const fields = { ...queryFields(asked), ...CSV_FIELDS };
      const reply = await send(this.#account, 'POST', 'timeseries.get_range', fields, this.#cancel);
      const warnings = v.safeParse(WARNINGS, reply.headers.get('X-Warning'));
      return { parts: reply.parts, warnings: warnings.success ? warnings.output : [] };
    });
  }
}
