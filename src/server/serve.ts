import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { type Route, type Routes, sendText } from './routes.ts';
import { staticFiles } from './static-files.ts';

export const HOST = '127.0.0.1';

/**
 * Such as `localhost:4173`, `desk.localhost` or `[::1]`. Any site can point a name of its own at
 * this machine, and its pages could then read the replies, so no other name is answered.
 */
export const LOOPBACK_HOST = /^(([\w-]+\.)*localhost\.?|127(\.\d{1,3}){3}|\[::1\])(:\d+)?$/i;

async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  routes: Routes,
  files: Route,
): Promise<void> {
  const { method, url: target = '', headers } = request;
  response.setHeader('X-Content-Type-Options', 'nosniff');
  if (!LOOPBACK_HOST.test(headers.host ?? '')) {
    sendText(response, 403, `Spreadboard answers only to localhost and ${HOST}.`);
    return;
  }
  if (!target.startsWith('/')) {
    sendText(response, 400, 'The request must name a path.');
    return;
  }

  const url = new URL(`http://${HOST}${target}`);
  const isReading = method === 'GET' || method === 'HEAD';
  const route = isReading
    ? (routes[url.pathname] ?? files)
    : routes[`${method ?? ''} ${url.pathname}`];
  if (route) await route(request, response, url);
  else sendText(response.setHeader('Allow', 'GET, HEAD'), 405, 'Only GET and HEAD are answered.');
}

/**
 * Serves a folder, and any `routes`, on this machine alone. No request can stop it.
 * Rejects with Node's own error if the port cannot be had.
 */
export function serve(folder: string, port: number, routes: Routes = {}): Promise<Server> {
  const files = staticFiles(folder);
  const server = createServer((request, response) => {
    answer(request, response, routes, files).catch((error: unknown) => {
      console.error(error);
      if (response.headersSent) response.destroy();
      else sendText(response, 500, 'Spreadboard could not answer this request.');
    });
  });
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, HOST, () => resolve(server));
  });
}
