import { useViewStore } from '../../state/view';
import type { Language } from '../../../engine/basics';

/** Holds the Portuguese to the shape of the English. */
export function defineText<T>(text: { en: T; pt: NoInfer<T> }): Record<Language, T> {
  return text;
}

export function useLanguage(): Language {
  return useViewStore((view) => view.language);
}

/** The shown language's side of a `defineText` or of a `Message`. */
export function useText<T>(text: Record<Language, T>): T {
  return text[useLanguage()];
}
