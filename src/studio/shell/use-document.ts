import { useLayoutEffect } from 'react';
import { useViewStore } from '../state/view';
import { LOCALES } from '../kit/words/format';
import type { ScreenDefinition } from '../kit/define-screen';

/** Keeps the page's title, language, theme and size of type as the view has them. */
export function useDocument(screen?: ScreenDefinition): void {
  const { language, theme, presenter } = useViewStore();
  useLayoutEffect(() => {
    document.documentElement.lang = LOCALES[language];
    Object.assign(document.documentElement.dataset, { theme, presenter });
    document.title = screen ? `${screen.title[language]} · Headwater` : 'Headwater';
  }, [screen, language, theme, presenter]);
}
