import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BUNDLED_CASES } from '../src/engine/case/bundled';
import { fuelResults, rankByPrice } from '../src/engine/results/fuels';
import { sum } from '../src/engine/results/statistics';
import { solve, study } from './support/engine';
import { treeOptimum } from './support/extensive-form';
import { smallCase } from './support/random-case';

const plus = (series, step) => (Array.isArray(series) ? series.map((value) => value + step) : series + step);

it('gives each plant an energy between the whole-tree optimum’s slopes on either side of its price', async () => {
  const STEP = 0.01;
  let running = 0;
  const holds = async (drawn, method) => {
    // A dear idle plant fixes the slacks' penalties, which follow the highest price.
    const dear = { id: 'dear', bus: 'B0', cost: 1000, max: 0 };
    const theCase = { ...drawn, risk: undefined, thermals: [...drawn.thermals, dear] };
    const { breakdown, cost } = await solve(theCase, { method, iterations: 500 });
    const { hoursPerStage, discountRate } = theCase.horizon;
    const optimumAt = (plant, step) => {
      const thermals = theCase.thermals.map((one) =>
        one === plant ? { ...one, cost: plus(one.cost, step) } : one,
      );
      return treeOptimum({ ...theCase, thermals }, method !== 'hd');
    };
    const optimum = optimumAt(undefined, 0);
    const tolerance = (1e-9 * (1 + optimum)) / STEP + 1e-5;
    drawn.thermals.forEach((plant, index) => {
      const { generation } = breakdown.plants[index];
      const energy =
        hoursPerStage * sum(generation.map((power, stage) => power / (1 + discountRate) ** stage));
      if (energy > 0) running++;
      expect(energy).toBeGreaterThan((optimumAt(plant, STEP) - optimum) / STEP - tolerance);
      // The tree's values can't go below zero, so a free plant has one side only.
      if (plant.cost !== 0)
        expect(energy).toBeLessThan((optimum - optimumAt(plant, -STEP)) / STEP + tolerance);
    });
    expect(breakdown.costs.other).toBe(0);
    expect(sum(Object.values(breakdown.costs))).toBeCloseTo(cost.mean, 2);
  };
  const methods = fc.constantFrom('hd', 'dh-aggregated', 'dh-augmented', 'dh-two-stage');
  await fc.assert(fc.asyncProperty(smallCase, methods, holds), { numRuns: 40, seed: 14 });
  expect(running).toBeGreaterThan(40);
});

it('splits a stage that can be worked out by hand', async () => {
  const theCase = {
    format: 1,
    name: 'By hand',
    horizon: { stages: 1, hoursPerStage: 2 },
    buses: [{ id: 'B', demand: 100, deficit: [{ cost: 500 }] }],
    hydros: [{ id: 'H', bus: 'B', maxStorage: 5, initialStorage: 0, maxTurbine: 60 }],
    thermals: [
      { id: 'C', bus: 'B', fuel: 'Coal', cost: 90, min: 10, max: 20 },
      { id: 'G1', bus: 'B', fuel: 'Gas', cost: 30, max: 20 },
      { id: 'G2', bus: 'B', fuel: 'Gas', cost: 50, max: 40 },
    ],
    inflows: { kind: 'scenarios', seasons: [[{ inflow: { H: 0 } }, { inflow: { H: 85 } }]] },
  };
  // Dry: 20, 20 and 40, with 20 of deficit, at 500. Wet: 10, 20 and 10, with 60 of hydro, at 50.
  const { breakdown } = await solve(theCase);
  const near = (value) => expect.closeTo(value, 6);
  expect(breakdown.plants.map(({ energy }) => energy)).toEqual([30, 40, 50].map(near));
  expect(breakdown.costs).toEqual({
    mustRun: 1800,
    fuel: near(4600),
    carbon: 0,
    deficit: near(10_000),
    slacks: 0,
    other: 0,
  });
  expect(breakdown.reservoirs).toEqual([{ storage: [near(2.5)], release: [near(30)], spill: [near(10)] }]);
  expect(breakdown.buses).toEqual([{ bill: near(55_000), price: near(275) }]);
  expect(fuelResults(theCase, breakdown)[1]).toMatchObject({ plants: [1, 2], capacityFactor: near(0.75) });
  const { plants, fuels } = rankByPrice(theCase, breakdown);
  expect(plants.map(({ name }) => name)).toEqual(['C', 'G2', 'G1']);
  expect(fuels).toEqual([
    { name: 'Gas', cost: near(370), mustRunCost: 0 },
    { name: 'Coal', cost: near(270), mustRunCost: near(180) },
  ]);
});

it('agrees with the costs and the fans of every policy on Brazil, over several chunks of paths', async () => {
  const { simulations } = await study(BUNDLED_CASES.brazil, { iterations: 2, paths: 130 });
  for (const { breakdown, fans } of Object.values(simulations)) {
    expect(breakdown.costs.other).toBe(0);
    const thermal = fans.firstStageThermal.at(-1).mean[17] + fans.secondStageThermal.at(-1).mean[17];
    expect(sum(breakdown.plants.map(({ generation }) => generation[17])) / thermal).toBeCloseTo(1, 6);
  }
});
