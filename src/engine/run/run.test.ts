import { describe, expect, test } from 'vitest';
import { localPool, ONE_PATH, solve, study } from '../../../test/support/engine';
import { sampledCase } from '../../../test/support/sampled-case';
import { BUNDLED_CASES } from '../case/bundled';
import { RunCancelled } from './engine-error';
import { Run } from './run';
import { furtherSettings } from './stopping';

const theCase = sampledCase();
const SHORT = { iterations: 30, paths: 3000 };

/** All of a result that a seed decides. */
const numbers = ({ simulations, differences, trainings }) => ({
  simulations,
  differences,
  bounds: Object.values(trainings).map(({ bounds }) => bounds),
});

/** Calls `onJob` as each training job is sent, one iteration to a job. */
function steppingPool(onJob) {
  const pool = localPool(2);
  const engines = pool.engines.map((engine) => ({
    ...engine,
    work(run, name, cuts, job) {
      if (name === 'passes') onJob(job);
      return engine.work(run, name, cuts, { ...job, milliseconds: 0 });
    },
  }));
  return { ...pool, engines };
}

describe('one seed gives one result', () => {
  test.each([1, 3])(
    'on any number of workers, with or without previews (%i paths a pass) @release',
    async (lanes) => {
      const alone = await study(theCase, { ...SHORT, lanes });
      const qualities = new Set();
      const onUpdate = ({ simulations, quality }) => simulations.planning && qualities.add(quality);
      const shared = await study(theCase, { ...SHORT, lanes }, { workers: 4, previews: true, onUpdate });
      expect(qualities).toContain('preview');
      expect(shared.trainings.planning.iterations).toBe(30);
      expect(numbers(shared)).toEqual(numbers(alone));
    },
  );

  test('and another seed gives another', async () => {
    const [one, other] = await Promise.all(
      [1, 2].map((seed) => solve(theCase, { iterations: 5, paths: 50, seed })),
    );
    expect(other.cost.mean).not.toBe(one.cost.mean);
    expect(other.lowerBound).not.toBe(one.lowerBound);
  });

  test('through a Stop, which keeps what was learnt', async () => {
    const pool = steppingPool(({ done }) => done === 10 && run.stop());
    const run = new Run(theCase, { ...ONE_PATH, ...SHORT }, pool);
    const stopped = await run.start();
    expect(stopped).toMatchObject({
      quality: 'preview',
      trainings: { planning: { iterations: 11, stopReason: 'user' } },
    });
    expect(stopped.differences.gap.halfWidth).toBeGreaterThan(0);
    // The other training reaches iteration 10 after the first continuation.
    await run.start();
    expect(numbers(await run.start())).toEqual(numbers(await study(theCase, SHORT)));
  });
});

test('a disposed run sends no more jobs, and is cancelled', async () => {
  const sent = [];
  const pool = steppingPool(({ done }) => {
    sent.push(done);
    if (done === 5) run.dispose();
  });
  const run = new Run(theCase, { ...ONE_PATH, method: 'hd' }, pool, { scope: 'solve' });
  const ending = run.start();
  await expect(ending).rejects.toBeInstanceOf(RunCancelled);
  expect(sent).toEqual([0, 1, 2, 3, 4, 5]);
});

test('a run under way cannot be started again, nor can a disposed one', async () => {
  const run = new Run(theCase, { ...ONE_PATH, iterations: 2, paths: 0 }, localPool());
  const ending = run.start();
  await expect(run.start()).rejects.toThrow('already under way');
  expect((await ending).quality).toBe('final');
  run.dispose();
  await expect(run.start()).rejects.toBeInstanceOf(RunCancelled);
});

test.each([1, 4])(
  'sampled training with %i paths a pass closes in on the exact cost from below',
  async (lanes) => {
    const settings = { method: 'dh-aggregated', iterations: 300, lanes };
    const exact = await solve(theCase, { ...settings, paths: 'all' });
    expect(exact.fullCost.halfWidth).toBe(0);
    expect(exact.lowerBound).toBeLessThanOrEqual(exact.fullCost.mean * (1 + 1e-9));
    expect(exact.lowerBound).toBeGreaterThan(0.995 * exact.fullCost.mean);

    const sampled = await solve(theCase, { ...settings, paths: 4000 });
    expect(sampled.exact).toBe(false);
    expect(Math.abs(sampled.cost.mean - exact.cost.mean)).toBeLessThan(1.5 * sampled.cost.halfWidth);
  },
);

describe('training stops', () => {
  const stabilityRule = {
    firstIterations: 40,
    stepIterations: 10,
    paths: 200,
    boundRise: 0.01,
    significance: 0.05,
  };

  test("by the dissertation's rule, after two evaluations at least", async () => {
    const { stopReason, iterations, costs, bounds } = await solve(theCase, { stabilityRule, paths: 0 });
    expect(stopReason).toBe('stable');
    expect(costs.length).toBeGreaterThanOrEqual(2);
    expect(costs.map(({ iteration }) => iteration)).toEqual(costs.map((_, check) => 40 + 10 * check));
    expect(iterations).toBe(costs.at(-1).iteration);
    expect(bounds.at(-1).lowerBound / bounds.at(-11).lowerBound).toBeLessThanOrEqual(1.01);
  });

  test('at a gap target, but never on one under risk aversion', async () => {
    const settings = { gapTarget: 0.1, iterations: 60, paths: 0 };
    const { stopReason, lowerBound, costs } = await solve(theCase, settings);
    expect(stopReason).toBe('gap');
    expect(lowerBound).toBeGreaterThan(0.9 * costs.at(-1).mean);
    const averse = await solve({ ...theCase, risk: { lambda: 0.5, alpha: 0.2 } }, settings);
    expect(averse).toMatchObject({ stopReason: 'iterations', iterations: 60 });
  });

  describe.each([
    ['stable', { stabilityRule }],
    ['gap', { gapTarget: 0.1 }],
  ])('for good at a rule that was met before a Stop (%s)', (reason, rule) => {
    const settings = { ...ONE_PATH, method: 'hd', paths: 3000, ...rule };

    async function stopInFinalSimulation() {
      const pool = localPool();
      const [engine] = pool.engines;
      let stops = 1;
      const work = (id, name, cuts, job) => {
        if (job.withSeries && stops-- > 0) run.stop();
        return engine.work(id, name, cuts, job);
      };
      const run = new Run(theCase, settings, { engines: [{ ...engine, work }] }, { scope: 'solve' });
      const stopped = await run.start();
      expect(stopped).toMatchObject({ quality: 'preview', trainings: { planning: { stopReason: reason } } });
      return { run, stopped, iterations: stopped.trainings.planning.iterations };
    }

    test('so Continue gives the answer of an unbroken run, and further settings that of a longer one', async () => {
      const { run, iterations } = await stopInFinalSimulation();
      const finished = await run.start();
      expect(numbers(finished)).toEqual(numbers(await solve(theCase, settings)));
      const further = furtherSettings(settings, finished);
      expect(further.iterations).toBe(2 * iterations);
      expect(numbers(await run.start(further))).toEqual(numbers(await solve(theCase, further)));
    });

    test('even if it is continued from its saved cuts', async () => {
      const { run, stopped, iterations } = await stopInFinalSimulation();
      const resumed = await solve(theCase, settings, {
        reuse: run.policies(),
        resumes: { settings, result: stopped },
      });
      expect(resumed).toMatchObject({ quality: 'final', stopReason: reason, iterations });
      expect(resumed.cost.mean / (await run.start()).simulations.planning.cost.mean).toBeCloseTo(1, 9);
    });
  });

  test('at a time limit, and still simulates', async () => {
    const result = await solve(theCase, { timeLimit: 1e-9, iterations: 100_000, paths: 20 });
    expect(result).toMatchObject({ stopReason: 'time', quality: 'final' });
    expect(result.pathCosts).toHaveLength(20);
  });

  test('not on the flat start of the Brazilian bound', async () => {
    const early = { ...stabilityRule, firstIterations: 1, stepIterations: 4, paths: 400 };
    const settings = { stabilityRule: early, iterations: 5, paths: 0 };
    const { stopReason, costs, bounds } = await solve(BUNDLED_CASES.brazil, settings);
    // The plants' minimum outputs, for 730 hours in each of 84 discounted months.
    const hourly = BUNDLED_CASES.brazil.thermals.reduce((sum, { cost, min = 0 }) => sum + cost * min, 0);
    const mustRun = (730 * hourly * (1 - 1.005 ** -84)) / (1 - 1 / 1.005);
    expect(costs.map(({ iteration }) => iteration)).toEqual([1, 5]);
    for (const { lowerBound } of bounds) expect(lowerBound / mustRun).toBeCloseTo(1, 3);
    // The bound is as settled as the rule asks, but the cost is still falling.
    expect(stopReason).toBe('iterations');
  });
});

test.each([
  [{ paths: 'all' }, /^paths: this case's tree has too many paths/],
  [{ paths: 200_000 }, /^paths: a case of this size takes at most 83,333 paths/],
  [{ paths: 1 }, /^paths: an interval needs at least 2/],
  [{ method: 'hd' }, /^method: a study needs a dh method/],
])('%o is refused before any work', async (settings, message) => {
  await expect(study(BUNDLED_CASES.brazil, settings)).rejects.toThrow(message);
});
