import { describe, expect, it } from 'vitest';
import { BUNDLED_CASES } from '../../../engine/case/bundled';
import { findProblems } from '../../../engine/case/validate';
import { PRESETS } from '../../../engine/results/settings';
import { equalEffort } from '../../state/effort';
import { presentValue, sweepValues, sweptCase, sweptInputsOf, sweptKey, usualRange } from './sweep-points';

const { example, brazil } = BUNDLED_CASES;

describe('a sweep', () => {
  it('has evenly spaced, rising, distinct values', () => {
    expect(sweepValues({ from: 1.3, to: 0.7, points: 4 })).toEqual([0.7, 0.9, 1.1, 1.3]);
    expect(sweepValues({ from: 1, to: 1, points: 5 })).toEqual([1]);
  });

  it('offers each input once, and each leaves the case as it is at its present value', () => {
    expect(sweptInputsOf(example).map(sweptKey)).toEqual([
      'plant:G1',
      'plant:G2',
      'demand',
      'inflow',
      'storage',
      'spread',
      'riskWeight',
    ]);
    const inputs = sweptInputsOf(brazil);
    expect(new Set(inputs.map(sweptKey)).size).toBe(inputs.length);
    expect(inputs.filter(({ of }) => of === 'plantCost')).toHaveLength(111);
    for (const input of inputs) expect(sweptCase(brazil, input, presentValue(brazil, input))).toEqual(brazil);
  });

  it('gives valid cases over each usual range', () => {
    for (const input of sweptInputsOf(example)) {
      for (const value of sweepValues(usualRange(input)))
        expect(findProblems(sweptCase(example, input, value))).toEqual([]);
    }
  });

  it('scales one plant’s costs, and no other of its fuel', () => {
    const thermals = example.thermals.map((plant) => ({ ...plant, fuel: 'Gas', cost: [plant.cost, 10] }));
    const swept = sweptCase({ ...example, thermals }, { of: 'plantCost', plant: 'G2' }, 1.5);
    expect(swept.thermals.map(({ cost }) => cost)).toEqual([
      [20, 10],
      [150, 15],
    ]);
  });

  it('keeps the case’s own tail when it varies the risk weight', () => {
    const averse = { ...example, risk: { lambda: 0.2, alpha: 0.1 } };
    expect(sweptCase(averse, { of: 'riskWeight' }, 0.6).risk).toEqual({ lambda: 0.6, alpha: 0.1 });
  });

  it('drops every rule that could train one point longer than another', () => {
    const settings = {
      ...PRESETS.dissertation,
      method: 'hd',
      seed: 7,
      dryTilt: 0.5,
      timeLimit: 5,
      gapTarget: 0.1,
    };
    expect(equalEffort(settings, { iterations: 200, paths: 500, batches: true })).toStrictEqual({
      ...PRESETS.quick,
      iterations: 200,
      paths: 500,
      seed: 7,
    });
  });
});
