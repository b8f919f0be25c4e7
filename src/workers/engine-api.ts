import type { Highs } from 'highs';
import { Engine, type RemoteEngine } from '../engine/study';

/** An engine's methods, each waiting for HiGHS to load. This is what a worker exposes. */
export function engineApi(highs: Promise<Highs>): RemoteEngine {
  const engine = highs.then((loaded) => new Engine(loaded));
  // A failure to load is reported by each call, not as an unhandled rejection.
  engine.catch(() => {});
  return {
    ready: async () => (await engine).ready(),
    open: async (...args) => (await engine).open(...args),
    work: async (...args) => (await engine).work(...args),
    summarise: async (...args) => (await engine).summarise(...args),
    close: async (...args) => (await engine).close(...args),
  };
}
