import { isSame, type Origin } from '../../../engine';
import { isFromNothing, isOptimal, originsOf, type Outcome } from '../../state/outcome';

export type Runs = [baseline: Outcome, now: Outcome];

/** A saved baseline is a copy of its run. The seconds tell that run from any other with the same result. */
export function isSameRun([baseline, now]: Runs): boolean {
  return baseline.result.seconds === now.result.seconds && isSame(baseline.case, now.case);
}

/** Every setting shapes a training, a new one too, except those that only say when it ends. */
function splitSettings({ settings }: Origin) {
  const { iterations, timeLimit, gapTarget, stabilityRule, dryTilt = 0, ...others } = settings;
  return { shape: { ...others, dryTilt }, end: { iterations, timeLimit, gapTarget, stabilityRule } };
}

/** Whether each policy that both runs have was trained in the same way and as far, or is optimal in both. */
export function areTrainedAlike(runs: Runs): boolean {
  const results = runs.map(({ result }) => result);
  if (results.every(isOptimal) || isSameRun(runs)) return true;
  if (!results.every(isFromNothing)) return false;
  return (['planning', 'consistent'] as const).every((name) => {
    const [one, other] = runs.map((run) => originsOf(run)[name]).map((made) => made && splitSettings(made));
    if (!one || !other) return true;
    const [before, after] = results.map(({ trainings }) => trainings[name]?.iterations);
    return isSame(one.shape, other.shape) && (before === after || isSame(one.end, other.end));
  });
}

export function isRetraced(run: Outcome): boolean {
  return Object.values(originsOf(run)).every(({ from }) => from === 'retraced');
}
