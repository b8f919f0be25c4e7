import fc from 'fast-check';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { compareCases } from '../../../test/support/compare';
import { ONE_PATH, study } from '../../../test/support/engine';
import { InputError } from '../../engine/basics/message';
import { BUNDLED_CASES } from '../../engine/case/bundled';
import { PRESETS } from '../../engine/results/settings';
import { Run } from '../../engine/run/run';
import { useCaseStore } from './case';
import {
  chooseSettings,
  goOn,
  isBusy,
  restoreRuns,
  settingsFor,
  sharpen,
  startScheduler,
  stop,
  useRunStore,
  wantScenarios,
} from './run';
import { comparisonOf, useRunTable } from './run-table';
import { addScenario, baselineOf, chooseBaseline, comparedScenarios } from './scenarios';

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
const large = { ...example, horizon: { stages: 9 } };
/** Bounds under risk aversion don't meet, so nothing ends this case's run before its last round. */
const averse = { ...large, risk: { lambda: 0.5, alpha: 0.3 } };
const onePath = { ...ONE_PATH, iterations: 12, paths: 40 };
const short = { ...PRESETS.quick, iterations: 128, paths: 40 };
const long = { ...short, iterations: 256, paths: 60 };

const runs = () => useRunStore.getState();
const cases = () => useCaseStore.getState();
const setCost = (cost) => cases().edit((draft) => void (draft.thermals[1].cost = cost));
const priced = (theCase, cost) => ({
  ...theCase,
  thermals: theCase.thermals.with(1, { ...theCase.thermals[1], cost }),
});
const atRest = () => vi.waitUntil(() => !isBusy(runs().status), { timeout: 60_000, interval: 2 });
const costsOf = ({ simulations }) => Object.values(simulations).map(({ cost }) => cost.mean);
const shownCosts = () => costsOf(runs().outcome.result);
const compared = (edited = cases().current) =>
  comparisonOf(baselineOf(cases()), edited, settingsFor(edited)).compared;
const byLibrary = async (base, edited, settings) =>
  (await compareCases(base, edited, { batches: undefined, ...settings })).changes;
const reload = () => restoreRuns(runs().settings, structuredClone(useRunTable.getState()));

function open(theCase, settings) {
  cases().open(theCase);
  restoreRuns(settings);
}

async function finish(theCase, settings) {
  open(theCase, settings);
  await atRest();
  return runs().outcome.result;
}

/** Resolves at the change that makes `holds` true, before any worker answers again. */
const when = (holds) =>
  new Promise((resolve) => {
    const unsubscribe = useRunStore.subscribe((state) => {
      if (!holds(state)) return;
      unsubscribe();
      resolve();
    });
  });

function watchStarts() {
  const spy = vi.spyOn(Run.prototype, 'start');
  onTestFinished(() => spy.mockRestore());
  return spy;
}

beforeAll(startScheduler);

describe('a small case', () => {
  test('is solved unasked, and after a burst of edits shows the last of them', async () => {
    expect((await finish(example, onePath)).simulations.planning.cost.mean).toBeCloseTo(34400 / 27, 6);
    for (const cost of [110, 120, 130]) setCost(cost);
    await atRest();
    expect(runs().outcome.case).toBe(cases().current);
    expect(shownCosts()).toEqual(costsOf(await study(cases().current, onePath)));
  });

  test('with the hazard-decision method has the planning policy alone', async () => {
    const { simulations } = await finish(example, { ...onePath, method: 'hd' });
    expect(Object.keys(simulations)).toEqual(['planning']);
  });
});

describe('a large case', () => {
  test('starts by itself, answers from its first round, and ends on the library’s figures', async () => {
    open(averse, long);
    await when(({ outcome }) => outcome?.result.quality === 'round');
    expect(runs().status).toBe('running');
    await atRest();
    expect(shownCosts()).toEqual(costsOf(await study(averse, long)));
  });

  test('keeps its last round through a stop and a reload, and then adds to it', async () => {
    open(averse, { ...long, iterations: 512 });
    await when(({ outcome }) => outcome?.result.quality === 'round');
    stop();
    await atRest();
    const costs = shownCosts();
    reload();
    expect([runs().status, shownCosts()]).toEqual(['stopped', costs]);
    goOn();
    await atRest();
    expect(runs().outcome.result.rounds.map(({ iterations }) => iterations)).toEqual([128, 256, 512]);
  });

  test.each([
    ['in rounds', short],
    ['of one path a pass', onePath],
  ])('sharpens a run %s to what twice the training gives from the start', async (_, settings) => {
    await finish(averse, settings);
    sharpen();
    await atRest();
    expect(runs().outcome.result.trainings.planning.iterations).toBe(2 * settings.iterations);
    expect(shownCosts()).toEqual(costsOf(await study(averse, runs().settings)));
  });

  test.each([
    ['its name', (draft) => void (draft.name = 'Other')],
    ['a plant’s fuel', (draft) => void (draft.thermals[0].fuel = 'peat')],
  ])('needs no run after a change of %s', async (_, rename) => {
    const result = await finish(large, onePath);
    cases().edit(rename);
    expect(runs().status).toBe('done');
    expect(runs().outcome.case).toBe(cases().current);
    expect(runs().outcome.result).toBe(result);
  });

  test('fails on settings that the engine refuses, keeps its figures, and goes on with better ones', async () => {
    const result = await finish(large, onePath);
    chooseSettings({ ...onePath, paths: 1 });
    await atRest();
    expect(runs().error).toBeInstanceOf(InputError);
    expect(runs().outcome.result).toBe(result);
    chooseSettings(onePath);
    expect(runs()).toMatchObject({ status: 'done', error: undefined });
  });

  test('is given the settings in use, except the default that earlier releases saved with small cases', () => {
    const givenAfter = (inUse) => (open(example, inUse), cases().open(large), runs().settings);
    expect(givenAfter(PRESETS.quick)).toEqual(PRESETS.quick);
    expect(givenAfter({ ...PRESETS.quick, iterations: 160, batches: undefined, seed: 7 })).toEqual({
      ...PRESETS.thorough,
      seed: 7,
    });
  });
});

describe('runs are never mixed up', () => {
  test('a longer run stands in for a shorter, under its own settings, and is back after an edit is undone', async () => {
    const result = await finish(averse, long);
    chooseSettings(short);
    expect(runs()).toMatchObject({ status: 'done', outcome: { settings: long } });
    setCost(130);
    await atRest();
    cases().undo();
    expect(runs().status).toBe('done');
    expect(runs().outcome.result).toBe(result);
  });

  test('a sharpened baseline is back after an edit is undone', async () => {
    await finish(averse, short);
    sharpen();
    await atRest();
    const { result } = runs().outcome;
    setCost(130);
    await atRest();
    const starts = watchStarts();
    cases().undo();
    await atRest();
    expect(runs().outcome.result).toBe(result);
    expect(starts).not.toHaveBeenCalled();
  });

  test('one edit’s changes are never given for another', async () => {
    await finish(large, onePath);
    setCost(90);
    await atRest();
    expect(compared().changes.planning.mean).toBeLessThan(0);
    setCost(110);
    expect(compared()).toBeUndefined();
    expect(runs().outcome.case).not.toBe(cases().current);
    await atRest();
    expect(compared().changes.planning.mean).toBeGreaterThan(0);
  });

  test('an edit after a longer run is set against a baseline of its own length', async () => {
    await finish(averse, onePath);
    sharpen();
    await atRest();
    chooseSettings(onePath);
    setCost(130);
    await atRest();
    const { before, after, changes } = compared();
    expect([before, after].map(({ result }) => result.trainings.planning.iterations)).toEqual([12, 12]);
    expect(changes).toEqual(await byLibrary(averse, cases().current, onePath));
  });

  test('a run of an earlier trainer is shown, and never compared with a new one', async () => {
    await finish(large, onePath);
    const [run] = structuredClone(useRunTable.getState().runs);
    delete run.result.trainer;
    run.result.simulations.planning.cost.mean = 1;
    restoreRuns(onePath, { runs: [run], comparisons: [] });
    expect([runs().status, shownCosts()[0]]).toEqual(['done', 1]);
    setCost(130);
    await atRest();
    expect(costsOf(compared().before.result)).toEqual(costsOf(await study(large, onePath)));
  });

  test('a stopped comparison is forgotten with its edit', async () => {
    await finish(large, onePath);
    setCost(130);
    await when(({ isComparing }) => isComparing);
    stop();
    await atRest();
    expect(runs().status).toBe('stopped');
    cases().undo();
    expect(runs().status).toBe('done');
  });

  test('a baseline that is training goes on from its rounds after a reload', async () => {
    const settings = { ...long, iterations: 512 };
    const baseline = () =>
      useRunTable.getState().runs.find((run) => run.case.thermals[1].cost === 100 && run.settings.seed === 1);
    open(averse, settings);
    setCost(130);
    await when(() => baseline()?.result.quality === 'round');
    const [first] = baseline().result.rounds;
    reload();
    await atRest();
    // A round that was trained again would have taken another time.
    expect(baseline().result.rounds[0]).toEqual(first);
    expect(compared().changes).toEqual(await byLibrary(averse, cases().current, settings));
  });
});

describe('an edit is compared with its baseline', () => {
  test.each([
    ['a price', () => setCost(130)],
    ['a capacity', () => cases().edit((draft) => void (draft.thermals[0].max = 30))],
  ])('%s has one answer: after a run, before any, and after a reload', async (_, edit) => {
    await finish(large, onePath);
    edit();
    await atRest();
    const expected = await byLibrary(large, cases().current, onePath);
    expect(expected.planning.mean).not.toBe(0);
    expect(compared().changes).toEqual(expected);
    reload();
    expect([runs().status, compared().changes]).toEqual(['done', expected]);

    open(large, onePath);
    edit();
    await atRest();
    expect(compared().changes).toEqual(expected);
  });

  test('scenarios are compared while a screen shows them, and keep their figures until better ones come', async () => {
    open(averse, short);
    const [low, high] = [110, 120].map((cost) => priced(averse, cost));
    expect([low, high].map((one) => addScenario('Dearer', one))).toEqual(['Dearer', 'Dearer (2)']);
    chooseBaseline('Dearer');
    await atRest();
    expect(compared(high)).toBeUndefined();
    onTestFinished(wantScenarios());
    await atRest();
    const { changes } = compared(high);
    expect(changes).toEqual(await byLibrary(low, high, short));

    sharpen();
    expect([runs().status, compared(high).changes]).toEqual(['running', changes]);
    await atRest();
    expect(compared(high).after.result.trainings.planning.iterations).toBe(256);
  });

  test('six scenarios are compared at a time', () => {
    open(large, onePath);
    for (const name of 'ABCDEFGH') addScenario(name, large);
    expect(comparedScenarios(cases()).map(({ name }) => name)).toEqual([...'CDEFGH']);
  });
});

test.each([
  ['in rounds', long],
  ['of one path a pass', onePath],
])('any walk of edits, stops, undos and reloads ends on a fresh run’s figures, %s', async (_, settings) => {
  const fresh = new Map();
  const freshCosts = async (theCase) => {
    const key = JSON.stringify(theCase);
    if (!fresh.has(key)) fresh.set(key, costsOf(await study(theCase, settings)));
    return fresh.get(key);
  };
  const actions = {
    stop,
    goOn,
    reload,
    edit: () => setCost(cases().current.thermals[1].cost === 100 ? 130 : 100),
    resize: () => cases().edit(({ horizon }) => void (horizon.stages = horizon.stages === 3 ? 9 : 3)),
    undo: () => cases().undo(),
    redo: () => cases().redo(),
    blink: () => new Promise((resolve) => setImmediate(resolve)),
    watch: () => isBusy(runs().status) && when(() => true),
    watchLonger: () => isBusy(runs().status) && when(({ status, progress }) => !isBusy(status) || progress),
  };
  const presses = fc.array(fc.constantFrom(...Object.keys(actions)), { minLength: 8, maxLength: 20 });
  const property = fc.asyncProperty(presses, async (names) => {
    open(averse, settings);
    for (const name of names) await actions[name]();
    goOn();
    await atRest();
    expect(runs().status).toBe('done');
    expect(runs().outcome.case).toBe(cases().current);
    expect(shownCosts()).toEqual(await freshCosts(cases().current));
  });
  await fc.assert(property, { seed: 7, numRuns: 12, endOnFailure: true });
});
