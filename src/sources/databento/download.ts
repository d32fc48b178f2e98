// Buys the pieces of a priced job, one after another, and passes their prices on as they come.

import { formatDate } from '../../engine/calendar/date-names.ts';
import { daysBetween, type IsoDate } from '../../engine/calendar/iso-date.ts';
import { symbolOf } from '../../engine/contracts/instrument.ts';
import { priceText } from '../../engine/contracts/premium.ts';
import type { Product } from '../../engine/contracts/products.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { marketOf } from '../../engine/market/market.ts';
import type { Result } from '../../engine/result.ts';
import { marketTable } from '../../files/market/market-table.ts';
import { toPlainCsv } from '../../files/output/delimited-text.ts';
import type { DatabentoClient } from './client.ts';
import { readDefinitions } from './definitions.ts';
import { DatabentoError } from './failures.ts';
import { type Days, legKey } from './job.ts';
import type { FuturesPurchase, OptionsPurchase, PricedJob } from './pricing.ts';
import type { Query } from './protocol.ts';
import { Receipt } from './receipt.ts';
import type { DownloadEvent } from './relay.ts';
import { futuresRow, optionRows, type SettledRow } from './rows.ts';
import { settledDays } from './settled-days.ts';

/** We ask for months that may not be listed, so this warning comes with every reply. */
const UNRESOLVED_SYMBOLS = /symbol.*resol|resol.*symbol/i;

const lengthOf = ({ from, to }: Days): number => daysBetween(from, to) + 1;

class Download {
  readonly receipt = new Receipt();
  readonly #client: DatabentoClient;
  readonly #priced: PricedJob;
  /** The futures settlements of the days whose options are wanted, by `legKey`. */
  readonly #legs: Map<string, string>;
  readonly #strikeScales = new Map<Product, Decimal>();
  readonly #daysInAll: number;
  #daysDone = 0;

  constructor(client: DatabentoClient, priced: PricedJob) {
    this.#client = client;
    this.#priced = priced;
    this.#legs = new Map(Object.entries(priced.job.storedLegs ?? {}));
    this.#daysInAll = [...priced.futures, ...priced.options].reduce(
      (sum, piece) => sum + lengthOf(piece),
      0,
    );
  }

  /** The options come last, so that nothing about them can cost the user the futures. */
  async *run(): AsyncGenerator<DownloadEvent> {
    for (const piece of this.#priced.futures) {
      yield* this.#futures(piece);
      this.#daysDone += lengthOf(piece);
    }
    for (const piece of this.#priced.options) {
      yield* this.#options(piece);
      this.#daysDone += lengthOf(piece);
    }
  }

  #progress(what: string, piece: Days, reached: IsoDate): DownloadEvent {
    return {
      type: 'progress',
      share: (this.#daysDone + Math.max(0, daysBetween(piece.from, reached))) / this.#daysInAll,
      doing: `${what} from ${formatDate(piece.from)} to ${formatDate(piece.to)}`,
    };
  }

  async *#buy(query: Query): AsyncGenerator<string> {
    const reply = await this.#client.buy(query);
    if (!reply) return;
    for (const warning of reply.warnings.filter((text) => !UNRESOLVED_SYMBOLS.test(text)))
      this.receipt.report({ severity: 'note', message: `Databento warns: ${warning}` });
    yield* reply.parts;
  }

  #settledDays(piece: FuturesPurchase | OptionsPurchase, isWanted: (symbol: string) => boolean) {
    return settledDays(this.#buy(piece.statistics), piece, isWanted, (reason) =>
      this.receipt.leaveOut(reason),
    );
  }

  /** Stops the job if most of the rows are bad, since the next pieces would be paid for in vain. */
  *#give(checked: readonly Result<SettledRow>[]): Generator<DownloadEvent> {
    const rows = checked.flatMap((row) => (row.ok ? [row.value] : []));
    for (const row of checked) if (!row.ok) this.receipt.leaveOut(row.error);
    if (rows.length < checked.length / 2)
      throw new DatabentoError(
        'Most of Databento’s prices failed our checks, so they may be in another unit. The download was stopped.',
      );
    if (rows.length === 0) return;
    for (const row of rows) {
      this.receipt.add(row);
      this.#keepIfLeg(row);
    }
    yield { type: 'prices', csv: toPlainCsv(marketTable(marketOf(rows))) };
  }

  #keepIfLeg({ date, instrument, settlement: { settle } }: SettledRow): void {
    const hasOptions = this.#priced.options.some(({ from, to }) => from <= date && date <= to);
    if (hasOptions && instrument.kind === 'futures' && settle)
      this.#legs.set(legKey(date, symbolOf(instrument)), priceText(settle));
  }

  async *#futures(piece: FuturesPurchase): AsyncGenerator<DownloadEvent> {
    yield this.#progress('Futures', piece, piece.from);
    const asked = new Set(piece.statistics.symbols);
    for await (const { days, through } of this.#settledDays(piece, (symbol) => asked.has(symbol))) {
      yield* this.#give(days.map(futuresRow));
      yield this.#progress('Futures', piece, through);
    }
  }

  async *#options(piece: OptionsPurchase): AsyncGenerator<DownloadEvent> {
    yield this.#progress('Spread options', piece, piece.from);
    const definitions = await readDefinitions(this.#buy(piece.definitions), piece.ids);
    if (definitions.size === 0) return;

    for await (const { days } of this.#settledDays(piece, (symbol) => definitions.has(symbol))) {
      const defined = days.flatMap((day) => {
        const definition = definitions.get(day.symbol);
        if (definition?.ok === false) this.receipt.leaveOut(definition.error);
        return definition?.ok && day.date <= definition.value.series.expiry
          ? [{ day, definition: definition.value }]
          : [];
      });
      const products = optionRows(defined, this.#legs, this.#strikeScales);
      for (const rows of products) {
        // One raw row for each product is enough, however many months fail.
        if (!rows.ok)
          this.receipt.report({ severity: 'error', message: rows.error }, rows.error.split('.')[0]);
      }
      if (days.length > 0 && !products.some(({ ok }) => ok))
        throw new DatabentoError(
          'No spread option in the reply could be used, so no more were bought.',
        );
      yield* this.#give(products.flatMap((rows) => (rows.ok ? rows.value : [])));
    }
  }
}

/** The last event is always the `end`, which tells of any failure of Databento's. */
export async function* download(
  client: DatabentoClient,
  priced: PricedJob,
): AsyncGenerator<DownloadEvent> {
  const running = new Download(client, priced);
  const { receipt } = running;
  for (const problem of priced.problems) receipt.report(problem);
  let failure: string | undefined;
  try {
    yield* running.run();
    receipt.noteMissing(priced.job, priced.available);
  } catch (error) {
    if (!(error instanceof DatabentoError)) throw error;
    failure = error.message;
  }
  const problems = receipt.problems.map((problem) => ({
    ...problem,
    message: client.withoutKey(problem.message),
  }));
  yield { type: 'end', summary: receipt.summary, problems, failure };
}
