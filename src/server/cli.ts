#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { REPORT_URL } from '../files/vendors/usda.ts';
import { HOST, serve } from './serve.ts';
import { usdaRoutes } from './usda-routes.ts';

const DEFAULT_PORT = '4173';
const LAST_PORT = 65_535;
const APP_FOLDER = fileURLToPath(new URL('../../app', import.meta.url));

const USAGE = `Usage: spreadboard [--port N] [--usda-url URL]

Serves Spreadboard on ${HOST}, by default on port ${DEFAULT_PORT}. Port 0 takes any free one.
The browser keeps your data apart for each port.

When the page asks for USDA's prices, it fetches ${REPORT_URL}
and nothing else. --usda-url names a mirror of that report.`;

function reportAddress(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password) return url;
  throw new Error(
    `--usda-url takes an http or https address without a name and password, not “${text}”.`,
  );
}

function version(): string {
  const manifest = readFileSync(new URL('../../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

function explain(error: unknown): string {
  const { code = '', port = 0, message } = error as NodeJS.ErrnoException & { port?: number };
  if (code === 'EADDRINUSE') return `Port ${port} is already in use. Choose another with --port N.`;
  if (code === 'EACCES') return `Port ${port} needs administrator rights. Choose one above 1023.`;
  return code.startsWith('ERR_PARSE_ARGS') ? `${message}\n\n${USAGE}` : message;
}

async function main(): Promise<string> {
  const { values } = parseArgs({
    options: {
      port: { type: 'string', short: 'p', default: DEFAULT_PORT },
      'usda-url': { type: 'string', default: REPORT_URL },
      version: { type: 'boolean', short: 'v' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return USAGE;
  if (values.version) return version();
  if (!/^\d+$/.test(values.port) || Number(values.port) > LAST_PORT) {
    throw new Error(`--port takes a number from 0 to ${LAST_PORT}, not “${values.port}”.`);
  }
  const routes = usdaRoutes(reportAddress(values['usda-url']));
  const server = await serve(APP_FOLDER, Number(values.port), routes);
  return `Spreadboard is running at http://${HOST}:${(server.address() as AddressInfo).port}/`;
}

try {
  console.log(await main());
} catch (error) {
  console.error(explain(error));
  process.exitCode = 1;
}
