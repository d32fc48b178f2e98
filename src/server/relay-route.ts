import type { IncomingMessage } from 'node:http';
import { RELAY_HEADER } from '../sources/relay.ts';
import { type Route, sendText } from './routes.ts';

/** The server has checked that Host is a loopback name. A browser omits the page's own Origin from a GET. */
const isFromOwnPage = ({ headers }: IncomingMessage): boolean =>
  RELAY_HEADER.toLowerCase() in headers &&
  (headers.origin === undefined || headers.origin === `http://${headers.host ?? ''}`);

/** A route that fetches from elsewhere, and so answers no page but Spreadboard's own. */
export const relayRoute =
  (route: Route): Route =>
  async (request, response, url) => {
    response.setHeader(RELAY_HEADER, '1').setHeader('Cache-Control', 'no-store');
    if (isFromOwnPage(request)) await route(request, response, url);
    else sendText(response, 403, 'This is answered only for Spreadboard’s own page.');
  };
