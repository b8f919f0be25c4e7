import { create } from 'zustand';
import type { ChosenOpenings } from './solving/steps/trace';
import type { PolicyName } from '../../../engine/study';
import type { Method } from '../../../engine/classroom';
import { useCaseStore } from '../../state/case';
import { treeViewOf } from '../gallery';

/** What the Learn screens share, and keep while the class moves between them. */
interface ClassroomState {
  /** The policies whose trees are drawn: one, or two to compare. Until they are chosen, the case decides. */
  compared?: PolicyName[];
  /** The key of what the tree's nodes show. Until it is chosen, the case decides. */
  measure?: string;
  /** The training that the step-through and the future cost show. */
  method: Method;
  chosen: ChosenOpenings;
  /** The step-through's step, from 0. An edit may leave it beyond the last one. */
  position: number;
  compare(policies: PolicyName[]): void;
  setMeasure(measure: string): void;
  setMethod(method: Method): void;
  choose(iteration: number, openings: number[]): void;
  goTo(position: number): void;
  /** Back to the first step, and to the openings that were there before any choice. */
  restart(): void;
}

export const useClassroomStore = create<ClassroomState>((set) => ({
  method: 'hd',
  chosen: {},
  position: 0,
  compare: (compared) => set({ compared }),
  setMeasure: (measure) => set({ measure }),
  setMethod: (method) => set({ method, position: 0 }),
  choose: (iteration, openings) => set(({ chosen }) => ({ chosen: { ...chosen, [iteration]: openings } })),
  goTo: (position) => set({ position }),
  restart: () => set({ position: 0, chosen: {} }),
}));

useCaseStore.subscribe((now, before) => {
  if (now.documentId === before.documentId) return;
  useClassroomStore.getState().restart();
  useClassroomStore.setState({ measure: undefined });
  if (treeViewOf(now.original)) useClassroomStore.setState({ compared: undefined });
});
