import { wrap, type Endpoint, type Remote } from 'comlink';
import { EngineError, type SolverError } from '../engine/study';

/** A running worker, whatever the platform. */
export interface WorkerHandle {
  endpoint: Endpoint;
  /** May return a promise of the worker's end. */
  terminate(): unknown;
}

/** Starts a worker, which reports its own death through `fail`. */
export type Spawn = (fail: (error: EngineError) => void) => WorkerHandle;

interface Connection<Api> {
  api: Remote<Api>;
  worker: WorkerHandle;
  /** Rejects each call that is under way. */
  pending: Set<(error: EngineError) => void>;
}

/** Owns one worker: starts it on the first call, turns its failures into `EngineError`s, and replaces it after one. */
export class WorkerBridge<Api> {
  private connection?: Connection<Api>;

  constructor(private readonly spawn: Spawn) {}

  call<T>(send: (api: Remote<Api>) => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const connection = (this.connection ??= this.connect());
      connection.pending.add(reject);
      send(connection.api)
        .then(resolve, (error: unknown) => {
          const failure = classify(error);
          // After any other error the worker's memory can't be trusted.
          if (failure.kind === 'solver') reject(failure);
          else this.fail(connection, failure);
        })
        .finally(() => connection.pending.delete(reject));
    });
  }

  dispose(): void {
    if (this.connection) this.fail(this.connection, new EngineError('crash', 'The worker was closed'));
  }

  private connect(): Connection<Api> {
    const worker = this.spawn((error) => this.fail(connection, error));
    const connection: Connection<Api> = { api: wrap<Api>(worker.endpoint), worker, pending: new Set() };
    return connection;
  }

  private fail(connection: Connection<Api>, error: EngineError): void {
    if (this.connection === connection) this.connection = undefined;
    connection.worker.terminate();
    for (const reject of connection.pending) reject(error);
  }
}

/** An error's class doesn't cross from a worker, so its name stands in. */
function classify(error: unknown): EngineError {
  const { name, message, explanation }: SolverError | (Error & { explanation?: undefined }) =
    error instanceof Error ? error : new Error(String(error));
  if (name === 'SolverError') return new EngineError('solver', message, explanation);
  return new EngineError(name === 'LoadError' ? 'load' : 'crash', message);
}
