// Reads the values of the command's flags. Each error names its flag.

import { type IsoDate, parseIsoDate } from '../engine/calendar/iso-date.ts';
import { TRADE_DATES } from '../engine/calendar/trade-date.ts';
import type { ProductId } from '../engine/contracts/products.ts';
import { REPORT_URL } from '../files/vendors/usda.ts';
import { OPTION_PRODUCTS } from '../sources/databento/job.ts';
import { DATABENTO_URL } from '../sources/databento/protocol.ts';
import { LOOPBACK_HOST } from './serve.ts';

const LAST_PORT = 65_535;

export const DEFAULT_MAX_COST = '5';

/** The flags that serving and fetching have in common, as `parseArgs` takes them. */
export const SOURCE_FLAGS = {
  'usda-url': { type: 'string', default: REPORT_URL },
  'databento-url': { type: 'string', default: DATABENTO_URL },
  'max-cost': { type: 'string', default: DEFAULT_MAX_COST },
} as const;

export function portFlag(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= LAST_PORT) return Number(text);
  throw new Error(`--port takes a number from 0 to ${LAST_PORT}, not “${text}”.`);
}

/** The text is not repeated in the error, since its user name may be a key. */
export function addressFlag(flag: string, text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password) return url;
  throw new Error(`${flag} takes an http or https address without a name and password.`);
}

export function databentoUrlFlag(text: string): URL {
  const url = addressFlag('--databento-url', text);
  if (url.protocol === 'http:' && !LOOPBACK_HOST.test(url.host))
    throw new Error(
      '--databento-url must start with https://, unless it is on this machine, because the key is sent to it.',
    );
  url.pathname = url.pathname.replace(/\/?$/, '/');
  return url;
}

export function maxCostFlag(text: string): number {
  if (/^(\d{1,9}(\.\d*)?|\.\d+)$/.test(text)) return Number(text);
  throw new Error(`--max-cost takes dollars, such as 5 or 0.25, not “${text}”.`);
}

export function dateFlag(flag: string, text: string): IsoDate {
  const date = parseIsoDate(text);
  if (date.ok && date.value <= TRADE_DATES.last) return date.value;
  throw new Error(`${flag} takes a date such as 2026-12-21, not “${text}”.`);
}

export const productsFlag = (text: string): ProductId[] =>
  text.split(',').map((name) => {
    const id = OPTION_PRODUCTS.find((each) => each === name.trim().toLowerCase());
    if (id) return id;
    throw new Error(`--products takes any of ${OPTION_PRODUCTS.join(',')}, not “${name}”.`);
  });
