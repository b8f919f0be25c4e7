/**
 * What the page's main run is doing. It adds to the engine's states `idle`, with no result, `waiting`, for edits
 * to rest before their what-if, and `failed`. It may be `stopped` or `done` with a saved result and no `Run`.
 */
export type RunStatus =
  'idle' | 'waiting' | 'running' | 'paused' | 'stopping' | 'stopped' | 'done' | 'failed';

/** A run may give way at any time: to another, to an edit, or to a result that is put in its place. */
const ALWAYS = {
  start: 'running',
  edit: 'waiting',
  clear: 'idle',
  showPartial: 'stopped',
  showComplete: 'done',
} as const;

export type RunEvent = keyof typeof ALWAYS | 'pause' | 'resume' | 'stop' | 'fail';

const LIFE: Record<RunStatus, Partial<Record<RunEvent, RunStatus>>> = {
  idle: ALWAYS,
  waiting: { ...ALWAYS, stop: 'stopped' },
  running: { ...ALWAYS, pause: 'paused', stop: 'stopping', fail: 'failed' },
  paused: { ...ALWAYS, resume: 'running', stop: 'stopping', fail: 'failed' },
  stopping: { ...ALWAYS, fail: 'failed' },
  stopped: ALWAYS,
  done: ALWAYS,
  failed: ALWAYS,
};

/** Undefined if the event means nothing in this status. */
export const statusAfter = (status: RunStatus, event: RunEvent) => LIFE[status][event];

export const isBusy = (status: RunStatus) => ['waiting', 'running', 'paused', 'stopping'].includes(status);
