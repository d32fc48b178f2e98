import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';

/** The release that the page's speed is measured against. */
export const RELEASE = '1f44431';

const ROOT = join(import.meta.dirname, '..');

/** The folder of that release's built app. It is built from git on first use, and kept. */
export function releaseApp() {
  const folder = join(ROOT, 'node_modules/.cache', `release-${RELEASE}`);
  const app = join(folder, 'dist/app');
  if (existsSync(app)) return app;
  mkdirSync(folder, { recursive: true });
  const input = execFileSync('git', ['archive', RELEASE], { cwd: ROOT, maxBuffer: Infinity });
  execFileSync('tar', ['-x'], { cwd: folder, input });
  execFileSync('npm', ['ci', '--include=dev', '--ignore-scripts'], { cwd: folder });
  execFileSync('npx', ['vite', 'build'], { cwd: folder });
  return app;
}
