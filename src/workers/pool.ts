import type { EnginePool, RemoteEngine } from '../engine/study';
import { WorkerBridge, type Spawn } from './bridge';
import { moved } from './transfer';

export function createPool(size: number, spawn: Spawn): EnginePool {
  const bridges = Array.from({ length: size }, () => new WorkerBridge<RemoteEngine>(spawn));
  return {
    engines: bridges.map((bridge) => ({
      ready: () => bridge.call((engine) => engine.ready()),
      open: (...args) => bridge.call((engine) => engine.open(...args)),
      work: (run, name, cuts, job) => bridge.call((engine) => engine.work(run, name, moved(cuts), job)),
      summarise: (run, chunks, exact) => bridge.call((engine) => engine.summarise(run, moved(chunks), exact)),
      close: (...args) => bridge.call((engine) => engine.close(...args)),
    })),
    dispose: () => bridges.forEach((bridge) => bridge.dispose()),
  };
}
