import fc from 'fast-check';
import { expect, test } from 'vitest';
import { highs } from '../../../test/support/engine';
import { inOtherUnits, smallCase } from '../../../test/support/random-case';
import { BUNDLED_CASES } from '../case/bundled';
import { PolicyModel } from '../model/policy-model';
import { System } from '../model/system';
import { Chain } from '../sddp/chain';
import { runPass } from '../sddp/pass';
import { alongPaths, trialOpenings } from '../sddp/trial-sources';
import { linearCurve } from './cost-curve';
import { CutPool } from './cut-pool';
import { createInput } from './program';
import { ProgramBuilder } from './program-builder';
import { Solvers } from './solvers';

/** Trains on the fast path, and has HiGHS solve each of the same LPs. */
function trainWithWitness(theCase, method, iterations) {
  const [fast, witness] = [new Solvers(highs, 'auto'), new Solvers(highs, 'highs')];
  const create = (program) => {
    const [tested, reference] = [fast.create(program), witness.create(program)];
    let previous;
    return {
      reset: () => [tested, reference].forEach((solver) => solver.reset()),
      solve(input) {
        const solution = tested.solve(input);
        const { objective } = reference.solve(input);
        const tolerance = 1e-7 * (Math.abs(objective) + program.costUnit);
        expect(Math.abs(solution.objective - objective)).toBeLessThan(tolerance);

        // Duals need not be unique, but the plane that they give must stay below the optimum elsewhere.
        const point = [...input.rightHandSides, ...input.parameters];
        if (previous) {
          const rise = previous.slopes.reduce(
            (sum, slope, at) => sum + slope * (point[at] - previous.point[at]),
            0,
          );
          expect(previous.objective + rise - objective).toBeLessThan(tolerance + 1e-7 * Math.abs(rise));
        }
        previous = {
          point,
          objective: solution.objective,
          slopes: [...solution.rowDuals, ...solution.parameterDuals],
        };
        return solution;
      },
    };
  };
  const system = new System(theCase);
  const chain = new Chain(new PolicyModel(system, method, { create }));
  for (let iteration = 0; iteration < iterations; iteration++)
    runPass(chain, alongPaths(chain, [trialOpenings(system.inflows, { seed: 1 }, iteration)]));
  chain.reset();
  return fast.counts;
}

test('the fast path agrees with HiGHS on thousands of degenerate and badly scaled stage LPs @release', () => {
  const total = { fastPath: 0, highs: 0 };
  const factor = fc.constantFrom(1, 1e-4, 1e6);
  const units = fc.record({ power: factor, money: factor, volume: factor });
  const method = fc.constantFrom('hd', 'dh-aggregated', 'dh-augmented');
  const property = fc.property(
    smallCase,
    units,
    method,
    fc.boolean(),
    (original, scales, name, isLopsided) => {
      const theCase = inOtherUnits(original, scales);
      // No choice of units hides a spread within one case.
      if (isLopsided) {
        theCase.thermals.push(
          { id: 'Vast', bus: 'B0', cost: 2e3 * scales.money, max: 1e9 * scales.power },
          { id: 'Tiny', bus: 'B0', cost: 1e-3 * scales.money, max: 1e-3 * scales.power, firstStage: true },
        );
      }
      const counts = trainWithWitness(theCase, name, 8);
      total.fastPath += counts.fastPath;
      total.highs += counts.highs;
    },
  );
  fc.assert(property, { seed: 3, numRuns: Number(process.env.HEADWATER_RANDOM_CASES ?? 200) });
  expect(total.fastPath).toBeGreaterThan(5000);
  expect(total.highs).toBeLessThan(total.fastPath / 20);
});

test.each(['hd', 'dh-aggregated'])(
  'the fast path agrees with HiGHS on Brazilian stages under %s',
  (method) => {
    const { brazil } = BUNDLED_CASES;
    const hydros = brazil.hydros.map((hydro) => ({ ...hydro, initialStorage: hydro.initialStorage / 3 }));
    const dryMonths = {
      ...brazil,
      hydros,
      horizon: { ...brazil.horizon, stages: 5, reportStages: 5, firstSeason: 6 },
    };
    expect(trainWithWitness(dryMonths, method, 40).fastPath).toBeGreaterThan(4000);
  },
);

/** Minimise 1000·x with x + weight·y = 1, where y is free of cost up to 0.5 / weight: the optimum is 500. */
function solveWithSmallCoefficient(weight) {
  const builder = new ProgramBuilder(new CutPool(0, 0), 1, 1);
  const row = builder.addRow(1, 1);
  builder.addTerm(row, builder.addVariable(linearCurve(0, 2, 1000), 1), 1);
  builder.addTerm(row, builder.addVariable(linearCurve(0, 0.5 / weight), 1), weight);
  builder.addFuture([], 1);
  const solvers = new Solvers(highs, 'auto');
  const { objective } = solvers.create(builder.program).solve(createInput(builder.program));
  return { objective, ...solvers.counts };
}

test('HiGHS takes over when the certificate fails', () => {
  expect(solveWithSmallCoefficient(1e-3)).toEqual({
    objective: expect.closeTo(500, 6),
    fastPath: 1,
    highs: 0,
  });
  // The simplex never pivots on so small an entry, and ends at x = 1. Only the certificate can tell.
  expect(solveWithSmallCoefficient(5e-10)).toEqual({
    objective: expect.closeTo(500, 6),
    fastPath: 0,
    highs: 1,
  });
});

test('the scan finds the highest of many cuts that single precision cannot tell apart', () => {
  const cuts = new CutPool(1, 0);
  const builder = new ProgramBuilder(cuts, 1, 1);
  builder.addFuture([], 1);
  const solvers = new Solvers(highs, 'auto');
  const solver = solvers.create(builder.program);
  // Enough tangents of 1000 + x² to outgrow the kernel's first memory.
  const count = 100_000;
  for (let index = 0; index <= count; index++)
    cuts.add(Float64Array.of(1000 - (index / count) ** 2, (2 * index) / count));
  for (const x of [0.1, 0.75, 0.5]) {
    const { objective } = solver.solve({
      rightHandSides: new Float64Array(0),
      parameters: Float64Array.of(x),
    });
    expect(objective).toBeCloseTo(1000 + x * x, 8);
  }
  expect(solvers.counts).toEqual({ fastPath: 3, highs: 0 });
});

test('cut selection sets aside an idle cut, stays below the optimum, and brings the cut back', () => {
  const cuts = new CutPool(1, 0);
  const builder = new ProgramBuilder(cuts, 1, 1);
  builder.addFuture([], 1);
  // The future costs max(10 − x, x).
  cuts.add(Float64Array.of(10, -1, 0, 1));
  const solver = new Solvers(highs, 'auto').create(builder.program, { selectsCuts: true });
  const solveOften = (times, x) =>
    Array.from({ length: times }, () => {
      return solver.solve({ rightHandSides: new Float64Array(0), parameters: Float64Array.of(x) }).objective;
    });
  expect(new Set(solveOften(3000, 1))).toEqual(new Set([9]));
  const afterIdling = solveOften(40, 8);
  expect(afterIdling[0]).toBe(2);
  expect(new Set(afterIdling.slice(17))).toEqual(new Set([8]));
});
