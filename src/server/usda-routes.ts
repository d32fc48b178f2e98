import type { IncomingMessage } from 'node:http';
import { RELAY_HEADER, RELAY_PATH, TIMEOUT_SECONDS } from '../sources/usda/relay.ts';
import { type FetchLimits, fetchReport } from './fetch-report.ts';
import { type Routes, sendText } from './routes.ts';

const LIMITS: FetchLimits = { seconds: TIMEOUT_SECONDS, megabytes: 5 };

/** The server has checked that Host is a loopback name. A browser omits the page's own Origin. */
const isFromOwnPage = ({ headers }: IncomingMessage): boolean =>
  RELAY_HEADER.toLowerCase() in headers &&
  (headers.origin === undefined || headers.origin === `http://${headers.host ?? ''}`);

/** Relays the report at `url` each time the page asks. Nothing in a request can change the address. */
export const usdaRoutes = (url: URL, limits = LIMITS): Routes => ({
  async [`/${RELAY_PATH}`](request, response) {
    response.setHeader(RELAY_HEADER, '1').setHeader('Cache-Control', 'no-store');
    if (!isFromOwnPage(request)) {
      sendText(response, 403, 'The report is fetched only for Spreadboard’s own page.');
      return;
    }
    const report = await fetchReport(url, limits);
    if (report.ok) response.writeHead(200, { 'Content-Type': 'application/pdf' }).end(report.value);
    else sendText(response, 502, report.error);
  },
});
