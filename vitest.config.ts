import { defineConfig } from 'vitest/config';
import { kernel } from './scripts/kernel-plugin.ts';

const STORES = 'src/studio/{state,features/my-cases,features/case-panel}/**/*.test.ts';

export default defineConfig({
  plugins: [kernel()],
  test: {
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      // These keep no state in their modules, so they can share HiGHS and the engine once those are compiled.
      {
        extends: true,
        test: { name: 'engine', include: ['{src,test}/**/*.test.ts'], exclude: [STORES], isolate: false },
      },
      { extends: true, test: { name: 'stores', include: [STORES] } },
    ],
  },
});
