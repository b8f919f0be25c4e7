import { describeRefusal } from '../../editing';
import { InputError, orRefusal, type Problem } from '../../engine/basics';
import type { Case } from '../../engine/case';
import { useCaseStore } from '../state/case';
import { useViewStore } from '../state/view';
import { toast } from './controls';

/** Applies a change whole, or not at all. Returns why it was refused, by its own `InputError` or as invalid. */
export function attempt(change: (theCase: Case) => Case): Problem[] {
  const { current, replace } = useCaseStore.getState();
  const changed = orRefusal(() => change(current));
  return changed instanceof InputError ? changed.problems : replace(changed);
}

/** For a button, which has no field to explain a refusal beside. */
export function applyOrTell(change: (theCase: Case) => Case): boolean {
  const problems = attempt(change);
  if (problems.length > 0)
    toast(describeRefusal(problems)[useViewStore.getState().language], { tone: 'warning' });
  return problems.length === 0;
}
