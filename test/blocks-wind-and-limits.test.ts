// Cases small enough to work out by hand, for what the optima alone don't check.
import { describe, expect, test } from 'vitest';
import { operationTotals } from '../src/engine/results/operation-totals';
import { CONSISTENT_METHODS } from '../src/engine/model/method';
import { parseCase } from '../src/engine/case/validate';
import { PRESETS } from '../src/engine/results/settings';
import { replay } from '../src/engine/analysis/replay/replay';
import { waterValues } from '../src/engine/analysis/water-values/water-values';
import { resultFiles } from '../src/files/result-tables';
import { highs, referenceCase, solve, study } from './support/engine';

const oneBus = (parts) =>
  parseCase({
    format: 1,
    name: 'By hand',
    horizon: { stages: 1 },
    buses: [{ id: 'B', demand: 100 }],
    thermals: [{ id: 'Oil', bus: 'B', cost: 100, max: 200 }],
    ...parts,
  });
const dam = (fields) => [
  { id: 'H', bus: 'B', maxStorage: 200, initialStorage: 0, maxTurbine: 100, ...fields },
];
const flows = (...seasons) => ({
  kind: 'scenarios',
  seasons: seasons.map((openings) => openings.map((H) => ({ inflow: { H } }))),
});
const close = (values) => values.map((value) => expect.closeTo(value, 4));

describe('a plant with two stages of notice', () => {
  const theCase = oneBus({
    horizon: { stages: 3 },
    hydros: dam({}),
    thermals: [
      { id: 'LNG', bus: 'B', cost: [10, 50, 30], max: 100, firstStage: true, leadStages: 2 },
      { id: 'Oil', bus: 'B', cost: 100, max: 100 },
    ],
    inflows: flows([0, 80], [0], [0, 40]),
  });

  // The first plan stores the expected 40 and spends it in stage 2, so it fixes LNG at 100 and 60: 4,000.
  // After a dry stage 1, oil covers 40 in stage 2 (4,000), and stage 3 is fixed at 100 − 20 expected = 80.
  // After a wet one, the fixed 60 leave 40 in store, so stage 3 is fixed at 40; a plan that ignored them would fix 80.
  // Either way, a dry stage 3 then needs 20 of oil.
  test('the inconsistent policy plans ahead around what it has fixed', async () => {
    const { inconsistent } = (await study(theCase)).simulations;
    expect([...inconsistent.pathCosts]).toEqual(close([12_400, 10_400, 7200, 5200]));
    expect(inconsistent.breakdown.plants[0].generation).toEqual(close([100, 60, 60]));
  });

  // Oil at even odds costs more than LNG, so the best is to cover the dry outcome: 100, 100, and then 100 or 20.
  test.each(CONSISTENT_METHODS)('%s books the cost where the plant runs', async (method) => {
    const { simulations } = await study({ ...theCase, horizon: { stages: 3, reportStages: 2 } }, { method });
    expect([...simulations.consistent.pathCosts]).toEqual(close([6000, 6000, 6000, 6000]));
    expect(simulations.consistent.fullCost.mean).toBeCloseTo(7800, 6);
    expect(simulations.planning.fullCost.mean).toBeCloseTo(6400, 6);
  });

  // Stage 2 already has its 100 of LNG, so up to 100 of water can only save stage 3's, at 30.
  test.each(CONSISTENT_METHODS)(
    'water is valued with the fuel that is on its way, under %s',
    async (method) => {
      const { policies } = await study(theCase, { method });
      const job = {
        policy: policies.consistent,
        planning: policies.planning,
        settings: PRESETS.quick,
        hydro: 0,
      };
      const { values, exact } = waterValues(highs, job);
      expect(exact).toBe(true);
      expect(values[0]).toEqual(close([...Array(10).fill(30), ...Array(10).fill(0)]));
    },
  );
});

describe('wind in two load blocks', () => {
  const theCase = oneBus({
    horizon: {
      stages: 1,
      hoursPerStage: 10,
      blocks: [
        { id: 'Day', share: 0.25 },
        { id: 'Night', share: 0.75 },
      ],
    },
    buses: [{ id: 'B', demand: 100, blockFactors: [2, 0.5] }],
    renewables: [{ id: 'W', bus: 'B', available: 60 }],
    inflows: {
      kind: 'scenarios',
      seasons: [[0.5, 1.5].map((W) => ({ inflow: {}, renewableFactor: { W } }))],
    },
  });

  // Wind is 30 or 90. Oil always meets the day's 200, and the night's 50 only in a calm; a gale leaves 40 over.
  test('gives prices by block and curtailment', async () => {
    const result = await solve(theCase);
    expect([...result.pathCosts]).toEqual(close([57_500, 27_500]));
    expect(result.fans.spotPrice[0].mean).toEqual(close([62.5]));
    expect(operationTotals(theCase, result)).toEqual({
      renewables: { energy: 450, curtailed: 150, curtailedShare: 0.25 },
      blockPrices: [
        { block: 'Day', price: 100, buses: [{ bus: 'B', price: 100 }] },
        { block: 'Night', price: 50, buses: [{ bus: 'B', price: 50 }] },
      ],
    });
    expect(result.breakdown.plants[0].energy).toBeCloseTo(425, 6);
    expect(result.breakdown.buses[0].bill).toBeCloseTo(200 * 2.5 * 100 + 50 * 7.5 * 50, 4);
    const files = Object.fromEntries(resultFiles(theCase, result).map(({ name, text }) => [name, text]));
    expect(files['block-prices.csv']).toContain('planning,Night,bus,B,1,50,');
    expect(files['stages.csv']).toContain('planning,curtailment,system,,1,15,');
  });

  test('a record, which knows no wind, is replayed with the mean', async () => {
    const { policies } = await solve(theCase);
    const windows = [{ initialLags: new Float64Array(), inflows: new Float64Array() }];
    const { simulation } = replay(highs, {
      policy: 'planning',
      cuts: policies.planning,
      settings: PRESETS.quick,
      windows,
    });
    expect(simulation.cost.mean).toBeCloseTo(140 * 2.5 * 100, 6);
  });
});

test('wind runs before water that has no value', async () => {
  const renewables = [{ id: 'W', bus: 'B', available: 70 }];
  for (const solver of ['auto', 'highs']) {
    const result = await solve(oneBus({ renewables, hydros: dam({}), inflows: flows([150]) }), { solver });
    expect([result.renewables.curtailment[0].mean[0], result.fans.storage[0].mean[0]]).toEqual(
      close([0, 120]),
    );
  }
});

test('a deficit tier cuts its share of the demand that occurs', async () => {
  const result = await solve(
    oneBus({
      buses: [{ id: 'B', demand: 100, deficit: [{ cost: 10, depth: 0.1 }] }],
      inflows: { kind: 'scenarios', seasons: [[{ inflow: {}, demandFactor: { B: 2 } }]] },
    }),
  );
  expect(result.breakdown.costs).toMatchObject({ deficit: 200, fuel: 18_000, other: 0 });
});

test('an outflow that no operation can meet falls on a slack, unless it has a price', async () => {
  const short = (fields) =>
    solve(oneBus({ hydros: dam({ minOutflow: 50, ...fields }), inflows: flows([20, 60]) }));
  const [hard, soft] = [await short({}), await short({ shortfallCost: 7 })];
  expect(hard.warnings).toEqual([
    {
      kind: 'missingOutflow',
      place: 'H',
      firstStage: 1,
      lastStage: 1,
      largest: 30,
      probability: 0.5,
      stages: 0.5,
      isMinor: false,
    },
  ]);
  expect(soft.warnings).toEqual([]);
  expect(soft.outflowShortfalls[0].flow.mean).toEqual([15]);
  expect(soft.breakdown.costs).toMatchObject({ fuel: 6000, other: 105, slacks: 0 });
});

test('a final target is reported where it is missed, and gives the last water its value', async () => {
  const theCase = oneBus({
    hydros: dam({ finalTarget: { storage: 50, cost: 300 } }),
    inflows: flows([20, 60]),
  });
  const result = await solve(theCase);
  expect([...result.pathCosts]).toEqual(close([19_000, 9000]));
  expect(result.finalShortfalls).toEqual([{ hydro: 'H', storage: 15, probability: 0.5 }]);
  const { planning } = result.policies;
  const { values } = waterValues(highs, { policy: planning, planning, settings: PRESETS.quick, hydro: 0 });
  expect(values[0].slice(4, 6)).toEqual([300, 0]);
});

test('a plain case has none of these results', async () => {
  const theCase = oneBus({});
  expect(operationTotals(theCase, await solve(theCase))).toEqual({});
});

test.each(['lead-stages', 'wind-and-demand', 'load-blocks'])(
  'plants and deficit explain every policy’s cost in %s',
  async (name) => {
    const { simulations } = await study(referenceCase(name));
    for (const { breakdown } of Object.values(simulations)) expect(breakdown.costs.other).toBe(0);
    expect(simulations.inconsistent.cost.mean).toBeGreaterThan(simulations.consistent.cost.mean);
  },
);
