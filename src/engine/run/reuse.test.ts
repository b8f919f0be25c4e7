import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { referenceCase, relativeError, solve, study } from '../../../test/support/engine';
import { treeOptimum } from '../../../test/support/extensive-form';
import { richCase, smallCase } from '../../../test/support/random-case';
import { sampledCase } from '../../../test/support/sampled-case';
import { BUNDLED_CASES } from '../case/bundled';
import { mapSeries } from '../case/series';
import { parseCase } from '../case/validate';
import { inherit } from './reuse';
import { METHODS } from '../model/method';

const times = (series, factor) => mapSeries(series, (value) => value * factor);
const everyOther = (list = []) => list.filter((_, index) => index % 2 === 0);

/** Each makes the future cheaper for some factor, which is when an old cut could be wrong. */
const EDITS = {
  cost: (c, factor) => everyOther(c.thermals).forEach((plant) => (plant.cost = times(plant.cost, factor))),
  deficitCost: (c, factor) =>
    c.buses.forEach(({ deficit }) => deficit?.forEach((tier) => (tier.cost *= factor))),
  storage: (c) => c.hydros?.forEach((hydro) => (hydro.initialStorage = hydro.maxStorage)),
  lags: (c, factor) => Object.values(c.inflows?.initial ?? {}).forEach((lags) => (lags[0] *= factor)),
  demand: (c, factor) => c.buses.forEach((bus) => (bus.demand = times(bus.demand, factor))),
  capacity: (c) => c.thermals.forEach((plant) => (plant.max = times(plant.max, 2))),
  firstStage: (c) => everyOther(c.thermals).forEach((plant) => (plant.firstStage = !plant.firstStage)),
  discount: (c) => (c.horizon.discountRate += 0.3),
  risk: (c) => delete c.risk,
};

function edited(original, name, factor) {
  const theCase = structuredClone(original);
  EDITS[name](theCase, factor);
  return theCase;
}

test('after any edit, reused work ends at the optimum of a cold solve and never bounds above it @release', async () => {
  let reuses = 0;
  const edit = fc.constantFrom('cost', 'cost', ...Object.keys(EDITS));
  const factor = fc.constantFrom(0, 0.5, 0.9, 1.5);
  const property = fc.asyncProperty(
    smallCase,
    edit,
    factor,
    fc.constantFrom(...METHODS),
    async (before, name, by, method) => {
      const after = edited(before, name, by);
      const { policies } = await solve(before, { method, paths: 0 });
      const warm = await solve(after, { method, paths: 0 }, { reuse: policies });
      const optimum = treeOptimum(after, method !== 'hd');
      // Bounds only rise, so none before the last was too high either.
      expect(Math.abs(warm.lowerBound - optimum)).toBeLessThanOrEqual(1e-6 * Math.max(1, optimum));
      reuses += Number(warm.reused);
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 120 });
  expect(reuses).toBeGreaterThan(40);
});

const each = (list, field, edit) =>
  (list ?? []).forEach((item) => item[field] !== undefined && (item[field] = edit(item[field])));
const openingsIn = ({ inflows }) => inflows.seasons.flatMap((season) => season.openings ?? season);
const scaleAll = (table, factor) =>
  Object.fromEntries(Object.entries(table).map(([id, value]) => [id, value * factor]));

/** Edits of blocks, wind, notice and soft limits, and whether they may keep any cuts of a decision-hazard method. */
const ADDED_EDITS = {
  // Unless the other prices count as unchanged, this one scales the cuts up too far.
  'fuel and deficit': [
    true,
    (c) =>
      each([...c.thermals, ...c.buses.flatMap(({ deficit }) => deficit)], 'cost', (cost) => times(cost, 3)),
  ],
  'line cost': [true, (c) => each(c.lines, 'cost', (cost) => cost / 2)],
  spillCost: [true, (c) => each(c.hydros, 'spillCost', (cost) => cost / 2)],
  shortfallCost: [
    true,
    (c) => c.hydros?.forEach((hydro) => (hydro.shortfallCost = (hydro.shortfallCost ?? 100) / 2)),
  ],
  'target cost': [
    true,
    (c) => each(c.hydros, 'finalTarget', (target) => ({ ...target, cost: target.cost / 2 })),
  ],
  'target storage': [
    false,
    (c) => each(c.hydros, 'finalTarget', (target) => ({ ...target, storage: target.storage / 2 })),
  ],
  minOutflow: [false, (c) => each(c.hydros, 'minOutflow', (flow) => times(flow, 0.5))],
  maxStorage: [false, (c) => each(c.hydros, 'maxStorage', () => ({ byStage: [200, 300] }))],
  minStorage: [false, (c) => each(c.hydros, 'minStorage', () => ({ byStage: [1, 0] }))],
  maxTurbine: [false, (c) => each(c.hydros, 'maxTurbine', (flow) => times(flow, 2))],
  capacity: [false, (c) => each(c.lines, 'capacity', () => ({ byStage: [100, 200] }))],
  leadStages: [false, (c) => each(c.thermals, 'leadStages', (lead) => Math.max(1, lead - 1))],
  available: [false, (c) => each(c.renewables, 'available', (power) => times(power, 2))],
  renewableFactor: [false, (c) => each(openingsIn(c), 'renewableFactor', (table) => scaleAll(table, 2))],
  demandFactor: [false, (c) => each(openingsIn(c), 'demandFactor', (table) => scaleAll(table, 0.5))],
  blockFactors: [
    false,
    (c) => each([...c.buses, ...c.renewables], 'blockFactors', (all) => all.map(() => 1)),
  ],
  share: [false, (c) => c.horizon.blocks.forEach((block, at) => (block.share = [0.05, 0.05, 0.9][at]))],
};

describe('an edit of what the model adds', () => {
  const before = referenceCase('everything-cvar');
  const trained = solve(before, { method: 'dh-aggregated', paths: 0 });

  test.each(Object.entries(ADDED_EDITS))('%s keeps only cuts that are bounds', async (_, [keeps, edit]) => {
    const after = structuredClone(before);
    edit(after);
    expect(parseCase(after)).not.toEqual(before);
    const { policies } = await trained;
    expect(inherit(policies.consistent, after, 'dh-aggregated')?.iterations).toBe(keeps ? 0 : undefined);
    if (!keeps) return;
    const warm = await solve(after, { method: 'dh-aggregated', paths: 0 }, { reuse: policies });
    expect(warm.reused).toBe(true);
    expect(relativeError(warm.lowerBound, treeOptimum(after, true))).toBeLessThan(1e-6);
  });

  test('on random cases, a change of prices ends at the optimum', async () => {
    const prices = Object.values(ADDED_EDITS).flatMap(([keeps, edit]) => (keeps ? [edit] : []));
    const property = fc.asyncProperty(
      richCase,
      fc.constantFrom(...prices),
      fc.constantFrom(...METHODS),
      async (original, edit, method) => {
        const after = JSON.parse(JSON.stringify(original));
        edit(after);
        const { policies } = await solve(original, { method, paths: 0 });
        const { lowerBound } = await solve(after, { method, paths: 0 }, { reuse: policies });
        const optimum = treeOptimum(after, method !== 'hd');
        expect(Math.abs(lowerBound - optimum)).toBeLessThanOrEqual(1e-6 * Math.max(1, optimum));
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 40 });
  });
});

test.each([
  ['cost', 1.3, true],
  ['cost', 0.8, true],
  ['storage', 1, true],
  ['demand', 0.9, false],
])('after %s × %d, cuts are reused: %s', async (name, factor, reused) => {
  const settings = { iterations: 40, paths: 100 };
  const before = await study(sampledCase(), settings);
  const after = edited(sampledCase(), name, factor);
  const warm = await study(after, settings, { reuse: before.policies });
  const cold = await study(after, settings);
  expect(warm).toMatchObject({ quality: 'final', reused });
  const firstBound = ({ trainings }) => trainings.planning.bounds[0].lowerBound;
  expect(firstBound(warm) > firstBound(cold)).toBe(reused);
});

test('a policy goes on from its own iteration on the same case, whatever it is called', async () => {
  const first = await solve(sampledCase(), { iterations: 20, paths: 50 });
  const renamed = { ...sampledCase(), name: 'Renamed' };
  const same = await solve(renamed, { iterations: 20, paths: 50 }, { reuse: first.policies });
  expect(same.cost).toEqual(first.cost);
  const longer = await solve(renamed, { iterations: 25, paths: 0 }, { reuse: first.policies });
  expect(longer.bounds.map(({ iteration }) => iteration)).toEqual([21, 22, 23, 24, 25]);
});

test('a policy for another system is ignored', async () => {
  const { policies } = await solve(sampledCase(), { iterations: 3, paths: 0 });
  const result = await solve(BUNDLED_CASES.example, {}, { reuse: policies });
  expect(result.reused).toBe(false);
  expect(result.lowerBound).toBeCloseTo(34_400 / 27, 6);
});

test('a field that no rule knows spoils the cuts, wherever it is', async () => {
  const { example } = BUNDLED_CASES;
  const { planning } = (await study(example)).policies;
  const owners = [
    (theCase) => theCase,
    ({ horizon }) => horizon,
    ({ buses }) => buses[0],
    ({ hydros }) => hydros[0],
    ({ thermals }) => thermals[0],
    ({ inflows }) => inflows.seasons[0][0],
  ];
  expect(inherit(planning, structuredClone(example), 'hd')).toBeDefined();
  for (const ownerIn of owners) {
    const edited = structuredClone(example);
    ownerIn(edited).invented = 1;
    expect(inherit(planning, edited, 'hd')).toBeUndefined();
  }
});
