import react from '@vitejs/plugin-react';
import type { Rolldown } from 'vite';
import { defineConfig } from 'vitest/config';
import { headStart } from './scripts/head-start-plugin.ts';
import { offline } from './scripts/offline-plugin.ts';
import { prose } from './scripts/prose-plugin.ts';
import { workerEntry } from './scripts/worker-entry-plugin.ts';

const early = headStart();

// On a slow line a request costs more than a small file does, so shared code is gathered into a few chunks.
const PAGE_CHUNKS = [
  { name: 'start', tags: ['$initial' as const] },
  // With these two, its own and the style sheet, a chapter needs no more files than a browser asks a host for at once.
  { name: 'catalogue', test: /spec.parse-link\.ts/ },
  { name: 'reading', test: /article.ChapterPage|figures.plot.|figures.psychophysics.(view\.ts|\w+\.tsx)/ },
  { name: 'shared', minShareCount: 2, entriesAware: true, entriesAwareMergeThreshold: 4000 },
];
const NUMERICS =
  /core.errors|numerics.(arena|grid|image|random|roots|spares|statistics|steps|table)|spec.(format|own|params|photographs)|table.columns|d3-array|lru-cache/;
const WORKER_CHUNKS = [
  { name: 'numerics', test: NUMERICS, minShareCount: 2 },
  { name: 'fourier', test: /numerics.(real-fft|fft)/, minShareCount: 2 },
  { name: 'cortex', test: /core.cortical-map.(fields|magnification|plain-sum|retina)\.ts/, minShareCount: 2 },
];
const output = (groups: Rolldown.CodeSplittingGroup[]) => ({
  codeSplitting: { groups },
  chunkFileNames: ({ name }: { name: string }) => `assets/${name.split('~')[0]}-[hash].js`,
});

export default defineConfig({
  // Relative addresses let the build sit under any path of any static host.
  base: './',
  plugins: [prose(), react(), early.page, offline()],
  build: {
    outDir: 'dist/app',
    assetsInlineLimit: 0,
    cssCodeSplit: false,
    // So that a page gets only the marks that it draws, and not all that the index names.
    rolldownOptions: {
      output: output(PAGE_CHUNKS),
      treeshake: {
        moduleSideEffects: [{ test: /figures.plot.[^.]*\.tsx?$/, sideEffects: false }],
        // d3 builds all its colour schemes with these as it loads, and we use two.
        manualPureFunctions: ['colors', 'ramp'],
      },
    },
  },
  worker: {
    format: 'es',
    plugins: () => [workerEntry(), early.worker],
    rolldownOptions: { output: output(WORKER_CHUNKS) },
  },
  test: {
    include: ['{src,app}/**/*.test.{ts,tsx}'],
    testTimeout: 300_000,
    maxWorkers: '100%',
    globalSetup: 'scripts/build-kernels.ts',
  },
});
