import * as z from 'zod';
import { create } from 'zustand';
import { useCaseStore } from '../../../state/case';
import { asNumber, placeIn, type Spelling } from '../place';
import { isVariant, readVariants, writeVariants } from './variant-list';

const attemptsSchema = z.record(
  z.string(),
  z.object({
    typed: z.string(),
    /** The mark of the numbers that it was checked against. Under any others it waits to be checked again. */
    checked: z.string().optional(),
  }),
);
type Attempts = z.infer<typeof attemptsSchema>;
export type Attempt = Attempts[string];

interface ExerciseState {
  /** The one last solved. */
  variant: number;
  /** Those on paper, once the teacher has listed them. */
  variants?: number[];
  /** By variant and question. */
  answers: Attempts;
}

export const useExerciseStore = create<ExerciseState>(() => ({ variant: 1, answers: {} }));

useCaseStore.subscribe((now, before) => {
  if (now.documentId !== before.documentId) useExerciseStore.setState({ answers: {} });
});

const answers: Spelling<Attempts> = {
  write: JSON.stringify,
  read(text) {
    try {
      return attemptsSchema.parse(JSON.parse(text));
    } catch {
      return undefined;
    }
  },
};

export const EXERCISES_PLACE = placeIn(
  useExerciseStore,
  { variant: asNumber(isVariant), variants: { write: writeVariants, read: readVariants }, answers },
  { isPersonal: true },
);
