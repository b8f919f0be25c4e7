import { create } from 'zustand';
import { POLICIES, type PolicyName } from '../../../engine/study';
import { METHODS, type Method } from '../../../engine/classroom';
import { useCaseStore } from '../../state/case';
import { treeViewOf } from '../gallery';
import { asIndex, asList, asOneOf, asText, placeIn, type Spelling } from './place';

/**
 * What the Learn screens share, and keep while the class moves between them. A field's name is its option in a link.
 * Numbers count from 0, and an edit may leave one beyond the last. What has not been chosen, the case decides.
 */
interface ClassroomState {
  /** Those whose trees are drawn: one, or two to compare. */
  policies?: PolicyName[];
  /** The key of what the tree's nodes show. */
  measure?: string;
  path?: number;

  /** Of the training that the step-through and the future cost show. */
  method: Method;
  /** Chosen for its forward passes, by iteration and stage. */
  openings: number[][];
  step: number;

  /** Of the future cost on show. */
  stage: number;
  reservoir?: number;
  commitment: number;
  iteration?: number;
}

export const useClassroomStore = create<ClassroomState>(() => ({
  method: 'hd',
  openings: [],
  step: 0,
  stage: 0,
  commitment: 0,
}));

export const choose: (choices: Partial<ClassroomState>) => void = useClassroomStore.setState;

export function chooseOpenings(iteration: number, chosen: number[]): void {
  const openings = [...useClassroomStore.getState().openings];
  openings[iteration] = chosen;
  choose({ openings: Array.from(openings, (ofIteration = []) => ofIteration) });
}

/** Back to the first step, and to the openings that were there before any choice. */
export const restartTraining = () => choose({ step: 0, openings: [] });

useCaseStore.subscribe((now, before) => {
  if (now.documentId === before.documentId) return;
  const { method, policies } = useClassroomStore.getState();
  const kept = { method, policies: treeViewOf(now.original) ? undefined : policies };
  useClassroomStore.setState({ ...useClassroomStore.getInitialState(), ...kept }, true);
});

const policyList = asList(asOneOf(POLICIES));
const policies: Spelling<PolicyName[]> = {
  ...policyList,
  read(text) {
    const names = [...new Set(policyList.read(text))];
    return names.length > 0 ? names.slice(0, 2) : undefined;
  },
};
/** The pre-dispatch, which is stage −1, is 0 in a link. */
const stage: Spelling<number> = { ...asIndex, read: (text) => (text === '0' ? -1 : asIndex.read(text)) };
const training = { method: asOneOf(METHODS), openings: asList(asList(asIndex), '_') };

export const TREE_PLACE = placeIn(useClassroomStore, { policies, measure: asText, path: asIndex });
export const STEPS_PLACE = placeIn(useClassroomStore, { ...training, step: asIndex });
export const FUTURE_PLACE = placeIn(useClassroomStore, {
  ...training,
  stage,
  reservoir: asIndex,
  commitment: asIndex,
  iteration: asIndex,
});
