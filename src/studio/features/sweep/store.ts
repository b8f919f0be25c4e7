import { create } from 'zustand';
import { clamp, InputError } from '../../../engine/basics';
import { compareSeries } from '../../../engine/analysis';
import { findProblems } from '../../../engine/case';
import type { RunSettings } from '../../../engine/study';
import { effortOf, type Effort } from '../../state/effort';
import { enginePool } from '../../state/engine';
import { obtainRun } from '../../state/run';
import { createTask, type Step, type TaskInput } from '../../state/task';
import type { SweepPoint } from './curve';
import { presentValue, sweepOrder, sweptCase, type SweepRange, type SweptInput } from './sweep-points';

export interface SweepInput extends TaskInput {
  swept: SweptInput;
  values: number[];
  settings: RunSettings;
}

interface SweepOptions {
  effort: Effort;
  /** `key` is a `sweptKey`. */
  choice?: { key: string; range: SweepRange };
}

export const useSweepOptions = create<SweepOptions>(() => ({
  effort: effortOf('quick'),
}));

/** Starts one comparison of every value with the case as it stands, and gives the means to wait for each. */
function startSeries(
  { case: theCase, swept, values, settings }: SweepInput,
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
): (value: number) => Promise<SweepPoint> {
  const present = presentValue(theCase, swept);
  const row = [...new Set([...values, present])].sort((a, b) => a - b);
  const cases = row.map((value) => (value === present ? theCase : sweptCase(theCase, swept, value)));
  const problems = cases.map(findProblems).find(({ length }) => length > 0);
  if (problems) throw new InputError(problems);

  const announce: ((point: SweepPoint) => void)[] = [];
  const points = row.map((_, index) => new Promise<SweepPoint>((resolve) => (announce[index] = resolve)));
  const whole = compareSeries(cases, row.indexOf(present), settings, enginePool, {
    signal,
    obtain: (one, asked, report) => obtainRun(one, asked, signal, report),
    onProgress: ({ fraction }) => onProgress(fraction),
    onPoint: (index, comparison) => announce[index]({ value: row[index], ...comparison }),
  });
  return (value) => {
    const point = points[row.indexOf(value)];
    return Promise.race([point, whole.then(() => point)]);
  };
}

/** A step for each value. The first to be taken starts the series, and the others wait for it. */
export const useSweepTask = createTask((input: SweepInput) => {
  const order = sweepOrder(input.values, presentValue(input.case, input.swept));
  let pointAt: ReturnType<typeof startSeries> | undefined;
  let awaited = 0;
  return order.map((value, step): Step<SweepPoint> => async (signal, report) => {
    awaited = step;
    pointAt ??= startSeries(input, signal, (fraction) =>
      report(clamp(step + fraction * (order.length - step) - awaited, 0, 1)),
    );
    return pointAt(value);
  });
});
