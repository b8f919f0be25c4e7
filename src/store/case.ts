import { produce } from 'immer';
import { temporal, type TemporalState } from 'zundo';
import { create, useStore } from 'zustand';
import { BUNDLED_CASES, type BundledName } from '../case/bundled';
import { scalingKey, type Scaling } from '../case/edit/scaling';
import { findSlider, moveSlider, type Slider } from '../case/edit/slider';
import { isSame } from '../case/is-same';
import type { Case } from '../case/schema';
import { findProblems } from '../case/validate';
import type { Problem } from '../text/message';

const UNDO_STEPS = 200;

/** A case that is being worked on. */
export interface CaseDocument {
  documentId: string;
  /** Always valid and never mutated: each change gives a new object. */
  current: Case;
  /** As it was opened. Changes are marked against it. */
  original: Case;
  /** The bundled case that it came from. */
  bundled?: BundledName;
  /** The what-if sliders that have been moved, by `scalingKey`. */
  sliders: Record<string, Slider>;
}

interface CaseActions {
  /** Each of these two is one undo step. A change that would make the case invalid is refused with its problems. */
  edit(recipe: (draft: Case) => void): Problem[];
  replace(next: Case): Problem[];
  /** As `replace`, for a slider: all moves up to `endSlide` share their undo step. */
  drag(next: Case, sliders?: CaseDocument['sliders']): Problem[];
  /** Drags a what-if slider. */
  slide(scaling: Scaling, factor: number): Problem[];
  endSlide(): void;
  undo(): void;
  redo(): void;
  /** Opens a valid case as a new document, unless `details` names an existing one. */
  open(theCase: Case, details?: Partial<Omit<CaseDocument, 'current'>>): void;
}

export function newDocumentId(): string {
  // `crypto.randomUUID` is missing on pages served over plain HTTP.
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('');
}

export const useCaseStore = create<CaseDocument & CaseActions>()(
  temporal(
    (set, get) => {
      function commit(current: Case, sliders = get().sliders): Problem[] {
        const problems = findProblems(current);
        if (problems.length > 0) return problems;
        set(isSame(current, get().current) ? { sliders } : { current, sliders });
        return [];
      }

      return {
        documentId: 'example',
        bundled: 'example',
        current: BUNDLED_CASES.example,
        original: BUNDLED_CASES.example,
        sliders: {},

        edit: (recipe) => get().replace(produce(get().current, (draft) => void recipe(draft))),
        replace(next) {
          history().resume();
          return commit(next);
        },
        drag(next, sliders) {
          const { current } = get();
          const problems = commit(next, sliders);
          if (get().current !== current) history().pause();
          return problems;
        },
        slide(scaling, factor) {
          const { current, original, sliders } = get();
          const key = scalingKey(scaling);
          const from = findSlider(current, original, scaling, sliders[key]);
          const { moved, slider } = moveSlider(current, scaling, from, factor);
          return get().drag(moved, { ...sliders, [key]: slider });
        },
        endSlide: () => history().resume(),
        undo() {
          history().resume();
          history().undo();
        },
        redo() {
          history().resume();
          history().redo();
        },
        open(current, { original = current, documentId = newDocumentId(), bundled, sliders = {} } = {}) {
          history().pause();
          history().clear();
          set({ current, original, documentId, bundled, sliders });
          history().resume();
        },
      };
    },
    {
      limit: UNDO_STEPS,
      partialize: ({ current, sliders }) => ({ current, sliders }),
      equality: (past, present) => past.current === present.current,
    },
  ),
);

function history(): TemporalState<Pick<CaseDocument, 'current' | 'sliders'>> {
  return useCaseStore.temporal.getState();
}

export const useCanUndo = () => useStore(useCaseStore.temporal, ({ pastStates }) => pastStates.length > 0);
export const useCanRedo = () =>
  useStore(useCaseStore.temporal, ({ futureStates }) => futureStates.length > 0);
