import react from '@vitejs/plugin-react';
import type { Plugin, Rolldown } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';

// Nothing runs or loads but the app's own files. Only `connect-src` is wider, for the user's feed.
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' blob:",
  "worker-src 'self'",
  "manifest-src 'self'",
  "connect-src 'self' https: http:",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, so that it holds on any host. The dev server needs inline scripts. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY },
      injectTo: 'head-prepend',
    },
  ],
};

const offline = VitePWA({
  injectRegister: false,
  workbox: {
    globPatterns: ['**/*.{html,js,css,svg,png,woff2}'],
    // The PDF library is larger than the rest of the app, and few visits need it.
    globIgnores: ['assets/pdfjs-*.js'],
    clientsClaim: true,
    // Routes are in the fragment, and any other path under the app's belongs to the host.
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
    runtimeCaching: [
      {
        // For a tab that still runs the version before an update: see src/app/offline.ts.
        urlPattern: /\/assets\/[\w.-]+$/,
        handler: async ({ request }) =>
          (await caches.match(request, {
            ignoreVary: true,
            cacheName: 'spreadboard-earlier-files',
          })) ?? fetch(request),
      },
    ],
  },
  manifest: {
    name: 'Spreadboard',
    short_name: 'Spreadboard',
    theme_color: '#1d211d',
    background_color: '#f7f5f0',
    icons: [192, 512].map((size) => ({
      src: `icon-${size}.png`,
      sizes: `${size}x${size}`,
      type: 'image/png',
    })),
  },
});

/**
 * Left to itself, the bundler makes a script for each set of screens that share a module, which
 * comes to about a hundred. A module goes to the first of these groups that takes it, together with
 * what it imports. The rest is in one script for each screen or dialog.
 */
const SCRIPTS: Rolldown.CodeSplittingGroup[] = [
  { name: 'chain', tags: ['$initial'] },
  { name: 'payoff', test: /app[\\/]screens[\\/]trade-column/ },
  { name: 'charts', test: /ui[\\/]chart[\\/]plot\.tsx/ },
  { name: 'shared', minShareCount: 2 },
];

/** These change stores and stand in for the browser, so each file needs modules of its own. */
const STATE_TESTS = 'src/state/**/*.test.ts';

export default defineConfig({
  // Relative addresses let any static host serve the app from any sub-path.
  base: './',
  plugins: [react(), contentSecurityPolicy, offline],
  build: {
    // As index.html and public/browser-check.js have them.
    target: ['safari17.4', 'ios17.4', 'chrome120', 'edge120', 'firefox125'],
    modulePreload: { polyfill: false },
    outDir: 'dist/app',
    assetsInlineLimit: 0,
    cssCodeSplit: false,
    rolldownOptions: { output: { codeSplitting: { groups: SCRIPTS } } },
  },
  worker: { format: 'es' },
  test: {
    setupFiles: ['src/engine/testing/seed.ts'],
    testTimeout: 30_000,
    projects: [
      // Loading the modules again for each file would take as long as the tests do.
      {
        extends: true,
        test: {
          name: 'pure',
          include: ['src/**/*.test.ts'],
          exclude: [STATE_TESTS],
          isolate: false,
        },
      },
      { extends: true, test: { name: 'state', include: [STATE_TESTS] } },
    ],
  },
});
