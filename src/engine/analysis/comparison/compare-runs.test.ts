import { describe, expect, it } from 'vitest';
import { localPool, ONE_PATH, study } from '../../../../test/support/engine';
import { treeOptimum } from '../../../../test/support/extensive-form';
import { BUNDLED_CASES } from '../../case/bundled';
import { scaleCase } from '../../../editing/scaling';
import { isSmallTree } from '../../case/tree-size';
import { compareCases, finishedRun } from '../../../../test/support/compare';
import { compareRuns, checkComparable } from './compare-runs';
import { explainEdit } from './explain';
import { firstEstimate } from './first-estimate';
import { hasSlopes } from './structure';

const { example } = BUNDLED_CASES;
const SETTINGS = { ...ONE_PATH, iterations: 40, paths: 500 };
const compare = (base, edited, options = {}, settings = {}, workers = 1) =>
  compareCases(base, edited, { ...SETTINGS, ...settings }, { workers, ...options });

/** With 11³ paths it is too large for a small tree, and can still be simulated whole. */
const large = {
  format: 1,
  name: 'Large',
  horizon: { stages: 3, hoursPerStage: 2, discountRate: 0.1, volumePerFlow: 1.5 },
  buses: [
    {
      id: 'B',
      demand: 100,
      deficit: [
        { cost: 150, depth: 0.05 },
        { cost: 400, depth: 0.95 },
      ],
    },
  ],
  hydros: [{ id: 'H', bus: 'B', maxStorage: 60, initialStorage: 20, maxTurbine: 90 }],
  thermals: [
    { id: 'C', bus: 'B', fuel: 'Coal', cost: 30, min: 10, max: 30, firstStage: true },
    { id: 'G', bus: 'B', fuel: 'Gas', cost: 70, max: 25 },
  ],
  inflows: {
    kind: 'scenarios',
    seasons: [Array.from({ length: 11 }, (_, step) => ({ inflow: { H: 10 + 9 * step } }))],
  },
};
const priced = (name, factor, theCase = large) =>
  scaleCase(theCase, { of: 'cost', group: { by: 'fuel', name } }, factor);

/** Its one LP is slow, so a long training that is simulated on every path stands in. */
const exactCosts = async (theCase) => {
  const { simulations, trainings } = await study(theCase, { iterations: 150, paths: 'all' });
  return {
    ...Object.fromEntries(Object.entries(simulations).map(([name, { cost }]) => [name, cost.mean])),
    bound: trainings.consistent.lowerBound,
  };
};
const exactBase = await exactCosts(large);

describe('on a small tree', () => {
  const edited = {
    ...scaleCase(example, { of: 'demand' }, 1.1),
    thermals: example.thermals.map((plant, index) => ({ ...plant, cost: plant.cost + 7 * index, min: 5 })),
  };

  it('is the difference of the whole trees’ optima', async () => {
    const { changes } = await compare(example, edited);
    for (const [policy, committed] of [
      ['planning', false],
      ['consistent', true],
    ]) {
      const mean = expect.closeTo(treeOptimum(edited, committed) - treeOptimum(example, committed), 6);
      expect(changes[policy]).toEqual({ mean, halfWidth: 0, basis: 'exact', isReal: true });
    }
    expect(changes.gap.mean).toBeCloseTo(changes.inconsistent.mean - changes.planning.mean, 6);
  });

  it('is not called exact when the training was cut short', async () => {
    const { planning } = (await compare(example, edited, {}, { iterations: 1 })).changes;
    expect(planning.basis).not.toBe('exact');
    const exact = treeOptimum(edited, false) - treeOptimum(example, false);
    expect(Math.abs(planning.mean - exact)).toBeLessThanOrEqual(planning.halfWidth);
  });

  it('explains that retiring a plant saves its must-run cost, and says who takes over', async () => {
    const base = { ...large, horizon: { stages: 1 }, hydros: undefined, inflows: undefined };
    base.buses = [{ id: 'B', demand: 20 }];
    base.thermals = [{ ...large.thermals[0], cost: 90 }, large.thermals[1]];
    const { before, after, changes } = await compare(base, { ...base, thermals: [base.thermals[1]] });
    const { fuels, costs, buses } = explainEdit(before, after, 'planning');
    expect(changes.planning.mean).toBeCloseTo(-200);
    expect(fuels.map(({ name, change, isReal }) => [name, change, isReal])).toEqual([
      ['Gas', 10, true],
      ['Coal', -10, true],
    ]);
    expect([costs.mustRun.change, costs.fuel.change]).toEqual([-900, 700]);
    expect(buses[0].price).toMatchObject({ before: 70, after: 70, isReal: false });
  });
});

describe('on a sampled tree', () => {
  it('prices demand and deficit under load blocks, wind, uncertain demand and soft limits @release', async () => {
    const openings = large.inflows.seasons[0].map((opening, step) => ({
      ...opening,
      demandFactor: { B: 1.35 - 0.05 * step },
      renewableFactor: { W: 0.5 + 0.1 * step },
    }));
    const rich = {
      ...large,
      horizon: {
        ...large.horizon,
        blocks: [
          { id: 'Peak', share: 0.3 },
          { id: 'Rest', share: 0.7 },
        ],
      },
      buses: [{ ...large.buses[0], blockFactors: [1.5, 0.7] }],
      hydros: [{ ...large.hydros[0], spillCost: 5, finalTarget: { storage: 20, cost: 90 } }],
      renewables: [{ id: 'W', bus: 'B', available: 15 }],
      inflows: { kind: 'scenarios', seasons: [openings] },
    };
    const deficit = rich.buses[0].deficit.map((tier) => ({ ...tier, cost: 1.1 * tier.cost }));
    const before = await exactCosts(rich);
    for (const edited of [
      scaleCase(rich, { of: 'demand' }, 1.03),
      { ...rich, buses: [{ ...rich.buses[0], deficit }] },
    ]) {
      const exact = (await exactCosts(edited)).consistent - before.consistent;
      // Three seeds make one sample three times as large, with an interval narrower by the root of that.
      let [error, width] = [0, 0];
      for (const seed of [1, 2, 3]) {
        const { mean, halfWidth } = (await compare(rich, edited, {}, { seed })).changes.consistent;
        error += (mean - exact) / 3;
        width += halfWidth / 3 ** 1.5;
      }
      expect(Math.abs(error)).toBeLessThan(width);
      expect(width).toBeLessThan(0.1 * exact);
    }
  });

  const dearDeficit = {
    ...large,
    buses: [
      {
        ...large.buses[0],
        deficit: [
          { cost: 170, depth: 0.05 },
          { cost: 480, depth: 0.95 },
        ],
      },
    ],
  };
  it.each([
    ['a price', priced('Gas', 1.3)],
    ['a tiny price', priced('Gas', 0.999)],
    ['the deficit’s price', dearDeficit],
    ['demand', scaleCase(large, { of: 'demand' }, 1.02)],
    ['inflow', scaleCase(large, { of: 'inflow' }, 1.04)],
    ['a capacity', { ...large, thermals: [large.thermals[0], { ...large.thermals[1], max: 27 }] }],
    ['a new plant’s', { ...large, thermals: [...large.thermals, { id: 'N', bus: 'B', cost: 90, max: 3 }] }],
    ['a new wind farm’s', { ...large, renewables: [{ id: 'W', bus: 'B', available: 4 }] }],
    ['starting storage', scaleCase(large, { of: 'storage' }, 0.7)],
    ['a mixed', priced('Coal', 1.2, scaleCase(large, { of: 'demand' }, 1.03))],
  ])('prices %s edit to a share of the edit @release', async (_, edited) => {
    expect(isSmallTree(large)).toBe(false);
    const { changes } = await compare(large, edited, {}, { paths: 1300 });
    const exact = await exactCosts(edited);
    for (const policy of ['planning', 'inconsistent', 'consistent']) {
      const { mean, halfWidth, isReal } = changes[policy];
      expect(isReal).toBe(true);
      expect(Math.abs(mean - (exact[policy] - exactBase[policy]))).toBeLessThan(halfWidth);
      expect(halfWidth).toBeLessThan(0.4 * Math.abs(mean));
    }
  });

  it('values demand and deficit by load block, with the openings’ demand factors', async () => {
    const withBlocks = (theCase) => ({
      ...theCase,
      horizon: {
        ...theCase.horizon,
        blocks: [
          { id: 'peak', share: 0.25 },
          { id: 'rest', share: 0.75 },
        ],
      },
      buses: [{ ...theCase.buses[0], blockFactors: [1.3, 0.9] }],
      inflows: {
        kind: 'scenarios',
        seasons: [
          large.inflows.seasons[0].map((one, step) => ({ ...one, demandFactor: { B: 1.3 - 0.04 * step } })),
        ],
      },
    });
    const [base, edited] = [large, scaleCase(dearDeficit, { of: 'demand' }, 1.04)].map(withBlocks);
    const { consistent } = (await compare(base, edited, { scope: 'solve' }, { paths: 1300 })).changes;
    const exact = (await exactCosts(edited)).consistent - (await exactCosts(base)).consistent;
    expect(Math.abs(consistent.mean - exact)).toBeLessThan(Math.min(consistent.halfWidth, 0.05 * exact));
  });

  it('leans on the slopes for a small edit after a short training, and on the difference for a large one', async () => {
    const basesOf = async (edited) => {
      const { changes } = await compare(large, edited, {}, { iterations: 16 });
      const exact = (await exactCosts(edited)).planning - exactBase.planning;
      expect(Math.abs(changes.planning.mean - exact)).toBeLessThan(changes.planning.halfWidth);
      return [changes.planning.basis, changes.inconsistent.basis];
    };
    expect(await basesOf(priced('Gas', 1.001))).toEqual(['slopes', 'anchored']);
    expect(await basesOf(priced('Gas', 12))).toEqual(['difference', 'difference']);
  });

  it.each(['dh-aggregated', 'dh-two-stage'])('weighs the paths by risk for %s @release', async (method) => {
    const averse = { ...large, risk: { lambda: 0.8, alpha: 0.2 } };
    const edited = priced('Gas', 1.1, averse);
    const settings = { method, iterations: 25, paths: 200 };
    const { changes, riskAdjusted, before } = await compare(averse, edited, { scope: 'solve' }, settings);
    const exact = (await exactCosts(edited)).bound - (await exactCosts(averse)).bound;
    expect(changes.consistent.basis).toBe('difference');
    expect(Math.abs(riskAdjusted.consistent.mean - exact)).toBeLessThan(0.1 * exact);
    expect(firstEstimate(before, edited, 'consistent')).toBeLessThan(0.8 * exact);
  });

  it('takes an edit of structure as the difference alone', async () => {
    const edited = { ...large, thermals: large.thermals.map((plant) => ({ ...plant, firstStage: true })) };
    const { changes, before, after } = await compare(large, edited);
    const { mean, halfWidth, basis } = changes.consistent;
    const [then, now] = [before, after].map(({ result }) => result.simulations.consistent.cost.mean);
    expect([basis, mean]).toEqual(['difference', expect.closeTo(now - then, 6)]);
    expect(Math.abs(mean - ((await exactCosts(edited)).consistent - exactBase.consistent))).toBeLessThan(
      halfWidth,
    );
  });

  it('gives one answer whatever the workers and the labels, whose parts add up', async () => {
    const edited = priced('Gas', 1.1);
    const { changes } = await compare(large, edited);
    expect((await compare({ ...large, name: 'Renamed' }, edited, {}, {}, 2)).changes).toEqual(changes);
    expect(changes.gap.mean).toBeCloseTo(changes.inconsistent.mean - changes.planning.mean, 6);
    const same = (await compare(large, { ...large, name: 'Renamed' })).changes;
    expect(same.gap).toEqual({ mean: 0, halfWidth: 0, basis: 'exact', isReal: false });
  });

  it.each([
    ['a price', priced('Gas', 1.01)],
    ['demand', scaleCase(large, { of: 'demand' }, 1.002)],
    ['inflow', scaleCase(large, { of: 'inflow' }, 1.004)],
    ['starting storage', scaleCase(large, { of: 'storage' }, 0.98)],
  ])('has a first figure for %s from the base’s run alone', async (_, edited) => {
    const run = await finishedRun(large, { iterations: 150, paths: 'all' });
    const exact = (await exactCosts(edited)).consistent - exactBase.consistent;
    expect(firstEstimate(run, edited, 'consistent') / exact).toBeCloseTo(1, 1);
    expect(firstEstimate(run, { ...edited, thermals: [large.thermals[0]] }, 'consistent')).toBeUndefined();
  });

  it('can be cancelled, and refuses what can’t be compared', async () => {
    const runs = [await finishedRun(large, SETTINGS), await finishedRun(priced('Gas', 2), SETTINGS)];
    const controller = new AbortController();
    const work = { pool: localPool(), signal: controller.signal, onProgress: () => controller.abort() };
    await expect(compareRuns(...runs, work)).rejects.toMatchObject({ name: 'RunCancelled' });
    expect(() => checkComparable(large, { ...large, horizon: { stages: 4 } }, SETTINGS)).toThrow(
      'reportStages',
    );
    expect(() => checkComparable(large, large, { ...SETTINGS, paths: 0 })).toThrow('paths');
  });
});

it('has slopes in numbers of any shape and in items that come or go, but not in structure', () => {
  const line = { id: 'L', from: 'B', to: 'Far', capacity: 5 };
  const base = { ...large, buses: [...large.buses, { id: 'Far' }] };
  const withPlant = (fields) => ({ thermals: [{ ...large.thermals[1], ...fields }] });
  const has = (changes) => hasSlopes(base, { ...base, ...changes });
  const numbers = [
    withPlant({ cost: [90, 50] }),
    withPlant({ max: [25, 26] }),
    { lines: [line] },
    { carbonPrice: 5 },
  ];
  const structure = [
    withPlant({ firstStage: true }),
    withPlant({ bus: 'Far' }),
    { lines: [{ ...line, reactance: 1 }] },
    { risk: { lambda: 1, alpha: 0.5 } },
  ];
  expect([numbers.map(has), structure.map(has)]).toEqual([Array(4).fill(true), Array(4).fill(false)]);
});
