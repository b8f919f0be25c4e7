import { describe, expect, test } from 'vitest';
import { chancesOf, pathValues } from '../src/engine/analysis';
import { parseCase } from '../src/engine/case/validate';
import { CONSISTENT_METHODS } from '../src/engine/model/method';
import { emissionsOf } from '../src/engine/results/carbon';
import { discountedYears, itemEarnings } from '../src/engine/results/earnings';
import { PRESETS } from '../src/engine/results/settings';
import { chanceOf } from '../src/engine/results/statistics';
import { compareCases, finishedRun } from './support/compare';
import { hardCase, localPool, referenceCase, solve, study } from './support/engine';

const closeTo = (values, digits = 5) => values.map((value) => expect.closeTo(value, digits));

/** Coal must be committed before the wind is known. Its best level, 80, just covers the second opening. */
const windy = (stages) =>
  parseCase({
    format: 1,
    name: 'Windy',
    horizon: { stages },
    buses: [{ id: 'B', demand: 100, deficit: [{ cost: 1000 }] }],
    thermals: [
      { id: 'Coal', bus: 'B', cost: 40, max: 100, firstStage: true, emissions: 1 },
      { id: 'Gas', bus: 'B', cost: 100, max: 50, emissions: 0.5 },
    ],
    renewables: [{ id: 'W', bus: 'B', available: 10 }],
    inflows: {
      kind: 'scenarios',
      seasons: [[1, 2, 4, 6].map((W) => ({ inflow: {}, renewableFactor: { W } }))],
    },
  });

describe('at a kink', () => {
  test.each(
    ['kink', 'kink-three-stages'].flatMap((name) => CONSISTENT_METHODS.map((method) => [name, method])),
  )('%s is priced at the cost of its slow plant, with %s', async (name, method) => {
    const { simulations } = await study(hardCase(name), { method, iterations: 12, paths: 20 });
    for (const { fans } of Object.values(simulations))
      for (const values of Object.values(fans.spotPrice[0]))
        expect(values).toEqual(
          closeTo(
            values.map(() => 40),
            4,
          ),
        );
  });

  test('one more MW of demand costs every policy the same', async () => {
    const { changes } = await compareCases(hardCase('kink'), hardCase('kink-more-demand'), {
      ...PRESETS.quick,
      iterations: 32,
    });
    expect(Object.values(changes).map(({ mean }) => mean)).toEqual(closeTo([480, 480, 480, 0, 0, 0]));
    expect(Object.values(changes).map(({ isReal }) => isReal)).toEqual([
      true,
      true,
      true,
      false,
      false,
      false,
    ]);
  });

  // The openings' prices must average coal's cost: (100 + p + 0 + 0) / 4 = 40, so p is 60.
  test.each(
    [1, 8].flatMap((stages) =>
      ['auto', 'highs'].flatMap((solver) => CONSISTENT_METHODS.map((method) => [stages, solver, method])),
    ),
  )(
    'the one opening that sits on it takes the price that makes the commitment pay: %d stages, %s, %s',
    async (stages, solver, method) => {
      const run = await finishedRun(
        windy(stages),
        { method, solver, iterations: 10, paths: 30 },
        { scope: 'solve' },
      );
      const { values } = await pathValues(
        run,
        'consistent',
        { quantity: 'spotPrice' },
        { pool: localPool() },
      );
      expect([...new Set(values[stages - 1].map(Math.round))].sort((a, b) => a - b)).toEqual([0, 60, 100]);
    },
  );
});

test('earnings and emissions are those worked out by hand', async () => {
  const theCase = windy(1);
  const { breakdown } = await solve(theCase, { method: 'dh-aggregated' });
  const figures = itemEarnings(theCase, breakdown).map(({ revenue, margin, worth }) => [
    revenue,
    margin,
    worth,
  ]);
  expect(figures).toEqual([
    closeTo([80 * 40, 0, 0]),
    closeTo([(10 * 100) / 4, 0, 0]),
    closeTo([(10 * 100 + 20 * 60) / 4, 550, (100 + 2 * 60) / 4]),
  ]);
  expect(emissionsOf(theCase, breakdown)).toBeCloseTo(80 + (0.5 * 10) / 4);
  expect(discountedYears(theCase)).toBeUndefined();
  expect(discountedYears({ ...theCase, horizon: { stages: 6, hoursPerStage: 730 } })).toBe(0.5);
});

test('the carbon price’s part of the cost is set apart from the fuel’s', async () => {
  const { breakdown, cost } = await solve({ ...windy(1), carbonPrice: 10 });
  // With the wind known, coal gives 90, 80, 60 or 40.
  expect(breakdown.costs).toMatchObject({ fuel: 67.5 * 40, carbon: 67.5 * 10, mustRun: 0, other: 0 });
  expect(cost.mean).toBe(67.5 * 50);
  const reference = await solve(referenceCase('carbon'));
  expect(reference.breakdown.costs.other).toBe(0);
  expect(reference.breakdown.costs.carbon).toBeGreaterThan(0);
});

describe('a last-resort penalty', () => {
  const withPlant = (plant, demand) =>
    parseCase({
      format: 1,
      name: 'Tight',
      horizon: { stages: 3 },
      buses: [{ id: 'B', demand }],
      thermals: [{ id: 'T', bus: 'B', cost: 30, ...plant }],
    });

  test('shows as 0 for a surplus, which is no alarm if it is tiny', async () => {
    const { fans, breakdown, warnings, cost } = await solve(
      withPlant({ min: 1000.04, max: 2000 }, [1000, 1500, 1000]),
    );
    expect(fans.spotPrice[0].mean).toEqual([0, 30, 0]);
    expect(breakdown.buses[0].bill).toBe(45_000);
    expect(warnings).toMatchObject([{ kind: 'surplusPower', stages: 2, isMinor: true }]);
    expect(cost.mean).toBeCloseTo(30 * 3500.08 + 3000 * 0.08);
  });

  test('shows as the dearest real price for a shortage', async () => {
    const { fans, warnings } = await solve(withPlant({ max: 90 }, 100));
    expect(fans.spotPrice[0].mean).toEqual([30, 30, 30]);
    expect(warnings).toMatchObject([{ kind: 'unservedLoad', stages: 3, isMinor: false }]);
  });

  test('does not come in through the value of water either', async () => {
    const hydros = [{ id: 'H', bus: 'B', maxStorage: 50, initialStorage: 30, maxTurbine: 50 }];
    const seasons = [
      [
        { inflow: { H: 0 }, probability: 0.2 },
        { inflow: { H: 40 }, probability: 0.8 },
      ],
    ];
    const { fans } = await solve(
      parseCase({ ...withPlant({ max: 80 }, 100), hydros, inflows: { kind: 'scenarios', seasons } }),
    );
    expect(Math.max(...Object.values(fans.spotPrice[0]).flat())).toBeCloseTo(30, 9);
  });
});

describe('chances', () => {
  // With the wind known, coal gives more than 70 in two openings of four, stage after stage.
  const coalAbove70 = async (stages, settings, threshold) => {
    const run = await finishedRun(
      windy(stages),
      { method: 'hd', iterations: 2, ...settings },
      { scope: 'solve' },
    );
    const values = await pathValues(
      run,
      'planning',
      { quantity: 'firstStageThermal' },
      { pool: localPool(2) },
    );
    const fan = run.result.simulations.planning.fans.firstStageThermal[1];
    const means = values.values.map((row) =>
      row.reduce((sum, value, path) => sum + values.weights[path] * value, 0),
    );
    expect(means).toEqual(closeTo(fan.mean));
    return chancesOf(values, { side: 'above', level: 70, ...threshold });
  };

  test('on a whole tree are exact', async () => {
    const { anyTime, byStage } = await coalAbove70(4, {}, { from: 2, to: 4 });
    expect(anyTime).toEqual({ probability: 7 / 8, low: 7 / 8, high: 7 / 8 });
    expect(byStage.map(({ probability }) => probability)).toEqual([0.5, 0.5, 0.5, 0.5]);
    expect((await coalAbove70(2, {}, { from: 1, to: 2, side: 'below', level: 60 })).anyTime.probability).toBe(
      7 / 16,
    );
  });

  test('on paths that favour droughts cover the exact ones', async () => {
    const all = [];
    for (let seed = 1; seed <= 10; seed++)
      all.push((await coalAbove70(10, { batches: true, paths: 400, seed }, { from: 3, to: 4 })).anyTime);
    expect(all.filter(({ low, high }) => low < 0.75 && 0.75 < high).length).toBeGreaterThanOrEqual(9);
    expect(Math.max(...all.map(({ low, high }) => high - low))).toBeLessThan(0.15);
  });

  test('of what no path met are not called impossible', () => {
    const { probability, low, high } = chanceOf(
      new Float64Array(100),
      new Float64Array(100).fill(0.01),
      false,
    );
    expect([probability, low, high]).toEqual(closeTo([0, 0, 3.8416 / 103.8416]));
  });
});
