#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { runCommand } from './command.ts';

// By default the heap grows to four times what is in use before it is collected, and a long download
// would then take over 300 MB.
setFlagsFromString('--heap-growing-percent=50');

// A write to a closed pipe, as under `| head`, is reported to `print`, and must not also crash.
process.stdout.on('error', () => undefined);

process.exitCode = await runCommand(process.argv.slice(2), {
  environment: process.env,
  print: (text) =>
    new Promise((resolve, reject) => {
      process.stdout.write(text, (error) => (error ? reject(error) : resolve()));
    }),
  say: (line) => console.error(line),
});
