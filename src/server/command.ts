import { readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { COMMODITY_IDS } from '../engine/contracts/commodities.ts';
import { KeyStore } from './databento-key.ts';
import { databentoRoutes } from './databento-routes.ts';
import { fetchDatabento } from './fetch-databento.ts';
import { fetchUsda } from './fetch-usda.ts';
import {
  addressFlag,
  databentoUrlFlag,
  dateFlag,
  maxCostFlag,
  portFlag,
  productsFlag,
  SOURCE_FLAGS,
} from './flags.ts';
import { HOST, serve } from './serve.ts';
import type { Terminal } from './terminal.ts';
import { DEFAULT_PORT, USAGE } from './usage.ts';
import { usdaRoutes } from './usda-routes.ts';

// This file runs as dist/lib/server/command.js.
const APP_FOLDER = fileURLToPath(new URL('../../app', import.meta.url));
const MANIFEST = new URL('../../../package.json', import.meta.url);

/** Resolves to whether it succeeded. */
type Command = (args: string[], terminal: Terminal) => Promise<boolean>;

const serveApp: Command = async (args, { environment, print }) => {
  const { values } = parseArgs({
    args,
    options: { ...SOURCE_FLAGS, port: { type: 'string', short: 'p', default: DEFAULT_PORT } },
  });
  const server = await serve(APP_FOLDER, portFlag(values.port), {
    ...usdaRoutes(addressFlag('--usda-url', values['usda-url'])),
    ...databentoRoutes({
      baseUrl: databentoUrlFlag(values['databento-url']),
      maxCost: maxCostFlag(values['max-cost']),
      keys: new KeyStore(environment),
    }),
  });
  const { port } = server.address() as AddressInfo;
  await print(`Spreadboard is running at http://${HOST}:${port}/\n`);
  return true;
};

const FETCH_COMMANDS: Readonly<Record<string, Command>> = {
  usda(args, terminal) {
    const { values } = parseArgs({ args, options: SOURCE_FLAGS });
    return fetchUsda(addressFlag('--usda-url', values['usda-url']), terminal);
  },

  databento(args, terminal) {
    const { values } = parseArgs({
      args,
      options: {
        ...SOURCE_FLAGS,
        products: { type: 'string', default: COMMODITY_IDS.join() },
        from: { type: 'string' },
        to: { type: 'string' },
        options: { type: 'boolean', default: false },
      },
    });
    const wanted = {
      baseUrl: databentoUrlFlag(values['databento-url']),
      maxCost: maxCostFlag(values['max-cost']),
      products: productsFlag(values.products),
      from: values.from === undefined ? undefined : dateFlag('--from', values.from),
      to: values.to === undefined ? undefined : dateFlag('--to', values.to),
      hasOptions: values.options,
    };
    return fetchDatabento(wanted, terminal);
  },
};

const dispatch: Command = async (args, terminal) => {
  const has = (...flags: string[]) => flags.some((flag) => args.includes(flag));
  if (has('--help', '-h')) {
    await terminal.print(`${USAGE}\n`);
    return true;
  }
  if (has('--version', '-v')) {
    const { version } = JSON.parse(readFileSync(MANIFEST, 'utf8')) as { version: string };
    await terminal.print(`${version}\n`);
    return true;
  }
  const [first, source, ...flags] = args;
  if (first !== 'fetch') return serveApp(args, terminal);
  const [, fetchSource] = Object.entries(FETCH_COMMANDS).find(([name]) => name === source) ?? [];
  if (fetchSource) return fetchSource(flags, terminal);
  throw new Error(`Name the source after “fetch”: ${Object.keys(FETCH_COMMANDS).join(' or ')}.`);
};

function explain(error: unknown): string {
  const { code = '', port = 0, message } = error as NodeJS.ErrnoException & { port?: number };
  if (code === 'EADDRINUSE') return `Port ${port} is already in use. Choose another with --port N.`;
  if (code === 'EACCES') return `Port ${port} needs administrator rights. Choose one above 1023.`;
  if (code === 'EPIPE') return 'Standard output was closed, so the command has stopped.';
  // Node's own message repeats the argument, which may be a key that was put in the wrong place.
  if (code === 'ERR_PARSE_ARGS_UNEXPECTED_POSITIONAL')
    return `An argument was given without a flag.\n\n${USAGE}`;
  return code.startsWith('ERR_PARSE_ARGS') ? `${message}\n\n${USAGE}` : message;
}

/** Runs `spreadboard` with these arguments, and resolves to its exit status. */
export async function runCommand(args: string[], terminal: Terminal): Promise<number> {
  try {
    return (await dispatch(args, terminal)) ? 0 : 1;
  } catch (error) {
    terminal.say(explain(error));
    return 1;
  }
}
