import { expect, test } from 'vitest';
import { example, exampleByEnumeration, solvers } from '../../../../../test/support/classroom';
import { referenceCase, referenceOptima, relativeError } from '../../../../../test/support/engine';
import { textbookSystem } from '../../../../engine/model/system';
import { operateKeeping, solveDilemma } from './dilemma';
import { valueAt } from './future/curve';
import { sum } from './numbers';

test('keeping water costs thermal fuel now, and saves the exact future cost', () => {
  const { opening, now, later, best } = solveDilemma(example, undefined, solvers);
  const future = exampleByEnumeration().planning[1];
  expect(opening).toBe(2);
  // Of 130 m³, the demand can use 100. G1 covers the next 20 that are kept, and G2 the rest.
  expect(now[0].x).toBeCloseTo(30, 6);
  expect([30, 50, 130].map((kept) => valueAt(now, kept))).toEqual(
    [0, 400, 8400].map((cost) => expect.closeTo(cost, 6)),
  );
  expect(valueAt(later, 80)).toBeCloseTo(future[80], 6);
  expect(best).toEqual({ x: expect.closeTo(50, 6), y: expect.closeTo(400 + future[50], 6) });
});

test('the picture’s flows are those that the curve prices', () => {
  const flows = (kept) => {
    const { turbined, spilled, thermals } = operateKeeping(example, 2, kept, solvers);
    return [...turbined, ...spilled, ...thermals];
  };
  expect(flows(30)).toEqual([100, 0, 0, 0].map((flow) => expect.closeTo(flow, 6)));
  expect(flows(75)).toEqual([55, 0, 20, 25].map((flow) => expect.closeTo(flow, 6)));
});

test('in a cascade with lags and discounting, the best choices average to the reference optimum', () => {
  const theCase = referenceCase('par2-additive');
  const { openings } = textbookSystem(theCase).inflows.stages[0];
  const costs = openings.map(
    ({ probability }, opening) => probability * solveDilemma(theCase, opening, solvers).best.y,
  );
  expect(relativeError(sum(costs), referenceOptima['par2-additive'].hazardDecision)).toBeLessThan(1e-6);
});
