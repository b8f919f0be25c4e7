import { serwist } from '@serwist/vite';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { kernel } from './scripts/kernel-plugin.ts';

const OUT = 'dist/studio';

const offline = serwist({
  swSrc: 'src/studio/shell/service-worker.ts',
  swDest: 'sw.js',
  globDirectory: OUT,
  globPatterns: ['**/*.{html,js,css,wasm,woff2,svg,png,json,webmanifest}'],
  // HiGHS is larger than the default allows.
  maximumFileSizeToCacheInBytes: 16 * 2 ** 20,
  rollupFormat: 'iife',
});

export default defineConfig({
  // Relative addresses let the build run from any sub-path.
  base: './',
  plugins: [react(), kernel(), offline],
  worker: { format: 'es' },
  build: { outDir: OUT },
});
