// Installs the dependencies if any is missing or outdated. Plain JavaScript, since it runs first.
import { spawnSync } from 'node:child_process';
import process from 'node:process';

const installed = spawnSync('npm ls --include=dev', { shell: true, stdio: 'ignore' }).status === 0;

if (!installed) {
  // `npm pack` passes its own flags down, and its output is read as the name of the tarball.
  const install = 'npm ci --include=dev --ignore-scripts --no-dry-run --loglevel=warn';
  const { status } = spawnSync(install, { shell: true, stdio: [0, process.stderr, 2] });
  process.exitCode = status ?? 1;
}
