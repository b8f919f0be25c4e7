// Legal but unusual cases, each with an optimum derived by hand beside it.
import { describe, expect, test } from 'vitest';
import { BUNDLED_CASES } from '../src/engine/case/bundled';
import { parseCase } from '../src/engine/case/validate';
import { CONSISTENT_METHODS, METHODS } from '../src/engine/model/method';
import { solve, study } from './support/engine';

/** The example: demand 100, 100 stored, inflows of 100, 50 or 30, G1 (20 MW at 20, first-stage), G2 (100 at 100). */
function variant(edit) {
  const theCase = structuredClone(BUNDLED_CASES.example);
  edit(theCase, { hydro: theCase.hydros[0], g1: theCase.thermals[0], g2: theCase.thermals[1] });
  return parseCase(theCase);
}

const PENALTY = 100 * 100;
const noStorage = (_, { hydro }) => Object.assign(hydro, { maxStorage: 0, initialStorage: 0 });
const withoutStorage = (edit) => (theCase, plants) =>
  [noStorage, edit].forEach((step) => step(theCase, plants));
const inflowsOf = (...flows) => ({ kind: 'scenarios', seasons: [flows.map((H) => ({ inflow: { H } }))] });

/** [name, edit, planning, inconsistent, consistent] */
const CASES = [
  // Each stage burns 20 × 20 + 80 × 100.
  ['no hydro', (c) => delete c.hydros && delete c.inflows, 25_200, 25_200, 25_200],
  // One stage, empty: the deficit is 0, 50 or 70, at 500.
  [
    'no thermal',
    (c, { hydro }) => {
      Object.assign(c, { thermals: [], horizon: { stages: 1 } });
      c.buses[0].deficit = [{ cost: 500 }];
      hydro.initialStorage = 0;
    },
    ...Array(3).fill(20_000),
  ],
  ['no first-stage plant', (_, { g1 }) => (g1.firstStage = false), ...Array(3).fill(34_400 / 27)],
  // A stage costs 0, 3,400 or 5,400 with foresight. Without it G1 runs in the wet case too, for 400.
  ['zero storage', noStorage, 8800, 9200, 9200],
  // Committed for the driest inflow, a stage costs 5,400. For the mean one it costs 2,400 and lacks 0, 10 or 30 MW.
  [
    'only first-stage plants',
    withoutStorage((_, { g2 }) => (g2.firstStage = true)),
    8800,
    3 * 2400 + 40 * PENALTY,
    3 * 5400,
  ],
  // The island buys its own 10 MW at 7 in each stage.
  [
    'an islanded bus',
    (c) => {
      c.buses.push({ id: 'Island', demand: 10 }, { id: 'Empty' });
      c.thermals.push({ id: 'Local', bus: 'Island', cost: 7, max: 50 });
    },
    ...[34_400, 43_600, 41_000].map((cost) => cost / 27 + 210),
  ],
  ['zero demand', (c) => (c.buses[0].demand = 0), 0, 0, 0],
  // 100 stored and at least 30 coming cover one stage.
  ['one stage', (c) => (c.horizon.stages = 1), 0, 0, 0],
  // 190 of water for 300 of demand: G1 gives 60 and G2 the other 50.
  ['one opening', (c) => (c.inflows = inflowsOf(30)), 6200, 6200, 6200],
  // Nothing is gained by committing, and the shortfall of 0, 50 or 70 costs 20 either way.
  ['equal costs', withoutStorage((_, { g2 }) => (g2.cost = 20)), 2400, 2400, 2400],
  // G2 must give 110, of which 10 has nowhere to go.
  [
    'must-run above demand',
    (_, { g2 }) => Object.assign(g2, { min: 110, max: 110 }),
    ...Array(3).fill(3 * (11_000 + 10 * PENALTY)),
  ],
];

describe.each(CASES)('%s', (_, edit, ...costs) => {
  test.each(CONSISTENT_METHODS)('with %s', async (method) => {
    const { simulations, trainings } = await study(variant(edit), { method });
    const { planning, inconsistent, consistent } = simulations;
    const means = [planning, inconsistent, consistent].map(({ cost }) => cost.mean);
    expect(means).toEqual(costs.map((cost) => expect.closeTo(cost, 5)));
    expect(trainings.planning.lowerBound).toBeCloseTo(costs[0], 5);
    expect(trainings.consistent.lowerBound).toBeCloseTo(costs[2], 5);
  });
});

describe('last-resort slacks are reported', () => {
  const warningsOf = async (edit) => (await solve(variant(edit))).warnings;
  const always = {
    firstStage: 1,
    lastStage: 3,
    probability: expect.closeTo(1, 9),
    stages: expect.closeTo(3, 9),
    isMinor: false,
  };

  test('surplus power', async () => {
    expect(await warningsOf((_, { g2 }) => Object.assign(g2, { min: 110, max: 110 }))).toEqual([
      { kind: 'surplusPower', place: 'Bus', largest: 10, ...always },
    ]);
  });

  test('unserved load, on the paths that have a dry stage', async () => {
    const warnings = await warningsOf(withoutStorage((_, { g2 }) => (g2.max = 40)));
    const probability = expect.closeTo(1 - (2 / 3) ** 3, 9);
    expect(warnings).toEqual([
      {
        kind: 'unservedLoad',
        place: 'Bus',
        largest: 10,
        ...always,
        probability,
        stages: expect.closeTo(1, 9),
      },
    ]);
  });

  test('missing water', async () => {
    expect(await warningsOf(withoutStorage((c) => (c.inflows = inflowsOf(-5))))).toEqual([
      { kind: 'missingWater', place: 'H', largest: 5, ...always },
    ]);
  });
});

describe.each(METHODS)('under %s', (method) => {
  test("a spot price is per MWh, in the stage's own money", async () => {
    const theCase = variant((c, plants) => {
      noStorage(c, plants);
      Object.assign(c.horizon, { hoursPerStage: 730, discountRate: 0.5 });
    });
    const { fans } = await solve(theCase, { method });
    // G2 is marginal in the two dry outcomes. In the wet one it is G1, or spilled water once G1 is committed.
    const wet = method === 'hd' ? 20 : 0;
    expect(fans.spotPrice[0].p5).toEqual([wet, wet, wet]);
    expect(fans.spotPrice[0].mean).toEqual(Array(3).fill(expect.closeTo((200 + wet) / 3, 5)));
  });

  test('a commitment is booked in the stage in which it runs', async () => {
    const theCase = variant((c, plants) => {
      noStorage(c, plants);
      Object.assign(c.horizon, { reportStages: 1, discountRate: 1 });
      c.inflows = inflowsOf(80);
      plants.g1.cost = [10, 30, 50];
    });
    const { cost, fullCost } = await solve(theCase, { method });
    expect(cost.mean).toBeCloseTo(200, 6);
    expect(fullCost.mean).toBeCloseTo(200 + 600 / 2 + 1000 / 4, 6);
  });

  test('water is kept rather than spilled, and a bus with no demand has no penalty for a price', async () => {
    const theCase = variant((c) => {
      c.buses = [{ id: 'Bus' }, { id: 'Empty' }];
      c.inflows = inflowsOf(30);
    });
    const { fans } = await solve(theCase, { method });
    expect(fans.storage[0].mean).toEqual([130, 150, 150]);
    expect(fans.spotPrice[1].mean).toEqual([0, 0, 0]);
  });

  test('risk with lambda = 0 is risk-neutral', async () => {
    const result = await solve(
      variant((c) => (c.risk = { lambda: 0, alpha: 0.1 })),
      { method },
    );
    expect(result.riskAverse).toBe(false);
    expect(result.lowerBound).toBeCloseTo((method === 'hd' ? 34_400 : 41_000) / 27, 6);
  });
});

test('DC flows split by reactance, on lines that point either way', async () => {
  const line = (id, from, to, reactance) => ({ id, from, to, capacity: 100, reactance });
  const { meanFlows } = await solve(
    parseCase({
      format: 1,
      name: 'Triangle',
      horizon: { stages: 1 },
      buses: [{ id: 'A' }, { id: 'B', demand: 80 }, { id: 'C' }],
      lines: [line('1', 'A', 'B', 1), line('2', 'B', 'A', 2), line('3', 'A', 'C', 1), line('4', 'C', 'B', 1)],
      thermals: [{ id: 'G', bus: 'A', cost: 1, max: 100 }],
    }),
  );
  // The three ways from A to B have susceptances 1, 1/2 and 1/2.
  expect(meanFlows.flat()).toEqual([40, -20, 20, 20].map((flow) => expect.closeTo(flow, 9)));
});
