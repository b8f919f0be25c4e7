import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import {
  localPool,
  referenceCase,
  referenceOptima,
  relativeError,
  releaseUnlessSmall,
  solve,
  study,
} from '../../../test/support/engine';
import { treeOptimum } from '../../../test/support/extensive-form';
import { smallCase } from '../../../test/support/random-case';
import { sampledCase } from '../../../test/support/sampled-case';
import { BUNDLED_CASES } from '../case/bundled';
import { Run } from './run';
import { Session } from './session';
import { METHODS } from '../model/method';
import { PRESETS } from '../results/settings';
import { settlingOf } from '../results/settling';
import { TrainingRecord } from './record';
import { planTrainings } from '../results/plan';
import { BatchTraining } from './batch-training';

/** The bound after each batch. A run would enumerate a tree this small, so this drives the batches itself. */
async function boundsInBatches(theCase, method, optimum) {
  const session = new Session(theCase, { ...PRESETS.thorough, method, iterations: 100 }, localPool());
  session.send('start');
  const record = new TrainingRecord(planTrainings(method, 'solve')[0], session);
  const training = new BatchTraining(session, record);
  const bounds = [];
  for (let batch = 0; batch < 30 && !(bounds.at(-1) >= optimum - 1e-6 * Math.max(1, optimum)); batch++) {
    await training.train(Math.min(2 ** batch, 64), false, async () => true);
    bounds.push(record.lowerBound);
  }
  session.send('close');
  return bounds;
}

describe.each(Object.keys(referenceOptima))('in batches, %s', (name) => {
  test.each(METHODS)(`reaches its optimum with %s${releaseUnlessSmall(name)}`, async (method) => {
    const optimum = referenceOptima[name][method === 'hd' ? 'hazardDecision' : 'decisionHazard'];
    const bounds = await boundsInBatches(referenceCase(name), method, optimum);
    expect(relativeError(bounds.at(-1), optimum)).toBeLessThan(1e-6);
  });
});

test('batches reach the optimum of the whole tree on random cases, with and without risk aversion', async () => {
  const seen = new Set();
  const property = fc.asyncProperty(smallCase, fc.constantFrom(...METHODS), async (theCase, method) => {
    const optimum = treeOptimum(theCase, method !== 'hd');
    const bounds = await boundsInBatches(theCase, method, optimum);
    expect(Math.abs(bounds.at(-1) - optimum)).toBeLessThanOrEqual(1e-6 * Math.max(1, optimum));
    seen.add(theCase.risk !== undefined);
  });
  await fc.assert(property, { seed: 5, numRuns: Number(process.env.HEADWATER_RANDOM_CASES ?? 60) });
  expect(seen.size).toBe(2);
});

const THOROUGH = { ...PRESETS.thorough, iterations: 400, paths: 600 };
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

  test('gives the same result on any number of workers, with or without previews', async () => {
    const shared = await study(dryMonths, THOROUGH, { workers: 3, previews: true });
    expect(figures(shared)).toEqual(figures(await whole));
    expect(shared.quality).toBe('final');
    expect(shared.rounds[0]).toMatchObject({ iterations: 100, paths: 300, changes: undefined });
    expect(shared.rounds.at(-1).paths).toBe(600);
  });

  test('keeps its last round when it is stopped, and then goes on to the same end', async () => {
    const run = new Run(dryMonths, THOROUGH, localPool(2));
    const { backward } = Session.prototype;
    let jobs = 0;
    const spy = vi.spyOn(Session.prototype, 'backward').mockImplementation(function (worker, job) {
      // Pieces this long belong to a main pass after the first round.
      if (job.pieces.length > 8 && ++jobs === 5) run.stop();
      return backward.call(this, worker, job);
    });
    await whole;
    jobs = 0;
    const stopped = await run.start();
    spy.mockRestore();
    expect(stopped.quality).toBe('round');
    expect(stopped.differences).toEqual((await whole).rounds[0].differences);
    expect(figures(await run.start())).toEqual(figures(await whole));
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
    expect(settlingOf(result).state).toBe('unsettled');
  });
});

test('a run ends early once its bounds are close, and is then settled', async () => {
  const result = await solve(sampledCase(), { ...PRESETS.thorough, method: 'hd', paths: 1000 });
  expect(result).toMatchObject({ stopReason: 'close', iterations: 128 });
  expect(result.pathCosts).toHaveLength(1000);
  expect(settlingOf(result).state).toBe('settled');
});

test('cuts in single precision, searched roughly, stay under the exact cost and close to it @release', async () => {
  // Three openings a month make a tree that can be simulated whole.
  const seasons = brazil.inflows.seasons.map((season) => ({
    ...season,
    openings: season.openings.slice(0, 3),
  }));
  const theCase = { ...dryMonths, inflows: { ...brazil.inflows, seasons } };
  const settings = { ...PRESETS.thorough, method: 'hd', iterations: 7000, paths: 0 };
  const { lowerBound, policies } = await solve(theCase, settings);
  expect(policies.planning.cuts[7]).toBeInstanceOf(Float32Array);
  const exact = await solve(theCase, { iterations: 1, paths: 'all' }, { reuse: policies });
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
