// Installs the dependencies if any is missing or outdated. Plain JavaScript, since it runs first.
import { spawnSync } from 'node:child_process';
import process from 'node:process';

const installed = spawnSync('npm ls --include=dev', { shell: true, stdio: 'ignore' }).status === 0;

if (!installed) {
  const install = 'npm ci --include=dev --ignore-scripts --loglevel=warn';
  process.exitCode = spawnSync(install, { shell: true, stdio: 'inherit' }).status ?? 1;
}
