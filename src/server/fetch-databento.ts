import { addBusinessDays } from '../engine/calendar/business-days.ts';
import { type IsoDate, isoDate } from '../engine/calendar/iso-date.ts';
import type { ProductId } from '../engine/contracts/products.ts';
import { EMPTY_MARKET } from '../engine/market/market.ts';
import { formatPercent } from '../engine/notation/numbers.ts';
import { marketTable } from '../files/market/market-table.ts';
import { toPlainCsv } from '../files/output/delimited-text.ts';
import { DatabentoClient } from '../sources/databento/client.ts';
import { formatCost } from '../sources/databento/cost.ts';
import { download } from '../sources/databento/download.ts';
import { commoditiesOf, type Job, LATEST_DAYS, optionsOn } from '../sources/databento/job.ts';
import { priceJob, refuseIfOver } from '../sources/databento/pricing.ts';
import { KEY_VARIABLE, KeyStore } from './databento-key.ts';
import type { Terminal } from './terminal.ts';

export interface DatabentoFetch {
  readonly baseUrl: URL;
  readonly maxCost: number;
  readonly products: readonly ProductId[];
  readonly from?: IsoDate;
  readonly to?: IsoDate;
  readonly hasOptions: boolean;
}

const HEADER = toPlainCsv(marketTable(EMPTY_MARKET));

function jobOf({ products, hasOptions, ...dates }: DatabentoFetch): Job {
  const to = dates.to ?? isoDate(new Date().toISOString().slice(0, 10));
  const from = dates.from ?? addBusinessDays(to, -LATEST_DAYS);
  if (from > to) throw new Error(`--from ${from} is later than the last day, ${to}.`);
  const commodities = commoditiesOf(products);
  return {
    futures: commodities.map((id) => ({ id, from, to })),
    options: hasOptions ? optionsOn(commodities).map((id) => ({ id, from, to })) : [],
  };
}

/** Prints the settlements as they arrive, and returns whether the whole job succeeded. */
export async function fetchDatabento(
  wanted: DatabentoFetch,
  { environment, print, say }: Terminal,
): Promise<boolean> {
  const { baseUrl, maxCost } = wanted;
  const job = jobOf(wanted);
  const held = await new KeyStore(environment).current();
  if (!held) throw new Error(`Set ${KEY_VARIABLE} to your Databento key.`);
  const client = new DatabentoClient({ baseUrl, key: held.key });

  const priced = await priceJob(client, job);
  refuseIfOver(
    priced.dollars,
    maxCost,
    `the --max-cost of ${formatCost(maxCost)}`,
    'Ask for less, or raise --max-cost.',
  );
  say(`Databento’s price for this is ${formatCost(priced.dollars)}.`);

  await print(HEADER);
  let doing = '';
  for await (const event of download(client, priced)) {
    if (event.type === 'prices') await print(event.csv.slice(HEADER.length));
    if (event.type === 'progress' && event.doing !== doing) {
      doing = event.doing;
      say(`${doing} (${formatPercent(event.share)} done so far)`);
    }
    if (event.type !== 'end') continue;
    const { summary, problems, failure } = event;
    for (const { message } of problems) say(message);
    say(failure ? `${failure} ${summary}` : summary);
    return !failure && problems.every(({ severity }) => severity !== 'error');
  }
  return false;
}
