import { defineConfig } from '@playwright/test';
import { availableParallelism } from 'node:os';
import { launchOptions } from './support/browser.ts';

// Workers load this file again, and must not each unpack a browser.
process.env.SPREADBOARD_BROWSER ??= JSON.stringify(launchOptions());

export default defineConfig({
  outputDir: '../test-results',
  fullyParallel: true,
  workers: Math.min(4, availableParallelism()),
  forbidOnly: true,
  timeout: 90_000,
  expect: { timeout: 10_000 },
  reporter: 'dot',
  use: {
    viewport: { width: 1440, height: 900 },
    serviceWorkers: 'block',
    actionTimeout: 15_000,
    launchOptions: JSON.parse(process.env.SPREADBOARD_BROWSER),
  },
});
