import loadWabt from 'wabt';
import type { Plugin } from 'vite';

/** Assembles an imported `.wat` file, so the repository holds WebAssembly as text only. */
export function wat(): Plugin {
  return {
    name: 'wat',
    async transform(source, id) {
      if (!id.endsWith('.wat')) return null;
      const module = (await loadWabt()).parseWat(id, source, { simd: true });
      module.validate();
      return { code: `export default new Uint8Array([${module.toBinary({}).buffer.join()}]);`, map: null };
    },
  };
}
