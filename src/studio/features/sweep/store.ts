import { create } from 'zustand';
import { InputError } from '../../../engine/basics';
import { compareRuns } from '../../../engine/analysis';
import { findProblems, type Case } from '../../../engine/case';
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

/** About the share of a step that its run takes, the rest being its slopes. It only paces the progress. */
const RUN_SHARE = 0.8;

/** A step for each value, which is priced as any edit of the case as it stands. */
export const useSweepTask = createTask(({ case: theCase, swept, values, settings }: SweepInput) => {
  const present = presentValue(theCase, swept);
  const order = sweepOrder(values, present);
  const cases = order.map((value) => (value === present ? theCase : sweptCase(theCase, swept, value)));
  const problems = cases.map(findProblems).find(({ length }) => length > 0);
  if (problems) throw new InputError(problems);

  return order.map((value, step): Step<SweepPoint> => async (signal, report) => {
    const runOf = (one: Case) =>
      obtainRun(one, settings, signal, ({ fraction }) => report(RUN_SHARE * fraction));
    const onProgress = (fraction: number) => report(RUN_SHARE + (1 - RUN_SHARE) * fraction);
    const [before, after] = [await runOf(theCase), await runOf(cases[step])];
    return { value, ...(await compareRuns(before, after, { pool: enginePool, signal, onProgress })) };
  });
});
