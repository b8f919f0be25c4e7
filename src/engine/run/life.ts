/** `stopping`: work under way ends at its next checkpoint. `closed`: the engines have forgotten the run. */
export type RunState = 'new' | 'running' | 'paused' | 'stopping' | 'stopped' | 'done' | 'closed';
/** The work ends with `finish` if it did all that the settings ask for, and else with `halt`. */
export type RunEvent = 'start' | 'pause' | 'resume' | 'stop' | 'halt' | 'finish' | 'close';

/** Where each event takes a run. One that a state doesn't list leaves the run as it is. */
export const LIFE: Record<RunState, Partial<Record<RunEvent, RunState>>> = {
  new: { start: 'running', close: 'closed' },
  running: { pause: 'paused', stop: 'stopping', finish: 'done', close: 'closed' },
  // A pause or a stop may come too late, when the last job is already out.
  paused: { resume: 'running', stop: 'stopping', finish: 'done', close: 'closed' },
  stopping: { halt: 'stopped', finish: 'done', close: 'closed' },
  stopped: { start: 'running', close: 'closed' },
  done: { start: 'running', close: 'closed' },
  closed: {},
};
