import { defineConfig } from 'vite';
import { kernel } from './scripts/kernel-plugin.ts';

const ENTRIES = {
  cli: { headwater: 'src/cli/main.ts', library: 'src/library/index.ts' },
  bench: { bench: 'bench/main.ts' },
};

/**
 * Builds the command line and the library for Node, or with `--mode bench` the benchmark.
 * Only HiGHS stays outside, for its `.wasm`.
 */
export default defineConfig(({ mode }) => {
  const target = mode === 'bench' ? 'bench' : 'cli';
  return {
    plugins: [kernel()],
    publicDir: false,
    ssr: { noExternal: true, external: ['highs', '@playwright/test'] },
    build: {
      ssr: true,
      target: 'node20',
      outDir: `dist/${target}`,
      rolldownOptions: {
        input: { ...ENTRIES[target], 'node-worker': 'src/workers/node-worker.ts' },
        preserveEntrySignatures: 'allow-extension',
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  };
});
