#!/usr/bin/env node
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { HOST, serve } from './serve.ts';

const DEFAULT_PORT = '4173';
const LAST_PORT = 65_535;
const APP_FOLDER = fileURLToPath(new URL('../../app', import.meta.url));

const USAGE = `Usage: spreadboard [--port N]

Serves Spreadboard on ${HOST}, by default on port ${DEFAULT_PORT}. Port 0 takes any free one.
The browser keeps your data apart for each port.`;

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
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return USAGE;
  if (!/^\d+$/.test(values.port) || Number(values.port) > LAST_PORT) {
    throw new Error(`--port takes a number from 0 to ${LAST_PORT}, not “${values.port}”.`);
  }
  const server = await serve(APP_FOLDER, Number(values.port));
  return `Spreadboard is running at http://${HOST}:${(server.address() as AddressInfo).port}/`;
}

try {
  console.log(await main());
} catch (error) {
  console.error(explain(error));
  process.exitCode = 1;
}
