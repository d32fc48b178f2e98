#!/usr/bin/env node
import { runCommand } from './command.ts';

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
