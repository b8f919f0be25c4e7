import { WorkerBridge } from '../../../../workers/bridge';
import { spawnInBrowser } from '../../../../workers/browser-spawn';
import type { classroomApi, TaskInput, TaskName, TaskOutput } from './api';

// A worker of its own, so that a lesson never waits behind a long run.
const bridge = new WorkerBridge<ReturnType<typeof classroomApi>>(
  spawnInBrowser(
    () =>
      new Worker(new URL('./classroom.worker.ts', import.meta.url), { type: 'module', name: 'classroom' }),
  ),
);

export function runTask<Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
): Promise<TaskOutput<Name>> {
  return bridge.call((api) => api.run(name, input)) as Promise<TaskOutput<Name>>;
}
