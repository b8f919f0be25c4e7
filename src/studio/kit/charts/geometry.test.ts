import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BUNDLED_CASES } from '../../../engine/case/bundled';
import { fanRange } from './fan-range';
import { histogram } from './histogram';
import { corridorsOf, layOutNetwork } from './network-layout';
import { calendarTicks, niceAxis, thin } from './scale';

const { brazil, example } = BUNDLED_CASES;

describe('axes', () => {
  test('cover any range, of any magnitude, in a few steps', () => {
    const end = fc.integer({ min: -1000, max: 1000 });
    const property = fc.property(end, end, fc.integer({ min: -6, max: 12 }), (a, b, power) => {
      const [low, high] = [Math.min(a, b), Math.max(a, b)].map((value) => value * 10 ** power);
      const { domain, ticks } = niceAxis([low, high]);
      const slack = 1e-6 * (domain[1] - domain[0]);
      expect(domain[0]).toBeLessThanOrEqual(low + slack);
      expect(domain[1]).toBeGreaterThanOrEqual(high - slack);
      expect(ticks.length).toBeLessThanOrEqual(8);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test('label the start of the year and round parts of it, wherever the case starts', () => {
    const ticks = (stages, most, period?, start = 0) =>
      calendarTicks(stages, most, { stages, period, start });
    expect(ticks(60, 6, 'month')).toEqual([0, 12, 24, 36, 48]);
    expect(ticks(60, 3, 'month', 10)).toEqual([2, 26, 50]);
    expect(ticks(52, 6, 'week')).toEqual([0, 13, 26, 39]);
    expect(ticks(104, 5, 'week', 20)).toEqual([6, 32, 58, 84]);
    expect(ticks(365, 5, 'day')).toEqual([0, 90, 181, 273]);
    expect(ticks(28, 6, 'day', 31)).toEqual([0, 7, 14, 21]);
    expect(ticks(3, 1, 'month', 4)).toEqual([2]);
    expect(ticks(3, 6)).toEqual([0, 1, 2]);
  });

  test('a long series is thinned but keeps its ends', () => {
    const kept = thin([...Array(1100).keys()], 250);
    expect(kept.length).toBeLessThanOrEqual(251);
    expect([kept[0], kept.at(-1)]).toEqual([0, 1099]);
  });
});

describe('a fan’s range', () => {
  const flat = (value) => Array(24).fill(value);
  const fan = { p5: flat(10), p25: flat(50), p50: flat(80), mean: flat(100), p75: flat(120), p95: flat(200) };

  test('cuts off a spike, and only a spike', () => {
    expect(fanRange([{ ...fan, p95: fan.p95.with(7, 4650) }])).toEqual({ low: 0, peak: 4650, ceiling: 400 });
    expect(fanRange([{ ...fan, p95: fan.p95.with(7, 600) }]).ceiling).toBeUndefined();
  });

  test('keeps the spikes of what is otherwise zero', () => {
    const zero = Object.fromEntries(Object.keys(fan).map((key) => [key, flat(0)]));
    expect(fanRange([{ ...zero, mean: flat(0).with(3, 90) }])).toEqual({ low: 0, peak: 90 });
  });
});

describe('a histogram', () => {
  test('weighs each value, and gathers the far tail in its last bin', () => {
    const sample = { values: [0, 399.99999999, 400, 900, 1e6], weights: [0.5, 0.1, 0.1, 0.29, 0.01] };
    expect(histogram([sample], 5)).toEqual({
      start: 0,
      width: 200,
      shares: [[0.5, 0, 0.2, 0, 0.29, 0.01]],
      openEnded: true,
    });
  });

  test('of one value has one bin', () => {
    expect(histogram([{ values: [0], weights: [1] }], 20).shares).toEqual([[1]]);
  });
});

describe('the network', () => {
  test('merges parallel lines, whichever way they point', () => {
    const buses = [{ id: 'A' }, { id: '__proto__' }];
    const lines = [
      { id: '1', from: 'A', to: '__proto__', capacity: 10 },
      { id: '2', from: '__proto__', to: 'A', capacity: 5, reverseCapacity: 1 },
    ];
    expect(corridorsOf({ ...example, buses, lines }, [7, 2])).toEqual([
      { from: 0, to: 1, capacity: 11, reverseCapacity: 15, flow: 5 },
    ]);
  });

  test('is a map for Brazil alone', () => {
    expect(layOutNetwork(brazil).outline).toBeDefined();
    expect(layOutNetwork(example)).toEqual({ positions: [[0.5, 0.5]] });
  });

  test('keeps the buses of any other case apart and in the frame', () => {
    const buses = [...'abcdefg'].map((id) => ({ id }));
    const lines = ['ab', 'bc', 'ca', 'cd', 'de'].map((id) => ({ id, from: id[0], to: id[1], capacity: 1 }));
    const { positions } = layOutNetwork({ ...example, buses, lines });
    for (const value of positions.flat()) expect(Math.abs(value - 0.5)).toBeLessThanOrEqual(0.5 + 1e-9);
    const distances = positions.flatMap(([x, y], index) =>
      positions.slice(0, index).map(([u, v]) => Math.hypot(x - u, y - v)),
    );
    expect(Math.min(...distances)).toBeGreaterThan(0.15);
  });
});
