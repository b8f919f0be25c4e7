import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { wat } from './scripts/wat-plugin.ts';

export default defineConfig({
  // Relative addresses let the build run from any sub-path.
  base: './',
  plugins: [react(), wat()],
  worker: { format: 'es', plugins: () => [wat()] },
  build: { outDir: 'dist/studio' },
});
