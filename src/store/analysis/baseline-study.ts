import type { RunSettings } from '../../study/settings';
import type { Outcome } from '../outcome';
import { coldStudy } from './cold-run';
import { createTask, type TaskInput } from './task';

/** A study of the case as it was opened, which stands in for a baseline that was not pinned in time. */
export const useUneditedTask = createTask<TaskInput & { settings: RunSettings }, Outcome>((input) => [
  coldStudy(input.case, input.settings),
]);
