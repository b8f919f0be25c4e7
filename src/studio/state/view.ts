import * as z from 'zod';
import { create } from 'zustand';
import { LANGUAGES, type Language } from '../../engine';

const STORAGE_KEY = 'headwater.view.1';

const preferencesSchema = z.object({
  language: z.enum(LANGUAGES),
  theme: z.enum(['system', 'light', 'dark']),
  /** Large type, for a projector. */
  presenter: z.boolean(),
});
type Preferences = z.infer<typeof preferencesSchema>;

interface ViewState extends Preferences {
  /** The address after `#/`, such as `learn/lesson/2`. */
  route: string;
  /** `replace` leaves no entry in the browser's history. */
  navigate(route: string, options?: { replace?: boolean }): void;
  setPreferences(changes: Partial<Preferences>): void;
}

export const hrefOf = (route: string) => `#/${route}`;

const currentRoute = () => location.hash.replace(/^#\/?/, '');

function readPreferences(): Preferences {
  try {
    return preferencesSchema.parse(JSON.parse(localStorage.getItem(STORAGE_KEY) ?? ''));
  } catch {
    const language: Language = navigator.language.startsWith('pt') ? 'pt' : 'en';
    return { language, theme: 'system', presenter: false };
  }
}

function writePreferences({ language, theme, presenter }: Preferences) {
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify({ language, theme, presenter }));
  } catch {
    // Storage is blocked or full: the choice holds until the page closes.
  }
}

export const useViewStore = create<ViewState>((set, get) => ({
  ...readPreferences(),
  route: currentRoute(),
  navigate(route, { replace = false } = {}) {
    if (replace) location.replace(hrefOf(route));
    else location.assign(hrefOf(route));
    set({ route });
  },
  setPreferences(changes) {
    set(changes);
    writePreferences(get());
  },
}));

addEventListener('hashchange', () => useViewStore.setState({ route: currentRoute() }));
