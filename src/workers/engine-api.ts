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
    train: async (...args) => (await engine).train(...args),
    forward: async (...args) => (await engine).forward(...args),
    backward: async (...args) => (await engine).backward(...args),
    bound: async (...args) => (await engine).bound(...args),
    residuals: async (...args) => (await engine).residuals(...args),
    simulate: async (...args) => (await engine).simulate(...args),
    slopes: async (...args) => (await engine).slopes(...args),
    summarise: async (...args) => (await engine).summarise(...args),
    close: async (...args) => (await engine).close(...args),
  };
}
