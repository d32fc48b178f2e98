import type { IncomingMessage, ServerResponse } from 'node:http';

/** Answers a request. If it throws or rejects, the reply is a 500. */
export type Route = (
  request: IncomingMessage,
  response: ServerResponse,
  url: URL,
) => void | Promise<void>;

/**
 * By exact path, such as `/usda/report`, for GET and HEAD. Any other method comes before its path,
 * as in `POST /databento/price`. A GET of any other path is for a file.
 */
export type Routes = Readonly<Record<string, Route>>;

export function sendText(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${text}\n`);
}
