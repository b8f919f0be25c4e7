import { produce } from 'immer';
import { temporal, type TemporalState } from 'zundo';
import { create, useStore } from 'zustand';
import {
  asBuilt,
  followRenames,
  isBlank,
  moveAmong,
  noteDeleted,
  type Deleted,
  type Scaling,
  type Slider,
} from '../../editing';
import { EXAMPLE_CASE, findProblems, type BundledName, type Case } from '../../engine/case';
import { isSame, type Problem } from '../../engine/basics';
import type { NamedScenario } from '../../files/scenarios';

const UNDO_STEPS = 200;

/** A case that is being worked on. */
export interface CaseDocument {
  documentId: string;
  /** Always valid and never mutated: each change gives a new object. */
  current: Case;
  /** As it was opened, or as it was built. Changes are marked against it. */
  original: Case;
  /** Whether it began blank, so that `original` follows every edit but the sliders'. */
  built?: boolean;
  deleted?: Deleted;
  /** The bundled case that it came from. */
  bundled?: BundledName | 'gallery';
  /** The what-if sliders that have been moved, by `scalingKey`. */
  sliders: Record<string, Slider>;
  scenarios?: NamedScenario[];
}

export type UndoStep = Pick<CaseDocument, 'current' | 'sliders' | 'deleted'>;

export const undoStepOf = ({ current, sliders, deleted }: UndoStep): UndoStep => ({
  current,
  sliders,
  deleted,
});

/** The original case under today's ids. */
export function earlierOf({ original, current, deleted }: CaseDocument): Case {
  return followRenames(original, current, deleted).renamed;
}

/** A case that was saved with a blank original, and no mark, was built too. */
export function withOriginal<Document extends Omit<CaseDocument, 'documentId'>>(
  document: Document,
): Document {
  if (!document.built && !isBlank(document.original)) return document;
  const original = asBuilt(document.current, document.sliders);
  return {
    ...document,
    built: true,
    original: isSame(original, document.original) ? document.original : original,
  };
}

interface CaseActions {
  /** Each of these two is one undo step. A change that would make the case invalid is refused with its problems. */
  edit(recipe: (draft: Case) => void): Problem[];
  replace(next: Case, sliders?: CaseDocument['sliders']): Problem[];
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
        const before = get();
        if (isSame(current, before.current)) set({ sliders });
        else {
          const deleted = noteDeleted([before.current, before.original], current, before.deleted);
          set(withOriginal({ ...before, current, sliders, deleted }));
        }
        return [];
      }

      return {
        documentId: 'example',
        bundled: 'example',
        current: EXAMPLE_CASE,
        original: EXAMPLE_CASE,
        sliders: {},

        edit: (recipe) => get().replace(produce(get().current, (draft) => void recipe(draft))),
        replace(next, sliders) {
          history().resume();
          return commit(next, sliders);
        },
        drag(next, sliders) {
          const { current } = get();
          const problems = commit(next, sliders);
          if (get().current !== current) history().pause();
          return problems;
        },
        slide(scaling, factor) {
          const { current, sliders } = get();
          const after = moveAmong(sliders, { current, earlier: earlierOf(get()) }, scaling, factor);
          return get().drag(after.moved, after.sliders);
        },
        endSlide: () => history().resume(),
        undo() {
          history().resume();
          history().undo();
          set(withOriginal);
        },
        redo() {
          history().resume();
          history().redo();
          set(withOriginal);
        },
        open(
          current,
          {
            original = current,
            documentId = newDocumentId(),
            bundled,
            built,
            deleted,
            sliders = {},
            scenarios,
          } = {},
        ) {
          history().pause();
          history().clear();
          set(withOriginal({ current, original, documentId, bundled, built, deleted, sliders, scenarios }));
          history().resume();
        },
      };
    },
    {
      limit: UNDO_STEPS,
      partialize: (state) => undoStepOf(state),
      equality: (past, present) => past.current === present.current,
    },
  ),
);

function history(): TemporalState<UndoStep> {
  return useCaseStore.temporal.getState();
}

export const useCanUndo = () => useStore(useCaseStore.temporal, ({ pastStates }) => pastStates.length > 0);
export const useCanRedo = () =>
  useStore(useCaseStore.temporal, ({ futureStates }) => futureStates.length > 0);
