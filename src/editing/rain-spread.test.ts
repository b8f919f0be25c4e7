import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { treeOptimum } from '../../test/support/extensive-form';
import { BUNDLED_CASES } from '../engine/case/bundled';
import { asBuilt } from './as-built';
import { describeChange } from './describe';
import { diffCases } from './diff';
import { widestSpread } from './rain-spread';
import { revertChange } from './revert';
import { scaleCase } from './scaling';
import { findSlider, moveAmong } from './slider';
import { withVariation } from './variation';

const { example } = BUNDLED_CASES;
const [spread, inflow] = [{ of: 'spread' }, { of: 'inflow' }];
const flowsOf = ({ inflows }) => inflows.seasons[0].map((opening) => opening.inflow.H);
const withOpenings = (openings) => ({ ...example, inflows: { kind: 'scenarios', seasons: [openings] } });
const uneven = withOpenings([
  { inflow: { H: 101 }, probability: 0.3 },
  { inflow: { H: 57 } },
  { inflow: { H: 36 } },
]);

function slide(earlier, moves) {
  return moves.reduce(
    ({ moved, sliders }, [scaling, factor]) =>
      moveAmong(sliders, { current: moved, earlier }, scaling, factor),
    { moved: earlier, sliders: {} },
  );
}

describe('the uncertainty of the rain', () => {
  test('keeps the mean, and stops where the driest inflow is zero', () => {
    expect(flowsOf(scaleCase(example, spread, 0))).toEqual([60, 60, 60]);
    expect(flowsOf(scaleCase(example, spread, 0.5))).toEqual([80, 55, 45]);
    expect(widestSpread(example)).toBe(2);
    expect(flowsOf(scaleCase(example, spread, 5))).toEqual([140, 40, 0]);
    expect(flowsOf(scaleCase(uneven, spread, 0))).toEqual([62.85, 62.85, 62.85]);
  });

  test('leaves alone flows that go below zero', () => {
    const net = withOpenings([{ inflow: { H: -5 } }, { inflow: { H: 50 } }]);
    expect(scaleCase(net, spread, 0.5)).toEqual(net);
  });

  test('and the inflow are two sliders, two changes and two ways back, in any order', () => {
    const move = fc.oneof(
      fc.integer({ min: 0, max: 40 }).map((step) => [spread, step / 20]),
      fc.integer({ min: 50, max: 150 }).map((percent) => [inflow, percent / 100]),
    );
    const thirds = withOpenings([100, 50, 20.5].map((H) => ({ inflow: { H: H + 10 } })));
    fc.assert(
      fc.property(
        fc.constantFrom(example, uneven, thirds),
        fc.array(move, { maxLength: 6 }),
        (start, all) => {
          const moves = all.filter(
            ([scaling, factor]) => scaling === inflow || factor <= widestSpread(start),
          );
          const { moved, sliders } = slide(start, moves);
          const last = [inflow, spread].map((scaling) => ({
            kind: 'scaled',
            scaling,
            factor: moves.findLast(([one]) => one === scaling)?.[1] ?? 1,
          }));
          for (const { scaling, factor } of last)
            for (const left of [sliders[scaling.of], undefined])
              expect(findSlider(moved, start, scaling, left).factor).toBeCloseTo(factor, 9);
          const changes = diffCases(start, moved);
          expect(changes.map(({ scaling }) => scaling)).toEqual(
            last.filter(({ factor }) => factor !== 1).map(({ scaling }) => scaling),
          );
          const reverted = changes.reduce((theCase, change) => revertChange(theCase, start, change), moved);
          expect(diffCases(start, reverted)).toEqual([]);
          expect(diffCases(start, asBuilt(moved, sliders))).toEqual([]);
        },
      ),
      { seed: 1, numRuns: 60 },
    );
  });

  test('comes back exactly from certain rain', () => {
    const certain = slide(example, [[spread, 0]]).moved;
    expect(diffCases(example, certain).map((change) => describeChange(change).en)).toEqual(['Certain rain']);
    expect(
      slide(
        example,
        [0.35, 0, 1].map((factor) => [spread, factor]),
      ).moved,
    ).toEqual(example);
  });

  test('comes back too where each inflow has a high and a low demand', () => {
    const split = withVariation(example, 'buses', 'Bus', { spread: 0.1, whenDry: 'neither' });
    const moves = [0.5, 0, 1].map((factor) => [spread, factor]);
    expect(slide(split, moves).moved).toEqual(split);
    expect(findSlider(scaleCase(split, spread, 0.5), example, spread).factor).toBe(0.5);
  });

  test('opens the example’s gap, which certain rain closes', () => {
    const gapAt = (factor) => {
      const theCase = scaleCase(example, spread, factor);
      return treeOptimum(theCase, true) - treeOptimum(theCase, false);
    };
    expect(gapAt(0)).toBeCloseTo(0, 6);
    expect(gapAt(1)).toBeGreaterThan(gapAt(0.5));
  });
});
