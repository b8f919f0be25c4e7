import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  highs,
  localPool,
  referenceCase,
  referenceOptima,
  relativeError,
  solve,
  study,
} from '../../../test/support/engine';
import { treeOptimum } from '../../../test/support/extensive-form';
import { smallCase } from '../../../test/support/random-case';
import { sampledCase } from '../../../test/support/sampled-case';
import { BUNDLED_CASES } from '../case/bundled';
import { METHODS } from '../model/method';
import { planTrainings } from '../results/plan';
import { PRESETS } from '../results/settings';
import { settlingOf } from '../results/settling';
import { Solvers } from '../lp/solvers';
import { PolicyModel } from '../model/policy-model';
import { System } from '../model/system';
import { Chain } from '../sddp/chain';
import { runPass } from '../sddp/pass';
import { alongPaths, trialOpenings } from '../sddp/trial-sources';
import { Run } from './run';
import { Session } from './session';
import { furtherSettings } from './stopping';
import { Trainer } from './trainer';

const isReached = (bound, optimum) => bound >= optimum - 1e-6 * Math.max(1, optimum);

/** A run would enumerate a tree this small, so these two drive the sampled passes themselves. */
async function boundInRounds(theCase, method, optimum) {
  const session = new Session(theCase, { ...PRESETS.thorough, method }, localPool());
  session.send('start');
  const trainer = new Trainer(planTrainings(method, 'solve')[0], session, 1);
  const course = { schedule: { limit: 2048 }, interruption() {}, onProgress() {} };
  for (let end = 1; end === 1 || (end <= 2048 && !isReached(trainer.record.lowerBound, optimum)); end *= 2)
    await trainer.trainTo(end, course);
  session.send('close');
  return trainer.record.lowerBound;
}

function boundAtWidth(theCase, method, optimum, width) {
  const system = new System(theCase);
  const chain = new Chain(new PolicyModel(system, method, new Solvers(highs, 'auto')));
  let bound = -Infinity;
  for (let first = 0; first < 4000 && !isReached(bound, optimum); first += width) {
    const paths = Array.from({ length: width }, (_, path) =>
      trialOpenings(system.inflows, { seed: 1, dryTilt: 0.5 }, first + path),
    );
    bound = runPass(chain, alongPaths(chain, paths)).lowerBound;
  }
  chain.reset();
  return bound;
}

const boundBy = (width, ...args) =>
  width === 'rounds' ? boundInRounds(...args) : boundAtWidth(...args, width);

describe.each(Object.keys(referenceOptima))('sampled passes on %s', (name) => {
  const optimumOf = (method) => referenceOptima[name][method === 'hd' ? 'hazardDecision' : 'decisionHazard'];
  const expectOptimum = async (width, method) =>
    expect(
      relativeError(await boundBy(width, referenceCase(name), method, optimumOf(method)), optimumOf(method)),
    ).toBeLessThan(1e-6);

  test.each(METHODS)(
    `reach its optimum in rounds with %s${name === 'cascade' ? '' : ' @release'}`,
    (method) => expectOptimum('rounds', method),
  );
  test.each([1, 3, 16])('reach it %i at a time with every method @release', async (width) => {
    for (const method of METHODS) await expectOptimum(width, method);
  });
});

test('passes of any width reach the optimum of the whole tree on random cases, with and without risk aversion', async () => {
  const seen = new Set();
  const widths = fc.constantFrom('rounds', 'rounds', 1, 2, 16);
  const property = fc.asyncProperty(
    smallCase,
    fc.constantFrom(...METHODS),
    widths,
    async (theCase, method, width) => {
      const optimum = treeOptimum(theCase, method !== 'hd');
      expect(Math.abs((await boundBy(width, theCase, method, optimum)) - optimum)).toBeLessThanOrEqual(
        1e-6 * Math.max(1, optimum),
      );
      seen.add(`${width} ${theCase.risk !== undefined}`);
    },
  );
  await fc.assert(property, { seed: 5, numRuns: Number(process.env.HEADWATER_RANDOM_CASES ?? 80) });
  expect(seen.size).toBe(8);
});

const THOROUGH = { ...PRESETS.thorough, iterations: 400, paths: 600, gapTarget: undefined };
const { brazil } = BUNDLED_CASES;
const hydros = brazil.hydros.map((hydro) => ({ ...hydro, initialStorage: hydro.initialStorage / 3 }));
/** Bounds that stay apart for some hundreds of cuts. */
const dryMonths = {
  ...brazil,
  hydros,
  horizon: { ...brazil.horizon, stages: 9, reportStages: 7, firstSeason: 4 },
};

const figures = ({ trainings, simulations, rounds }) => ({
  bounds: Object.values(trainings).map(({ bounds, distance }) => ({ bounds, distance })),
  costs: Object.values(simulations).map(({ cost, fans }) => ({ cost, storage: fans.storage })),
  rounds: rounds.map(({ seconds, ...round }) => round),
});

describe('a run in rounds', () => {
  const whole = study(dryMonths, THOROUGH);

  test('gives the same result on any number of workers, with or without previews @release', async () => {
    const shared = await study(dryMonths, THOROUGH, { workers: 3, previews: true });
    expect(figures(shared)).toEqual(figures(await whole));
    expect(shared.quality).toBe('final');
    expect(shared.rounds[0]).toMatchObject({ iterations: 100, paths: 300, changes: undefined });
    expect(shared.rounds.at(-1).paths).toBe(600);
  });

  /** Engines that claim to be slow, so that passes go stage by stage, or quick, so that none does. */
  function poolThatTakes(seconds, size, onJob = () => {}) {
    const engines = localPool(size).engines.map((engine) => ({
      ...engine,
      async work(run, name, cuts, job) {
        onJob(name, job);
        return { ...(await engine.work(run, name, cuts, job)), seconds };
      },
    }));
    return { engines };
  }

  test.each([
    ['in one worker @release', 0, 2, false],
    ['in steps by one worker @release', 100, 2, true],
    ['stage by stage among three', 100, 6, true],
  ])('gives the same result with every pass made %s', async (_, seconds, size, isDivided) => {
    const jobs = new Set();
    const run = new Run(
      dryMonths,
      THOROUGH,
      poolThatTakes(seconds, size, (name) => jobs.add(name)),
    );
    expect(figures(await run.start())).toEqual(figures(await whole));
    expect(jobs.has('backward')).toBe(isDivided);
    run.dispose();
  });

  test('keeps its last round when it is stopped within a pass, and goes on to the same end, from saved cuts too @release', async () => {
    let stages = 0;
    const onJob = (name, job) =>
      name === 'backward' &&
      job.problem === 4 &&
      job.visited[4].length > 40 * 8 &&
      ++stages === 2 &&
      run.stop();
    const run = new Run(dryMonths, THOROUGH, poolThatTakes(100, 4, onJob));
    const result = await run.start();
    expect(result).toMatchObject({ quality: 'round', trainings: { planning: { stopReason: 'user' } } });
    expect(result.differences).toEqual((await whole).rounds[0].differences);

    const saved = structuredClone({ reuse: run.policies(), resumes: { settings: THOROUGH, result } });
    const reloaded = await study(dryMonths, THOROUGH, saved);
    expect(figures(reloaded)).toEqual(figures(await whole));
    expect(reloaded.reused).toBe(false);
    expect(figures(await run.start())).toEqual(figures(await whole));
    run.dispose();
  });

  test('is the beginning of one twice as long @release', async () => {
    const settings = { ...THOROUGH, iterations: 200 };
    const run = new Run(dryMonths, settings, localPool());
    const result = await run.start();
    const saved = structuredClone({ reuse: run.policies(), resumes: { settings, result } });
    const further = furtherSettings(settings, result);
    const { trainings, simulations } = await whole;
    for (const longer of [await run.start(further), await study(dryMonths, further, saved)]) {
      expect(longer).toMatchObject({ reused: false, quality: 'final', simulations });
      expect(longer.trainings.consistent.bounds).toEqual(trainings.consistent.bounds);
    }
    expect((await run.start({ ...further, iterations: 420 })).reused).toBe(true);
    run.dispose();
  });

  test('goes on from saved cuts, and never below their bound', async () => {
    const { policies, trainings } = await whole;
    const further = await study(dryMonths, { ...THOROUGH, iterations: 500 }, { reuse: policies });
    expect(further.trainings.planning.lowerBound).toBeGreaterThanOrEqual(trainings.planning.lowerBound);
    expect(further.quality).toBe('final');
  });

  test('ends at its time limit with a result', async () => {
    const result = await study(dryMonths, { ...THOROUGH, timeLimit: 1e-6 });
    expect(result.trainings.planning).toMatchObject({ stopReason: 'time', iterations: 1 });
    expect(result.differences).toBeDefined();
    expect(settlingOf(result)).toBe('unsettled');
  });
});

test('a run ends early once its bounds are close, and is then settled', async () => {
  const result = await solve(sampledCase(), { ...PRESETS.thorough, method: 'hd', paths: 1000 });
  expect(result).toMatchObject({ stopReason: 'close', iterations: 128 });
  expect(result.pathCosts).toHaveLength(1000);
  expect(settlingOf(result)).toBe('settled');
});

test('cuts in single precision, searched roughly, stay under the exact cost and close to it @release', async () => {
  // Three openings a month make a tree that can be simulated whole.
  const seasons = brazil.inflows.seasons.map((season) => ({
    ...season,
    openings: season.openings.slice(0, 3),
  }));
  const theCase = { ...dryMonths, inflows: { ...brazil.inflows, seasons } };
  // Its commitments make the cuts wide enough to be kept in single precision.
  const method = 'dh-aggregated';
  const settings = { ...PRESETS.thorough, method, iterations: 7000, paths: 0 };
  const { lowerBound, policies } = await solve(theCase, settings);
  expect(policies.consistent.cuts[7]).toBeInstanceOf(Float32Array);
  const exact = await solve(theCase, { method, iterations: 1, paths: 'all' }, { reuse: policies });
  expect(lowerBound).toBeLessThanOrEqual(exact.fullCost.mean);
  expect(lowerBound).toBeGreaterThan(0.999 * exact.fullCost.mean);
});

describe.each(['hd', 'dh-aggregated'])("against an enumerated tree's exact cost, under %s,", (method) => {
  // So few iterations leave the bounds well apart, and the same seed gives the same cuts each time.
  const settings = { method, iterations: 3, dryTilt: 0 };

  test('the residuals give the distance between the bounds, more closely than the same paths’ costs', async () => {
    const exact = await solve(sampledCase(), { ...settings, paths: 'all' });
    const truth = exact.fullCost.mean - exact.lowerBound;
    const { distance, fullCost } = await solve(sampledCase(), { ...settings, paths: 2000 });
    expect(truth).toBeGreaterThan(5 * distance.halfWidth);
    expect(Math.abs(distance.mean - truth)).toBeLessThan(distance.halfWidth);
    // The residuals take a quarter of the paths.
    expect(distance.halfWidth).toBeLessThan(2 * fullCost.halfWidth);
  });

  test('paths that favour droughts give the same means', async () => {
    const inBatches = { ...settings, batches: true, iterations: 16 };
    const exact = await solve(sampledCase(), { ...inBatches, paths: 'all' });
    const sampled = await solve(sampledCase(), { ...inBatches, paths: 6000 });
    expect(new Set(sampled.pathWeights).size).toBe(4);
    expect(Math.abs(sampled.cost.mean - exact.cost.mean)).toBeLessThan(sampled.cost.halfWidth);
    const [stored, truly] = [sampled, exact].map(({ fans }) => fans.storage.at(-1));
    expect(relativeError(stored.mean[3], truly.mean[3])).toBeLessThan(0.02);
    expect(relativeError(stored.p50[3], truly.p50[3])).toBeLessThan(0.1);
  });
});
