import { describe, expect, test } from 'vitest';
import { BUNDLED_CASES } from '../src/engine/case/bundled';
import { CONSISTENT_METHODS, METHODS } from '../src/engine/model/method';
import {
  referenceCase,
  referenceOptima,
  relativeError,
  releaseUnlessSmall,
  solve,
  study,
} from './support/engine';

describe.each(['auto', 'highs'])('with solver %s', (solver) => {
  test.each(CONSISTENT_METHODS)('the example gives its three exact costs with %s', async (method) => {
    const { simulations, differences, trainings } = await study(BUNDLED_CASES.example, { method, solver });
    expect(simulations.planning.cost.mean).toBeCloseTo(34400 / 27, 6);
    expect(simulations.inconsistent.cost.mean).toBeCloseTo(43600 / 27, 6);
    expect(simulations.consistent.cost.mean).toBeCloseTo(41000 / 27, 6);
    expect(trainings.consistent.lowerBound).toBeCloseTo(41000 / 27, 6);
    expect(differences).toEqual({
      gap: { mean: expect.closeTo(9200 / 27, 6), halfWidth: 0 },
      benefit: { mean: expect.closeTo(2600 / 27, 6), halfWidth: 0 },
      evosai: { mean: expect.closeTo(6600 / 27, 6), halfWidth: 0 },
    });
  });

  describe.each(Object.keys(referenceOptima))('%s', (name) => {
    const tagOf = (method) =>
      solver === 'highs' ? ' @release' : method === 'dh-two-stage' ? releaseUnlessSmall(name) : '';
    test.each(METHODS.map((method) => [method, tagOf(method)]))(
      '%s reaches the optimum%s',
      async (method) => {
        const optimum = referenceOptima[name][method === 'hd' ? 'hazardDecision' : 'decisionHazard'];
        const result = await solve(referenceCase(name), { method, solver });
        expect(result.stopReason).toBe('boundsMet');
        expect(relativeError(result.lowerBound, optimum)).toBeLessThan(1e-6);
        expect(result.warnings).toEqual([]);
        if (result.riskAverse) expect(result.fullCost.mean).toBeLessThan(optimum);
        else expect(relativeError(result.fullCost.mean, optimum)).toBeLessThan(1e-6);
      },
    );
  });
});
