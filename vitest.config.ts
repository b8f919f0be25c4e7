import { defineConfig } from 'vitest/config';
import { wat } from './scripts/wat-plugin.ts';

export default defineConfig({
  plugins: [wat()],
  test: { include: ['src/**/*.test.ts', 'test/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
});
