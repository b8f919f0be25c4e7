import { defineConfig, type Plugin } from 'vite';
import { kernel } from './scripts/kernel-plugin.ts';

/** The worker tells HiGHS where its `.wasm` is. HiGHS's own guess would embed it a second time. */
const oneCopyOfHighs = (): Plugin => ({
  name: 'one-copy-of-highs',
  enforce: 'pre',
  transform: {
    filter: { id: /highs\.mjs$/ },
    handler: (code) => code.replace(/new URL\("highs\.wasm", ?import\.meta\.url\)/, '""'),
  },
});

/** Builds the library for a page. For Node it is built with the command line, whose code it shares. */
export default defineConfig({
  plugins: [kernel()],
  publicDir: false,
  worker: {
    format: 'es',
    plugins: () => [oneCopyOfHighs()],
    rolldownOptions: { output: { codeSplitting: false } },
  },
  build: {
    outDir: 'dist/library',
    reportCompressedSize: false,
    lib: { entry: 'src/library/index.ts', formats: ['es'], fileName: 'index' },
  },
});
