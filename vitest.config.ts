import { defineConfig } from 'vitest/config';
import { kernel } from './scripts/kernel-plugin.ts';

export default defineConfig({
  plugins: [kernel()],
  test: {
    include: ['src/**/*.test.ts', 'test/**/*.test.ts'],
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
