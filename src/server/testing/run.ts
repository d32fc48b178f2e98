import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { runCommand } from '../command.ts';

/** An environment whose settings are in a new folder, so that no test can find a real key. */
export async function emptyEnvironment() {
  const folder = await mkdtemp(join(tmpdir(), 'spreadboard-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  return { XDG_CONFIG_HOME: folder };
}

/** Runs the command within this process. `rows` are the cells of its CSV, below the header. */
export async function run(line, variables = {}) {
  const printed = [];
  const said = [];
  const status = await runCommand(line.split(' ').filter(Boolean), {
    environment: { ...(await emptyEnvironment()), ...variables },
    print: async (text) => void printed.push(text),
    say: (text) => said.push(text),
  });
  const csv = printed.join('');
  const rows = csv
    .split('\r\n')
    .slice(1, -1)
    .map((row) => row.split(','));
  return { status, csv, rows, said: said.join('\n') };
}
