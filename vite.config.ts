import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Relative addresses let any static host serve the app from any sub-path.
  base: './',
  plugins: [react()],
  build: { outDir: 'dist/app' },
  worker: { format: 'es' },
  test: { include: ['src/**/*.test.ts'], setupFiles: ['src/engine/testing/seed.ts'] },
});
