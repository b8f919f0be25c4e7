import { expose, transferHandlers, type Endpoint } from 'comlink';
import { SolverError } from '../engine/study';

/** As comlink's `expose`, which by itself would keep only the name, message and stack of a `SolverError`. */
export function exposeApi(api: object, endpoint?: Endpoint): void {
  const thrown = transferHandlers.get('throw');
  if (thrown) {
    transferHandlers.set('throw', {
      ...thrown,
      serialize(wrapped) {
        const { value: error } = wrapped as { value: unknown };
        if (!(error instanceof SolverError)) return thrown.serialize(wrapped);
        const { name, message, explanation } = error;
        return [{ isError: true, value: { name, message, explanation } }, []];
      },
    });
  }
  expose(api, endpoint);
}
