import { describe, expect, it } from 'vitest';
import { highs, referenceCase, study } from '../../../../test/support/engine';
import { BUNDLED_CASES } from '../../case/bundled';
import { CONSISTENT_METHODS } from '../../model/method';
import { PRESETS } from '../../results/settings';
import { bandEdges, bandsInUse, valuedHydros, valuedStores } from './storage-bands';
import { waterValues } from './water-values';

const { example } = BUNDLED_CASES;
const INFLOWS = [100, 50, 30];
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const upTo = (last, step) => Array.from({ length: last / step + 1 }, (_, index) => index * step);

async function valuesOf(theCase, name, { hydro = 0, ...settings } = {}) {
  const { policies } = await study(theCase, settings);
  const job = { policy: policies[name], planning: policies.planning, settings: PRESETS.quick, hydro };
  return waterValues(highs, job);
}

/** The example by dynamic programming. Its kinks and the bands' ends all lie on a grid of 2.5 units. */
function exampleFutureCost(stagesLeft, commitsFirst) {
  if (stagesLeft === 0) return () => 0;
  const later = exampleFutureCost(stagesLeft - 1, commitsFirst);
  const operate = (water, slow) =>
    Math.min(
      ...upTo(Math.min(water, 100 - slow), 2.5).map(
        (turbined) => 20 * slow + 100 * (100 - slow - turbined) + later(Math.min(150, water - turbined)),
      ),
    );
  const best = (cost) => Math.min(...upTo(20, 2.5).map(cost));
  const costs = upTo(150, 2.5).map((storage) =>
    commitsFirst
      ? best((slow) => mean(INFLOWS.map((inflow) => operate(storage + inflow, slow))))
      : mean(INFLOWS.map((inflow) => best((slow) => operate(storage + inflow, slow)))),
  );
  return (storage) => costs[storage / 2.5];
}

function expectExampleValues({ values, exact }, commitsFirst) {
  const expected = [2, 1, 0].map((stagesLeft) => {
    const cost = exampleFutureCost(stagesLeft, commitsFirst);
    return upTo(142.5, 7.5).map((floor) => expect.closeTo((cost(floor) - cost(floor + 7.5)) / 7.5, 4));
  });
  expect(values).toEqual(expected);
  expect(exact).toBe(true);
}

describe('water values', () => {
  it('are the merit order’s prices, averaged over the inflows, before the last stage', async () => {
    const [, beforeLast] = (await valuesOf(example, 'planning')).values;
    // Inflow 100 needs no water. With 50, water displaces G2 up to 30 m³ and G1 up to 50; with 30, up to 50 and 70.
    expect(beforeLast[0]).toBeCloseTo((0 + 100 + 100) / 3, 4);
    expect(beforeLast[4]).toBeCloseTo((0 + 20 + 100) / 3, 4);
    expect(beforeLast[7]).toBeCloseTo((0 + 0 + 20) / 3, 4);
    expect(beforeLast[10]).toBe(0);
  });

  it('match a dynamic programme at every level, visited in training or not', async () => {
    expectExampleValues(await valuesOf(example, 'planning'), false);
  });

  it.each(CONSISTENT_METHODS)('match it under %s, with the best commitment at each level', async (method) => {
    expectExampleValues(await valuesOf(example, 'consistent', { method }), true);
  });

  it('are per unit of energy, in the money of their own stage', async () => {
    // The same system, with water that yields twice the power, counted in tenths, over stages of 730 hours.
    const rescaled = {
      ...example,
      horizon: { stages: 2, hoursPerStage: 730, volumePerFlow: 10, discountRate: 0.25 },
      hydros: [{ ...example.hydros[0], maxStorage: 750, initialStorage: 500, productivity: 2 }],
      inflows: { kind: 'scenarios', seasons: [INFLOWS.map((inflow) => ({ inflow: { H: inflow / 2 } }))] },
    };
    expect((await valuesOf(rescaled, 'planning')).values[0][4]).toBeCloseTo(40 / 1.25, 4);
  });

  it('price a commitment at the cost of the stage in which it runs', async () => {
    const thermals = [{ id: 'G', bus: 'Bus', cost: [10, 20, 30], max: 100, firstStage: true }];
    const inflows = { kind: 'scenarios', seasons: [[{ inflow: { H: 0 } }]] };
    const { values } = await valuesOf({ ...example, thermals, inflows }, 'consistent');
    // The first 100 m³ are kept for the dearest stage, and the rest goes to the one before it.
    expect([values[0][0], values[0][19], values[1][0]]).toEqual(
      [30, 20, 30].map((price) => expect.closeTo(price, 4)),
    );
  });

  it('count the energy of the whole cascade', async () => {
    const [upper] = example.hydros;
    const lower = { id: 'L', bus: 'Bus', maxStorage: 0, initialStorage: 0, maxTurbine: 200, productivity: 3 };
    const cascade = {
      ...example,
      buses: [{ id: 'Bus', demand: 1000, deficit: [{ cost: 500 }] }],
      hydros: [{ ...upper, downstream: 'L' }, lower],
      inflows: { kind: 'scenarios', seasons: [[{ inflow: { H: 0, L: 0 } }]] },
    };
    expect(valuedHydros(cascade)).toEqual([0]);
    // Every MWh, wherever it is generated, spares one of deficit.
    expect((await valuesOf(cascade, 'planning')).values[1][0]).toBeCloseTo(500, 4);
  });

  it('hold the rest at the planning policy’s mean, and never rise with storage', async () => {
    const theCase = referenceCase('par1-multiplicative');
    const { simulations } = await study(theCase);
    const { values, meanLevels } = await valuesOf(theCase, 'consistent');
    const { bus, minStorage = 0, maxStorage } = theCase.hydros[0];
    const fan = simulations.planning.fans.storage[theCase.buses.findIndex(({ id }) => id === bus)];
    expect(minStorage + meanLevels[0] * (maxStorage - minStorage)).toBeCloseTo(fan.mean[0], 2);
    expect(values[0][0]).toBeGreaterThan(0);
    for (const bands of values)
      bands.slice(1).forEach((value, band) => expect(value).toBeLessThan(bands[band] + 1e-6));
  });

  it('come close to the exact ones from a single pass, on a tree too large to follow', async () => {
    const long = { ...example, horizon: { stages: 8 } };
    const { values, exact } = await valuesOf(long, 'planning', { iterations: 5, paths: 2 });
    const cost = exampleFutureCost(7, false);
    expect(exact).toBe(false);
    values[0].forEach((value, band) => {
      expect(Math.abs(value - (cost(7.5 * band) - cost(7.5 * band + 7.5)) / 7.5)).toBeLessThan(1);
    });
  });

  it('are zero when there is only one stage', async () => {
    const { values } = await valuesOf({ ...example, horizon: { stages: 1 } }, 'consistent');
    expect(values).toEqual([Array(20).fill(0)]);
  });
});

it('tells the bands that each stage’s own storage limits reach', () => {
  const hydro = { maxStorage: { byStage: [200, 55, 200] }, minStorage: { byStage: [0, 20, 200] } };
  const [all, ...later] = bandsInUse({ hydros: [hydro], horizon: { stages: 3 } }, 0);
  expect(all).toHaveLength(20);
  expect(later).toEqual([[2, 3, 4, 5], [19]]);
});

describe('against total stored energy', () => {
  // The example's reservoir as two in parallel, of a third and two thirds of its energy, in unlike volumes.
  const [whole] = example.hydros;
  const part = (id, share, productivity) => {
    const volume = share / productivity;
    const hydro = { ...whole, id, productivity, maxTurbine: whole.maxTurbine * volume };
    return { ...hydro, maxStorage: 150 * volume, initialStorage: 100 * volume };
  };
  const seasons = [INFLOWS.map((inflow) => ({ inflow: { A: inflow / 3, B: inflow / 6 } }))];
  const split = {
    ...example,
    hydros: [part('A', 1 / 3, 1), part('B', 2 / 3, 4)],
    inflows: { kind: 'scenarios', seasons },
  };

  it('two reservoirs that fill alike are worth what one of their size is', async () => {
    expect(valuedStores(split)).toEqual(['total', 1, 0]);
    expect(bandEdges(split, 'total')[20]).toBeCloseTo(150, 9);
    const { values, exact } = await valuesOf(split, 'planning', { hydro: 'total' });
    const cost = exampleFutureCost(2, false);
    expect(exact).toBe(true);
    expect(values[0]).toEqual(
      upTo(142.5, 7.5).map((low) => expect.closeTo((cost(low) - cost(low + 7.5)) / 7.5, 4)),
    );
  });

  it('the last stage’s are the tiers of the final value', async () => {
    const finalValue = [
      { upTo: 30, value: 70 },
      { upTo: 75, value: 10 },
    ];
    const { values } = await valuesOf({ ...split, finalValue }, 'planning', { hydro: 'total' });
    expect(values[2]).toEqual(
      upTo(142.5, 7.5).map((low) => expect.closeTo(low < 30 ? 70 : low < 75 ? 10 : 0, 6)),
    );
  });
});
