import { COMMODITY_IDS } from '../engine/contracts/commodities.ts';
import { REPORT_URL } from '../files/vendors/usda.ts';
import { LATEST_DAYS } from '../sources/databento/job.ts';
import { DATABENTO_URL } from '../sources/databento/protocol.ts';
import { KEY_VARIABLE } from './databento-key.ts';
import { DEFAULT_MAX_COST } from './flags.ts';
import { HOST } from './serve.ts';

export const DEFAULT_PORT = '4173';

export const USAGE = `Usage: spreadboard [--port N]
       spreadboard fetch usda
       spreadboard fetch databento [--products LIST] [--from DATE] [--to DATE] [--options]

By itself, the command serves Spreadboard on ${HOST}, and fetches prices when the page asks.
  --port N             ${DEFAULT_PORT} by default. 0 takes any free port. A browser keeps your
                       data apart for each port.

"fetch" prints settlements as CSV on standard output, and progress and cost on standard error.
Databento bills the account whose key is in ${KEY_VARIABLE}, or was remembered from the page.
  --products LIST      Any of ${COMMODITY_IDS.join(',')}.
                       All of them by default.
  --from DATE          The first trade date, such as 2026-01-02. By default, ${LATEST_DAYS} business
                       days before the last.
  --to DATE            The last trade date, which is included. Today by default.
  --options            Also fetches the spread options on those commodities.

For both:
  --max-cost DOLLARS   Refuses a Databento job that would cost more. ${DEFAULT_MAX_COST} by default.
  --databento-url URL  Replaces ${DATABENTO_URL}
  --usda-url URL       Replaces ${REPORT_URL}
  --version, --help`;
