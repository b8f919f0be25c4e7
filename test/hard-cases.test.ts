import { describe, expect, test, vi } from 'vitest';
import { BUNDLED_CASES } from '../src/engine/case/bundled';
import { solveResult } from '../src/library/results';
import { textReport } from '../src/cli/text-report';
import { HighsSolver } from '../src/engine/lp/highs/highs-solver';
import { PreciseSolver } from '../src/engine/lp/precise/precise-solver';
import { SolverError } from '../src/engine/lp/program';
import { METHODS } from '../src/engine/model/method';
import { hardCase, relativeError, solve } from './support/engine';

describe.each(METHODS)('%s', (method) => {
  test.each([
    ['false-bound', 1.85, 1.9555556],
    ['two-stage-cost', 1.25e13, 1.25e13],
    ['unnamed-failure', 2.8125e13, 2.8125e13],
    ['line-out', 31374.6784, 33978.7827],
  ])('reaches the optimum of %s', async (name, hazardDecision, decisionHazard) => {
    const optimum = method === 'hd' ? hazardDecision : decisionHazard;
    const result = await solve(hardCase(name), { method });
    expect(result.stopReason).toBe('boundsMet');
    expect(relativeError(result.lowerBound, optimum)).toBeLessThan(1e-6);
    if (!result.riskAverse) expect(relativeError(result.fullCost.mean, optimum)).toBeLessThan(1e-6);
  });
});

async function withSpy(owner, name, replace, run) {
  const original = owner[name];
  const spy = vi.spyOn(owner, name).mockImplementation(function (...inputs) {
    return replace(() => original.apply(this, inputs));
  });
  try {
    return await run();
  } finally {
    spy.mockRestore();
  }
}

const giveUp = () => {
  throw new SolverError('no answer');
};

test.each([
  [1.01, undefined],
  [0.99, undefined],
  [0.99, { lambda: 0.5, alpha: 0.4 }],
])('a solver whose optima are off by a factor of %s gives no result (risk %o)', async (factor, risk) => {
  const distort = (solveIt) => Object.assign(solveIt(), { objective: factor * solveIt().objective });
  const run = () => solve({ ...hardCase('false-bound'), risk });
  const error = await withSpy(PreciseSolver.prototype, 'solve', distort, run).catch((thrown) => thrown);
  expect(error.explanation.en).toMatch(
    /accurately.*buses\[0\]\.deficit\[0\]\.cost is 1e11 times thermals\[0\]\.cost/,
  );
});

test('a failed solve names its stage and the likely fields', async () => {
  const run = () => solve(hardCase('unnamed-failure'));
  const error = await withSpy(PreciseSolver.prototype, 'solve', giveUp, run).catch((thrown) => thrown);
  expect(error.explanation.en).toMatch(
    /^Stage 1 could not be solved\. buses\[0\]\.deficit\[0\]\.cost is 1e14 times/,
  );
});

test('the precise solver takes over where HiGHS gives up', async () => {
  const run = () => solve(BUNDLED_CASES.example, { solver: 'highs' });
  const { lowerBound, solves } = await withSpy(HighsSolver.prototype, 'solve', giveUp, run);
  expect(lowerBound).toBeCloseTo(34400 / 27, 6);
  expect(solves).toMatchObject({ fastPath: 0, highs: 0 });
});

test('both reports say that nearly all demand goes unserved, and count one stage as one', async () => {
  const theCase = hardCase('demand-in-watts');
  const result = await solve(theCase);
  const warning =
    '100% of the demand at bus A goes unserved. Check that demand and capacities are in the same units.';
  expect(solveResult(theCase, result)).toMatchObject({
    warnings: [warning],
    unserved: [{ bus: 'A', share: expect.closeTo(1 - 150 / 1e8, 6) }],
  });
  const text = textReport(theCase, result);
  expect(text).toContain(warning);
  expect(text).toMatch(/cost of 1 stage\b.*exact over its 1 path\)/);
  expect(text).not.toMatch(/\b1 (stages|paths|iterations|LPs)/);
});
