import type { Highs } from 'highs';
import { setExercises } from '../exercises/solve';
import { operateKeeping, solveDilemma } from './dilemma';
import { mapCommitment } from './future/commitment-map';
import { sliceFuture } from './future/slice';
import { playGame } from './game';
import { traceTraining } from './steps/trace-training';
import { solveTree } from './tree';
import { Solvers } from '../../../../engine/classroom';

const TASKS = {
  solveTree,
  traceTraining,
  sliceFuture,
  mapCommitment,
  solveDilemma,
  operateKeeping,
  playGame,
  setExercises,
};

export type TaskName = keyof typeof TASKS;
/** A task's parameters, but for the last: the worker brings its own solvers. */
export type TaskInput<Name extends TaskName> =
  Parameters<(typeof TASKS)[Name]> extends [...infer Input, Solvers] ? Input : never;
export type TaskOutput<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;

export function classroomApi(highs: Promise<Highs>) {
  return {
    async run(name: TaskName, input: unknown[]): Promise<unknown> {
      return Reflect.apply(TASKS[name], undefined, [...input, new Solvers(await highs, 'auto')]);
    },
  };
}
