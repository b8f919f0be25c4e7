import { shallow } from 'zustand/shallow';
import { type UndoStep, undoStepOf, useCaseStore } from '../case';
import { applyDelta, type Delta, deltaBetween } from './delta';

/** Steps are saved, nearest first, until their JSON is this long: the journal has room for little more. */
const MOST_CHARACTERS = 500_000;

/** The ways back and forth from a saved case, each as one delta per step. */
export interface UndoHistory {
  undo: Delta[];
  redo: Delta[];
}

// Each move of a slider saves the case, and leaves all steps but the nearest as they were.
const known = new WeakMap<UndoStep, { from: UndoStep; delta: Delta; length: number }>();

function pack(present: UndoStep, steps: UndoStep[]): Delta[] {
  const deltas: Delta[] = [];
  let [from, length] = [present, 0];
  for (const step of steps.toReversed()) {
    if (length > MOST_CHARACTERS) break;
    let packed = known.get(step);
    if (!packed || !shallow(packed.from, from)) {
      const delta = deltaBetween(from, step);
      known.set(step, (packed = { from, delta, length: JSON.stringify(delta).length }));
    }
    deltas.push(packed.delta);
    length += packed.length;
    from = step;
  }
  return deltas;
}

function unpack(present: UndoStep, deltas: Delta[]): UndoStep[] {
  let step = present;
  // A step is merged into the store, so it must name even the fields that it lacks.
  return deltas.map((delta) => (step = undoStepOf(applyDelta(step, delta) as UndoStep))).reverse();
}

/** Nothing for a case that was never edited. */
export function openHistory(): UndoHistory | undefined {
  const present = undoStepOf(useCaseStore.getState());
  const { pastStates, futureStates } = useCaseStore.temporal.getState();
  if (pastStates.length + futureStates.length === 0) return undefined;
  return { undo: pack(present, pastStates as UndoStep[]), redo: pack(present, futureStates as UndoStep[]) };
}

/** For the case that was just opened. */
export function restoreHistory({ undo, redo }: UndoHistory): void {
  const present = undoStepOf(useCaseStore.getState());
  useCaseStore.temporal.setState({ pastStates: unpack(present, undo), futureStates: unpack(present, redo) });
}
