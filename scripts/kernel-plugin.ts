import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const SOURCE = 'src/engine/lp/fast/kernel';
const OUTPUT = 'src/engine/lp/fast/kernel.wasm';
const FLAGS =
  '-O3 --enable simd --runtime stub --importMemory --uncheckedBehavior always --noAssert --use abort=';

function isStale(): boolean {
  const changed = Math.max(...readdirSync(SOURCE).map((name) => statSync(join(SOURCE, name)).mtimeMs));
  return !existsSync(OUTPUT) || statSync(OUTPUT).mtimeMs < changed;
}

/** Compiles and type-checks the fast path's AssemblyScript before any build or test, if it has changed. */
export function kernel(): Plugin {
  return {
    name: 'kernel',
    async buildStart() {
      if (!isStale()) return;
      const { main } = await import('assemblyscript/asc');
      const { error, stderr } = await main([
        join(SOURCE, 'index.ts'),
        '--outFile',
        OUTPUT,
        ...FLAGS.split(' '),
      ]);
      if (error) this.error(`The kernel does not compile.\n${stderr.toString()}`);
    },
  };
}
