import fc from 'fast-check';
import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { BUNDLED_CASES } from '../engine/case/bundled';
import { withNoise } from '../studio/features/editor/edits/inflow-models';
import { renameItems } from './items';
import { followRenames } from './renames';
import { addRule } from './rules';
import { scaleCase, scalingKey, scalingsOf } from './scaling';
import { findSlider, moveSlider } from './slider';

const { brazil, example } = BUNDLED_CASES;
const gas = { of: 'cost', group: { by: 'fuel', name: 'Gas' } };
const firstGas = brazil.thermals.findIndex(({ fuel }) => fuel === 'Gas');

function slide(original, scaling, steps) {
  let state = { moved: original, slider: undefined };
  for (const step of steps) {
    const { renamed } = followRenames(original, state.moved);
    state =
      typeof step === 'number'
        ? moveSlider(state.moved, scaling, findSlider(state.moved, renamed, scaling, state.slider), step)
        : { ...state, moved: produce(state.moved, (draft) => void step(draft)) };
  }
  return state.moved;
}

describe('scaleCase', () => {
  test('offers a cost scaling per fuel, or per plant without one', () => {
    expect(scalingsOf(example).map(scalingKey)).toEqual([
      'plant:G1',
      'plant:G2',
      'demand',
      'inflow',
      'storage',
      'spread',
    ]);
    expect(scalingsOf(brazil)).toHaveLength(8 + 3);
  });

  test('scales one fuel, without binary noise', () => {
    const { thermals } = scaleCase(brazil, { of: 'cost', group: { by: 'fuel', name: 'Nuclear' } }, 1.3);
    expect(thermals[0].cost).toBe(37.869);
    expect(thermals[firstGas]).toBe(brazil.thermals[firstGas]);
  });

  test('keeps starting storage within the reservoir', () => {
    expect(scaleCase(example, { of: 'storage' }, 2).hydros[0].initialStorage).toBe(150);
  });

  test('scales means, past inflows and additive noise, but no ratio', () => {
    const halved = scaleCase(brazil, { of: 'inflow' }, 0.5).inflows;
    expect(halved.initial.S).toEqual([4063.5]);
    expect(halved.seasons[0].mean.SE).toBe(30010.35);
    expect(halved.seasons[0].phi).toEqual(brazil.inflows.seasons[0].phi);
    expect(halved.seasons[0].openings).toEqual(brazil.inflows.seasons[0].openings);

    const additive = { ...brazil, inflows: withNoise(brazil.inflows, 'additive') };
    const noise = scaleCase(additive, { of: 'inflow' }, 0.5).inflows.seasons[0].openings[0].noise.SE;
    expect(noise).toBeCloseTo(30010.35 * 0.242, 6);
  });
});

describe('a slider', () => {
  test('returns exactly, whichever way it went, zero included', () => {
    const factors = fc.array(
      fc.integer({ min: 0, max: 300 }).map((percent) => percent / 100),
      { maxLength: 8 },
    );
    fc.assert(
      fc.property(fc.constantFrom(...scalingsOf(brazil)), factors, (scaling, steps) => {
        expect(slide(brazil, scaling, [...steps, 0, 1])).toEqual(brazil);
      }),
      { seed: 4, numRuns: 40 },
    );
  });

  test('scales a value that was typed before it moved, and gives it back', () => {
    const type = (draft) => (draft.thermals[firstGas].cost = 1 / 3);
    expect(slide(brazil, gas, [type, 3]).thermals[firstGas].cost).toBe(1);
    expect(slide(brazil, gas, [type, 1.37, 0, 1]).thermals[firstGas].cost).toBe(1 / 3);
  });

  test('keeps a value typed along the way in proportion', () => {
    const type = (draft) => (draft.thermals[firstGas].cost = 200);
    expect(slide(brazil, gas, [1.3, type, 0.65]).thermals[firstGas].cost).toBe(100);
    expect(slide(brazil, gas, [1.3, type, 0.77, 1.3]).thermals[firstGas].cost).toBe(200);
  });

  test('takes back a value that was reset', () => {
    const reset = (draft) => (draft.thermals[firstGas].cost = brazil.thermals[firstGas].cost);
    expect(slide(brazil, gas, [1.3, reset, 1])).toEqual(brazil);
  });

  test('keeps its place when demand is then made to grow, and loses it when all is reset', () => {
    const demand = { of: 'demand' };
    const grow = ({ buses: [bus] }) => addRule(bus, { is: 'growth', field: 'demand', rate: 0.1, every: 1 });
    expect(slide(example, demand, [1.1, grow, 1]).buses[0].demand).toEqual({
      base: 100,
      growth: { rate: 0.1, every: 1 },
    });
    const reset = (draft) => (draft.buses = example.buses);
    expect(slide(example, demand, [1.1, grow, 1.2, reset, 1])).toEqual(example);
  });

  test('finds its place from the numbers alone', () => {
    expect(findSlider(scaleCase(brazil, gas, 1.3), brazil, gas).factor).toBe(1.3);
    expect(findSlider(scaleCase(brazil, { of: 'storage' }, 1.9), brazil, { of: 'storage' }).factor).toBe(1.9);
  });
});

test('a slider keeps its place when what it scales is renamed', () => {
  const rename = (draft) => renameItems(draft, 'buses', new Map([['Bus', 'Town']]));
  expect(slide(example, { of: 'demand' }, [1.3, rename, 1]).buses).toEqual([{ id: 'Town', demand: 100 }]);
});
