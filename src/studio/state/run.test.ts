import fc from 'fast-check';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { localPool, ONE_PATH, solve, study } from '../../../test/support/engine';
import { BUNDLED_CASES } from '../../engine/case/bundled';
import { PRESETS } from '../../engine/results/settings';
import { Session } from '../../engine/run/session';
import { InputError } from '../../engine/basics/message';
import { compareCases } from '../../engine/analysis/comparison/compare-cases';
import { useCaseStore } from './case';
import { startComparing, useComparing } from './comparing';
import { findComparison, findRun } from './known-runs';
import { addScenario, baselineOf, chooseBaseline, comparedScenarios } from './scenarios';
import { isBusy, startAutoRun, useRunStore } from './run';

vi.mock('../../workers/browser', async () => {
  const pool = (await import('../../../test/support/engine')).localPool();
  // A real worker answers in a later task, which is when the user gets a word in.
  const later =
    (call) =>
    async (...args) => {
      await new Promise((resolve) => setImmediate(resolve));
      return call(...args);
    };
  const engines = pool.engines.map((engine) =>
    Object.fromEntries(Object.entries(engine).map(([name, call]) => [name, later(call)])),
  );
  return { createBrowserPool: () => ({ ...pool, engines }) };
});

const { example } = BUNDLED_CASES;
/** 3^9 paths: too many to count as a small tree. */
const longExample = { ...example, horizon: { stages: 9 } };
const settings = { ...ONE_PATH, iterations: 12, paths: 40 };

const runs = () => useRunStore.getState();
const cases = () => useCaseStore.getState();
const setCost = (cost) => cases().edit((draft) => void (draft.thermals[1].cost = cost));
const atRest = () => vi.waitUntil(() => !isBusy(runs().status), { timeout: 60_000, interval: 2 });
const costsOf = ({ simulations }) => Object.values(simulations).map(({ cost }) => cost.mean);

function open(theCase, changes = {}) {
  cases().open(theCase);
  runs().restore({ settings: { ...settings, ...changes } });
}

async function openAndRun(changes = {}) {
  open(longExample, changes);
  runs().run();
  await atRest();
}

beforeAll(startAutoRun);

describe('a small case', () => {
  test('is solved unasked, and after a burst of edits shows the last of them', async () => {
    open(example);
    await atRest();
    expect(runs().outcome.result.simulations.planning.cost.mean).toBeCloseTo(34400 / 27, 6);

    for (const cost of [110, 120, 130]) setCost(cost);
    await atRest();
    expect(runs().outcome.case).toBe(cases().current);
    expect(costsOf(runs().outcome.result)).toEqual(costsOf(await study(cases().current, settings)));
  });

  test('with the hazard-decision method has the planning policy alone', async () => {
    open(example, { method: 'hd' });
    await atRest();
    expect(Object.keys(runs().outcome.result.simulations)).toEqual(['planning']);
  });
});

describe('a large case', () => {
  test('waits for Run, edited or not', () => {
    open(longExample);
    setCost(120);
    expect(runs()).toMatchObject({ status: 'idle', outcome: undefined });
  });

  test('follows an edit with a preview, then the result that Run gives', async () => {
    await openAndRun();
    const qualities = [];
    const unsubscribe = useRunStore.subscribe(({ outcome }) => {
      if (outcome.case === cases().current) qualities.push(outcome.result.quality);
    });
    setCost(130);
    await atRest();
    unsubscribe();
    expect([qualities[0], qualities.at(-1)]).toEqual(['preview', 'final']);
    expect(costsOf(runs().outcome.result)).toEqual(costsOf(await study(cases().current, settings)));
  });

  test('keeps its result when an edit is undone at once', async () => {
    await openAndRun();
    const { outcome } = runs();
    setCost(130);
    cases().undo();
    expect(runs().status).toBe('done');
    expect(runs().outcome).toBe(outcome);
  });

  test('keeps its run, and then its result, through a change of name', async () => {
    const rename = (name) => cases().edit((draft) => void (draft.name = name));
    open(longExample);
    runs().run();
    rename('During');
    await atRest();
    const { result } = runs().outcome;
    rename('After');
    expect(runs().status).toBe('done');
    expect(runs().outcome.case).toBe(cases().current);
    expect(runs().outcome.result).toBe(result);
  });

  test('continues a stopped run to its limit, and a complete one to twice that', async () => {
    open(longExample);
    runs().run();
    runs().stop();
    await atRest();
    expect(runs().status).toBe('stopped');

    for (const iterations of [12, 24]) {
      runs().continueRun();
      await atRest();
      expect(runs().status).toBe('done');
      expect(runs().outcome.result.trainings.planning.iterations).toBe(iterations);
    }
  });

  test('takes back a saved outcome as current, and continues from its cuts', async () => {
    await openAndRun();
    const saved = structuredClone(runs().outcome);
    cases().open(structuredClone(longExample));
    expect(runs().outcome).toBeUndefined();
    runs().restore({ settings, outcome: saved });
    expect(runs().outcome.case).toBe(cases().current);

    runs().continueRun();
    await atRest();
    const { planning } = runs().outcome.result.trainings;
    expect(planning.iterations).toBe(24);
    expect(planning.lowerBound).toBeGreaterThanOrEqual(saved.result.trainings.planning.lowerBound - 1e-6);
  });

  test('stopped as it simulates, then saved and continued, keeps to the rule that it had met', async () => {
    const rule = { iterations: 200, gapTarget: 0.2, paths: 5000 };
    open(longExample, rule);
    // A sign of the final simulation that doesn't wait for the page's next update.
    const { work } = Session.prototype;
    const spy = vi.spyOn(Session.prototype, 'work').mockImplementation(function (worker, name, cuts, job) {
      if (job.paths?.count === rule.paths) runs().stop();
      return work.call(this, worker, name, cuts, job);
    });
    runs().run();
    await atRest();
    spy.mockRestore();
    expect(runs().status).toBe('stopped');
    const ends = () => Object.values(runs().outcome.result.trainings).map((one) => one.iterations);
    const before = ends();
    runs().restore({ settings: runs().settings, outcome: structuredClone(runs().snapshot()) });
    runs().continueRun();
    await atRest();
    expect(runs().status).toBe('done');
    expect(ends()).toEqual(before);
  });

  test('fails on settings that the engine refuses, and is retried with better ones', async () => {
    await openAndRun({ paths: 1 });
    expect(runs().error).toBeInstanceOf(InputError);
    runs().setSettings(settings);
    runs().retry();
    await atRest();
    expect(runs()).toMatchObject({ status: 'done', error: undefined });
  });
});

describe('a run in rounds', () => {
  const inRounds = { batches: true, iterations: 512, paths: 60 };
  /** Bounds under risk aversion have no distance, so nothing ends this case's run before its last round. */
  const averse = { ...longExample, risk: { lambda: 0.5, alpha: 0.3 } };
  const cutsOfRounds = () => runs().outcome.result.rounds.map(({ iterations }) => iterations);

  async function atFirstRound(action) {
    open(averse, inRounds);
    const unsubscribe = useRunStore.subscribe(({ outcome }) => {
      if (outcome?.result.quality !== 'round') return;
      unsubscribe();
      action();
    });
    runs().run();
    await atRest();
  }

  test('is what a large case gets in the place of Quick, and of no other effort', () => {
    const givenTo = (theCase, inUse) => {
      open(example, inUse);
      runs().setSettings(inUse);
      cases().open(theCase);
      return runs().settings;
    };
    expect(givenTo(longExample, { ...PRESETS.quick, seed: 7 })).toEqual({ ...PRESETS.thorough, seed: 7 });
    expect(givenTo(longExample, ONE_PATH)).toEqual(PRESETS.thorough);
    expect(givenTo(longExample, PRESETS.standard)).toEqual(PRESETS.standard);
    expect(givenTo(example, PRESETS.quick)).toEqual(PRESETS.quick);
  });

  test('keeps its last round through a stop, a reload and another stop, and then adds to it', async () => {
    await atFirstRound(() => runs().stop());
    const costs = costsOf(runs().outcome.result);
    const reload = () =>
      runs().restore({ settings: runs().settings, outcome: structuredClone(runs().snapshot()) });
    reload();
    runs().continueRun();
    runs().stop();
    await atRest();
    expect(runs()).toMatchObject({ status: 'stopped', outcome: { result: { quality: 'round' } } });
    expect([cutsOfRounds(), costsOf(runs().outcome.result)]).toEqual([[128], costs]);

    reload();
    runs().continueRun();
    await atRest();
    expect(runs().status).toBe('done');
    expect(cutsOfRounds()).toEqual([128, 256, 512]);
  });
});

describe('the run that Run replaces', () => {
  async function runAgain(changes, interrupt = () => {}) {
    runs().setSettings({ ...settings, ...changes });
    runs().run();
    interrupt();
    await atRest();
  }

  test.each([
    ['is stopped', {}, () => runs().stop()],
    ['fails', { paths: 1 }],
    ['is shorter', { iterations: 3 }],
  ])('can be brought back, after a second Run and a reload, if the new one %s', async (_, ...how) => {
    await openAndRun();
    const { outcome } = runs();
    await runAgain(...how);
    await runAgain(...how);
    runs().restore({ settings: runs().settings, outcome: structuredClone(runs().snapshot()) });
    runs().bringBackEarlier();
    expect(runs()).toMatchObject({ status: 'done', earlier: undefined });
    expect(runs().outcome).toEqual(outcome);
    expect(runs().outcome.case).toBe(cases().current);
  });

  test('is let go once the new one is whole and as long', async () => {
    await openAndRun();
    await runAgain({ seed: 2 }, () => expect(runs().earlier.settings.seed).toBe(1));
    expect(runs().earlier).toBeUndefined();
  });
});

const optima = new Map();
/** The exact cost of a well-trained policy, which no valid bound exceeds. */
async function planningCeiling(theCase) {
  const key = JSON.stringify(theCase);
  if (!optima.has(key))
    optima.set(key, (await solve(theCase, { iterations: 60, paths: 'all' })).fullCost.mean);
  return optima.get(key);
}

test('whatever is pressed, each result belongs to the case that it names', async () => {
  const actions = {
    ...Object.fromEntries(
      ['run', 'pause', 'resume', 'stop', 'continueRun'].map((name) => [name, () => runs()[name]()]),
    ),
    edit: () => setCost(cases().current.thermals[1].cost + 7),
    resize: () => cases().edit(({ horizon }) => void (horizon.stages = horizon.stages === 3 ? 9 : 3)),
    undo: () => cases().undo(),
    wait: () => new Promise((resolve) => setTimeout(resolve, 3)),
  };
  const presses = fc.array(fc.constantFrom(...Object.keys(actions)), { minLength: 6, maxLength: 16 });
  const property = fc.asyncProperty(presses, async (names) => {
    await openAndRun({ iterations: 4 });
    for (const name of names) await actions[name]();
    runs().resume();
    await atRest();

    const { status, outcome } = runs();
    expect(['done', 'stopped']).toContain(status);
    if (status === 'done') expect(outcome.case).toBe(cases().current);
    expect(outcome.result.simulations.planning.fans.hydro[0].mean).toHaveLength(outcome.case.horizon.stages);
    if (status !== 'done') return;
    // Settings alone don't reproduce a run from earlier work, but its cuts on the case that it names must.
    const { result, policies } = outcome;
    const start = result.reused ? { reuse: policies, resumes: outcome } : {};
    const again = await study(outcome.case, outcome.settings, start);
    costsOf(again).forEach((cost, index) => expect(costsOf(result)[index]).toBeCloseTo(cost, 5));
    // A cut kept from dearer prices would lift the bound over the optimum.
    const ceiling = await planningCeiling(outcome.case);
    expect(result.trainings.planning.lowerBound).toBeLessThanOrEqual(ceiling * (1 + 1e-9));
  });
  await fc.assert(property, { seed: 7, numRuns: 25 });
});

describe('an edit is compared with its baseline', () => {
  beforeAll(startComparing);
  const compared = (edited = cases().current) =>
    vi.waitUntil(() => findComparison(baselineOf(cases()), edited, settings), {
      timeout: 60_000,
      interval: 2,
    });
  const byLibrary = async (base, edited) => (await compareCases(base, edited, settings, localPool())).changes;
  const reload = () => runs().restore({ settings, outcome: structuredClone(runs().snapshot()) });

  test.each([
    ['a price', () => setCost(130)],
    ['a capacity', () => cases().edit((draft) => void (draft.thermals[0].max = 30))],
  ])('%s has one answer: by slider, before any run, and after a reload', async (_, edit) => {
    await openAndRun();
    edit();
    const expected = await byLibrary(longExample, cases().current);
    expect(expected.planning.mean).not.toBe(0);
    expect((await compared()).changes).toEqual(expected);
    reload();
    expect(findComparison(longExample, cases().current, settings).changes).toEqual(expected);
    expect(findRun(longExample, settings)).toBeDefined();

    open(longExample);
    edit();
    runs().run();
    expect((await compared()).changes).toEqual(expected);
  });

  test('the baseline’s run outlasts an edit that overtakes it, and comes back with an undo', async () => {
    open(longExample);
    runs().run();
    const { run } = runs().job;
    setCost(130);
    expect(runs().background.run).toBe(run);
    cases().undo();
    expect(runs().job.run).toBe(run);
    cases().redo();
    const { before } = await compared();
    cases().undo();
    expect(runs().status).toBe('done');
    expect(runs().outcome.result).toBe(before.result);
  });

  test('a run that settings alone would not give again comes back with an undo too', async () => {
    await openAndRun();
    reload();
    runs().continueRun();
    await atRest();
    const { result } = runs().outcome;
    expect(result.reused).toBe(true);
    setCost(130);
    await atRest();
    cases().undo();
    expect(runs().outcome.result).toBe(result);
  });

  test('large scenarios wait to be asked for, six at a time, and one of them can be the baseline', async () => {
    open(longExample);
    const priced = (cost) => ({
      ...longExample,
      thermals: example.thermals.with(1, { ...example.thermals[1], cost }),
    });
    const names = [110, 120].map((cost) => addScenario('Dearer', priced(cost)));
    expect(names).toEqual(['Dearer', 'Dearer (2)']);
    chooseBaseline('Dearer');
    await vi.waitUntil(() => !useComparing.getState().working);
    expect(findRun(priced(110), settings)).toBeUndefined();
    useComparing.getState().compareScenarios();
    expect((await compared(priced(120))).changes).toEqual(await byLibrary(priced(110), priced(120)));
    reload();
    expect(findComparison(priced(110), priced(120), settings)).toBeDefined();

    for (const name of 'ABCDEF') addScenario(name, longExample);
    expect(comparedScenarios(cases()).map(({ name }) => name)).toEqual([...'ABCDEF']);
    expect(cases().scenarios).toHaveLength(8);
  });
});
