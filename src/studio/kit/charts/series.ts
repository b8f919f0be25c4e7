import type { PolicyName } from '../../../engine/study';
import { glossary, useText } from '../words';

const MARKERS = ['circle', 'triangle', 'square', 'diamond'] as const;
const DASHES = [undefined, '6 3', '1.5 3.5', '9 3 1.5 3'];
const SERIES_COLOURS = 6;

/** Colour is never the only cue: lines differ in their dashes, and points in their markers. */
export interface Look {
  color: string;
  dash?: string;
  thin?: boolean;
  marker?: (typeof MARKERS)[number];
}

export interface Series extends Look {
  label: string;
}

export const POLICY_LOOKS: Record<PolicyName, Look> = {
  planning: { color: 'var(--planning)', dash: '6 3', marker: 'circle' },
  inconsistent: { color: 'var(--inconsistent)', dash: '2 2.5', marker: 'triangle' },
  consistent: { color: 'var(--consistent)', marker: 'square' },
};

/** For the n-th of anything that is not a policy. */
export function seriesLook(index: number): Look {
  return {
    color: `var(--series-${(index % SERIES_COLOURS) + 1})`,
    dash: DASHES[index % DASHES.length],
    marker: MARKERS[index % MARKERS.length],
  };
}

export function usePolicySeries(): (policy: PolicyName) => Series {
  const terms = useText(glossary);
  return (policy) => ({ ...POLICY_LOOKS[policy], label: terms[policy].name });
}
