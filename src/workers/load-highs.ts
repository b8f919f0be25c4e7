import createHighs, { type Highs, type InitOptions } from 'highs';

/** Rejects with an error that `WorkerBridge` recognises as a failure to load. */
export async function loadHighs(options?: InitOptions): Promise<Highs> {
  try {
    return await createHighs({ printErr: () => {}, ...options });
  } catch (error) {
    throw Object.assign(new Error(`HiGHS: ${String(error)}`), { name: 'LoadError' });
  }
}
