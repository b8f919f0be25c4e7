import { describe, expect, it } from 'vitest';
import { BUNDLED_CASES } from '../../engine/case/bundled';
import { useCaseStore } from './case';
import { createTask } from './task';

const { example, brazil } = BUNDLED_CASES;

/** A task of three steps, each of which ends when the test says so. */
function createHeldTask() {
  const calls = [];
  const task = createTask(({ name }) =>
    [1, 2, 3].map(
      (step) => (signal) =>
        new Promise((resolve, reject) =>
          calls.push({ signal, reject, end: () => resolve(`${name}${step}`) }),
        ),
    ),
  );
  const settle = () => new Promise((resolve) => setTimeout(resolve));
  return { now: task.getState, calls, settle, end: (call) => (calls[call].end(), settle()) };
}

describe('a task', () => {
  it('streams its parts, keeps them when stopped, and goes on from there', async () => {
    const { now, calls, end } = createHeldTask();
    now().start({ case: brazil, name: 'a' });
    await end(0);
    now().stop();
    expect(calls[1].signal.aborted).toBe(true);
    await end(1);
    expect(now()).toMatchObject({ status: 'stopped', findings: { parts: ['a1'], complete: false } });

    now().start({ case: brazil, name: 'a' });
    await end(2);
    await end(3);
    expect(now()).toMatchObject({ status: 'done', findings: { parts: ['a1', 'a2', 'a3'], complete: true } });
  });

  it('never mixes in the parts or the failure of an input that it has left', async () => {
    const { now, calls, end, settle } = createHeldTask();
    for (const name of ['a', 'b', 'c']) now().start({ case: brazil, name });
    await end(2);
    await end(0);
    calls[1].reject(new Error('late'));
    await settle();
    expect(now()).toMatchObject({ status: 'running', findings: { input: { name: 'c' }, parts: ['c1'] } });
  });

  it('reports a failure, and retries the failed step alone', async () => {
    const { now, calls, end, settle } = createHeldTask();
    now().start({ case: brazil, name: 'a' });
    await end(0);
    calls[1].reject('crash');
    await settle();
    expect(now()).toMatchObject({ status: 'failed', error: 'crash' });
    now().start({ case: brazil, name: 'a' });
    await end(2);
    expect(now()).toMatchObject({ error: undefined, findings: { parts: ['a1', 'a2'] } });
  });

  it('shows a small tree’s parts all at once', async () => {
    const { now, end } = createHeldTask();
    now().start({ case: example, name: 'a' });
    await end(0);
    await end(1);
    expect(now().findings).toBeUndefined();
    await end(2);
    expect(now().findings.parts).toHaveLength(3);
  });

  it('forgets everything when another case is opened', async () => {
    const { now, calls, end } = createHeldTask();
    now().start({ case: brazil, name: 'a' });
    await end(0);
    useCaseStore.getState().open(example);
    expect(calls[1].signal.aborted).toBe(true);
    await end(1);
    expect(now()).toMatchObject({ status: 'idle', findings: undefined });
  });
});
