import { useMemo } from 'react';
import { create } from 'zustand';
import { EXAMPLE_CASE, seriesMax, type Case } from '../../../../engine/case';
import { scaleCase } from '../../../../editing';
import { useSolved } from '../use-solved';

const example = EXAMPLE_CASE;

/** What the class can change in the lesson's example. */
interface Changes {
  /** A factor on each inflow's distance from the mean. */
  spread: number;
  flexibleCost: number;
}

const [SLOW_PLANT, FLEXIBLE_PLANT] = example.thermals;
export const UNCHANGED: Changes = { spread: 1, flexibleCost: seriesMax(FLEXIBLE_PLANT.cost) };

/** Never saved, so that each class meets the example as it came. */
export const useChanges = create<Changes>(() => UNCHANGED);

export function useExample(): Case {
  const { spread, flexibleCost } = useChanges();
  return useMemo(
    () => ({
      ...scaleCase(example, { of: 'spread' }, spread),
      thermals: [SLOW_PLANT, { ...FLEXIBLE_PLANT, cost: flexibleCost }],
    }),
    [spread, flexibleCost],
  );
}

export const useExampleTree = () => useSolved('solveTree', useExample(), 'dh-aggregated');
