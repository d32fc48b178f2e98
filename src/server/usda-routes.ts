import { RELAY_PATH } from '../sources/usda/relay.ts';
import { type FetchLimits, fetchReport } from './fetch-report.ts';
import { relayRoute } from './relay-route.ts';
import { type Routes, sendText } from './routes.ts';

/** Relays the report at `url` each time the page asks. Nothing in a request can change the address. */
export const usdaRoutes = (url: URL, limits?: FetchLimits): Routes => ({
  [`/${RELAY_PATH}`]: relayRoute(async (_, response) => {
    const report = await fetchReport(url, limits);
    if (report.ok) response.writeHead(200, { 'Content-Type': 'application/pdf' }).end(report.value);
    else sendText(response, 502, report.error);
  }),
});
