import type { EnginePool, RemoteEngine } from '../engine/study';
import { WorkerBridge, type Spawn } from './bridge';
import { moved } from './transfer';

export function createPool(size: number, spawn: Spawn): EnginePool {
  const bridges = Array.from({ length: size }, () => new WorkerBridge<RemoteEngine>(spawn));
  return {
    engines: bridges.map((bridge) => ({
      ready: () => bridge.call((engine) => engine.ready()),
      open: (...args) => bridge.call((engine) => engine.open(...args)),
      train: (...args) => bridge.call((engine) => engine.train(...args)),
      forward: (...args) => bridge.call((engine) => engine.forward(...args)),
      backward: (...args) => bridge.call((engine) => engine.backward(...args)),
      bound: (...args) => bridge.call((engine) => engine.bound(...args)),
      residuals: (...args) => bridge.call((engine) => engine.residuals(...args)),
      simulate: (run, job) => bridge.call((engine) => engine.simulate(run, moved(job))),
      slopes: (run, job) => bridge.call((engine) => engine.slopes(run, moved(job))),
      summarise: (run, chunks, exact) => bridge.call((engine) => engine.summarise(run, moved(chunks), exact)),
      close: (...args) => bridge.call((engine) => engine.close(...args)),
    })),
    dispose: () => bridges.forEach((bridge) => bridge.dispose()),
  };
}
