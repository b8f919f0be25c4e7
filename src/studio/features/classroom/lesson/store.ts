import { useMemo } from 'react';
import { create } from 'zustand';
import { EXAMPLE_CASE, seriesMax, type Case, type Series } from '../../../../engine/case';
import { isSame } from '../../../../engine/basics';
import { scaleCase } from '../../../../editing';
import { asIndex, asList, asNumber, asOneOf, placeIn } from '../place';
import { indices } from '../solving/numbers';
import { useSolved } from '../use-solved';

const example = EXAMPLE_CASE;

/** What the class has changed in the lesson. */
interface Changes {
  /** A factor on each inflow's distance from the mean. */
  spread: number;
  flexibleCost: number;
  /** The dilemma's rain, and the water kept. */
  opening?: number;
  kept: number;
  /** The storage to cut at next, and those cut at. */
  storage: number;
  trials: number[];
  policy: 'planning' | 'inconsistent';
  /** Brazil's fuels that have been switched between slow and flexible. */
  switched: number[];
}

const [SLOW_PLANT, FLEXIBLE_PLANT] = example.thermals;
export const UNCHANGED: Changes = {
  spread: 1,
  flexibleCost: seriesMax(FLEXIBLE_PLANT.cost),
  kept: 0,
  storage: 0,
  trials: [],
  policy: 'planning',
  switched: [],
};

/** Of the sliders. */
export const RANGES = { spread: [0, 1.5], flexibleCost: [30, 200] };
export const SPREAD_STEP = 0.1;

/** Never saved, so that each class meets the lesson as it came. */
export const useChanges = create<Changes>(() => UNCHANGED);
export const change: (changes: Partial<Changes>) => void = useChanges.setState;

const within = ([min, max]: number[]) => asNumber((value) => value >= min && value <= max);
export const LESSON_PLACE = placeIn(
  useChanges,
  {
    spread: within(RANGES.spread),
    flexibleCost: within(RANGES.flexibleCost),
    opening: asIndex,
    kept: asNumber(),
    storage: asNumber(),
    trials: asList(asNumber()),
    policy: asOneOf(['planning', 'inconsistent'] as const),
    switched: asList(asIndex),
  },
  { isPersonal: true },
);

const exampleWith = (spread: number, cost: Series): Case => ({
  ...scaleCase(example, { of: 'spread' }, spread),
  thermals: [SLOW_PLANT, { ...FLEXIBLE_PLANT, cost }],
});

/** Whether the lesson's sliders can make this very case. */
export const isLessonExample = (theCase: Case) =>
  indices(Math.round(RANGES.spread[1] / SPREAD_STEP) + 1).some((steps) =>
    isSame(theCase, exampleWith(steps * SPREAD_STEP, theCase.thermals.at(1)?.cost ?? 0), 1e-9),
  );

export function useExample(): Case {
  const { spread, flexibleCost } = useChanges();
  return useMemo(() => exampleWith(spread, flexibleCost), [spread, flexibleCost]);
}

export const useExampleTree = () => useSolved('solveTree', useExample(), 'dh-aggregated');
