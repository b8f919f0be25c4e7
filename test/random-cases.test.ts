import fc from 'fast-check';
import { expect, test } from 'vitest';
import { METHODS } from '../src/engine/model/method';
import { withDearDeficit } from './support/dear-deficit';
import { referenceCase, referenceOptima, relativeError, solve } from './support/engine';
import { treeOptimum } from './support/extensive-form';
import { inOtherUnits, richCase, smallCase } from './support/random-case';

const RUNS = Number(process.env.HEADWATER_RANDOM_CASES ?? 100);

const expectClose = (value, exact) =>
  expect(Math.abs(value - exact)).toBeLessThanOrEqual(1e-6 * Math.max(1, exact));

// `everything-cvar` has all that `everything` has, in a far smaller LP.
const CHECKED = Object.keys(referenceOptima).filter((name) => name !== 'everything');

test.each(CHECKED)('the tree LP itself agrees with SciPy on %s', (name) => {
  const { hazardDecision, decisionHazard } = referenceOptima[name];
  expect(relativeError(treeOptimum(referenceCase(name), false), hazardDecision)).toBeLessThan(1e-8);
  expect(relativeError(treeOptimum(referenceCase(name), true), decisionHazard)).toBeLessThan(1e-8);
});

const KINDS = [
  ['plain', ' @release', smallCase],
  ['rich', ' @release', richCase],
  ['a few rich', '', richCase],
];

test.each(KINDS)(
  'every method reaches the optimum of the whole tree on %s random cases%s',
  async (_kind, tag, cases) => {
    const property = fc.asyncProperty(
      cases,
      fc.constantFrom('auto', 'auto', 'highs'),
      async (theCase, solver) => {
        const optima = [treeOptimum(theCase, false), treeOptimum(theCase, true)];
        for (const method of METHODS) {
          const result = await solve(theCase, { method, solver });
          expect(result.stopReason).toBe('boundsMet');
          expectClose(result.lowerBound, optima[method === 'hd' ? 0 : 1]);
          if (!result.riskAverse) expectClose(result.fullCost.mean, result.lowerBound);
        }
      },
    );
    await fc.assert(property, { seed: 1, numRuns: tag ? RUNS : RUNS / 4 });
  },
);

test('the optimum is the same in any units, from 1e-3 to 1e9 @release', async () => {
  const factor = fc.constantFrom(1e-5, 1e-3, 1, 1e3, 1e7);
  const units = fc.record({ power: factor, money: factor, volume: factor });
  const choice = fc.record({ method: fc.constantFrom(...METHODS), solver: fc.constantFrom('auto', 'highs') });
  const property = fc.asyncProperty(
    fc.oneof(smallCase, richCase),
    units,
    choice,
    async (theCase, scales, settings) => {
      // With no cost at all, the slacks' penalty has nothing to scale with.
      fc.pre(theCase.buses.some(({ deficit }) => deficit.length > 0));
      const { lowerBound } = await solve(inOtherUnits(theCase, scales), settings);
      expectClose(lowerBound / scales.power / scales.money, treeOptimum(theCase, settings.method !== 'hd'));
    },
  );
  await fc.assert(property, { seed: 2, numRuns: RUNS });
});

test('every method reaches the optimum with deficit up to 1e9 times as dear as fuel @release', async () => {
  const choice = fc.record({ method: fc.constantFrom(...METHODS), solver: fc.constantFrom('auto', 'highs') });
  const ratios = fc.constantFrom(2e4, 1e6, 1e8, 1e9, 1e9);
  // Where deficit can just be avoided the optimum is small, and a solver's tolerance costs the most.
  const reserve = fc.record({ max: fc.constantFrom(60, 120), firstStage: fc.boolean() });
  const property = fc.asyncProperty(
    smallCase,
    reserve,
    ratios,
    choice,
    async (drawn, plant, ratio, settings) => {
      const thermals = [
        ...drawn.thermals.map((thermal) => ({ ...thermal, min: 0 })),
        ...drawn.buses.map(({ id }) => ({ id: `Reserve ${id}`, bus: id, cost: 150, ...plant })),
      ];
      const dear = withDearDeficit({ ...drawn, thermals }, ratio, settings.method !== 'hd');
      fc.pre(dear !== undefined);
      const result = await solve(dear.case, settings);
      expect(result.stopReason).toBe('boundsMet');
      expectClose(result.lowerBound, dear.optimum);
      if (!result.riskAverse) expectClose(result.fullCost.mean, dear.optimum);
    },
  );
  await fc.assert(property, { seed: 4, numRuns: RUNS });
});
