import { describe, expect, it } from 'vitest';
import { study } from '../../../../test/support/engine';
import { insurable } from '../../../../test/support/insurable';
import { BUNDLED_CASES } from '../../../engine/case/bundled';
import { NEUTRAL_RISK, withRisk } from './risk-setting';
import { riskTradeoff, tailCost } from './risk-tradeoff';

const { example } = BUNDLED_CASES;

describe('the tail cost', () => {
  const costs = {
    pathCosts: Float64Array.of(10, 100, 40, 999),
    pathWeights: Float64Array.of(0.6, 0.1, 0.3, 0),
    exact: true,
  };

  it.each([
    [0.05, 100],
    [0.2, (0.1 * 100 + 0.1 * 40) / 0.2],
    [1, 0.6 * 10 + 0.1 * 100 + 0.3 * 40],
  ])('of the dearest %d takes only what it needs of the last path', (share, expected) => {
    expect(tailCost(costs, share)).toBeCloseTo(expected, 9);
  });
});

describe('the trade-off of risk aversion', () => {
  it('is the price of an insurance worked out by hand', async () => {
    const neutral = await study(insurable);
    const averse = await study(withRisk(insurable, { lambda: 0.5, alpha: 0.2 }));
    const tradeoff = riskTradeoff(neutral.simulations.consistent, averse.simulations.consistent, 0.2);
    const ends = ({ before, after }) => [before.mean, after.mean].map((value) => Number(value.toFixed(4)));
    expect(ends(tradeoff.meanCost)).toEqual([200, 400]);
    expect(ends(tradeoff.tailCost)).toEqual([1000, 400]);
    expect(ends(tradeoff.deficitProbability)).toEqual([0.1, 0]);
    // When it is wet, the water that G1 displaces is left over.
    expect(ends(tradeoff.meanStorage)).toEqual([0, 18]);
  });
});

it('leaves no trace in a case whose risk is put back', () => {
  expect(withRisk(withRisk(example, { lambda: 0.3, alpha: 0.25 }), NEUTRAL_RISK)).toStrictEqual(example);
});
