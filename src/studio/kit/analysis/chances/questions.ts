import { create } from 'zustand';
import type { Threshold } from '../../../../engine/analysis';
import type { Fan, SeriesName } from '../../../../engine/study';
import { useCaseStore } from '../../../state/case';

/** A level that was set on a fan, and how that fan was labelled. */
export interface Question {
  name: SeriesName;
  subject: string;
  unit: string;
  threshold: Threshold;
  isInReport: boolean;
}

export const keyOf = ({ quantity, bus, hydro, block }: SeriesName) =>
  JSON.stringify({ quantity, bus, hydro, block });

/** By `keyOf` their fans. They last until another case is opened. */
export const useQuestions = create<Record<string, Question>>(() => ({}));

useCaseStore.subscribe((now, before) => {
  if (now.documentId !== before.documentId) useQuestions.setState({}, true);
});

/** A round level that some of the paths pass: a low one for water in store, and otherwise a high one. */
export function firstThreshold({ quantity }: SeriesName, { mean, p25, p75 }: Fan): Threshold {
  const isStore = ['storage', 'storedEnergy', 'percentFull'].includes(quantity);
  // A store that ends empty is never below that.
  const low = Math.min(...p25) || Math.max(...mean) / 4;
  const level = quantity === 'deficit' ? 0 : isStore ? low : Math.max(...p75);
  return { side: isStore ? 'below' : 'above', level: Number(level.toPrecision(2)), from: 1, to: p25.length };
}

/** The horizon may have been shortened since the span was set. */
export function withinStages(threshold: Threshold, stages: number): Threshold {
  return { ...threshold, from: Math.min(threshold.from, stages), to: Math.min(threshold.to, stages) };
}
