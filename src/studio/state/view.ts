import * as z from 'zod';
import { create } from 'zustand';
import { LANGUAGES, type Language } from '../../engine/basics';
import { type Address, readAddress } from './address';
import { EMBED_PREFIX, embedding } from './embedding';

const STORAGE_KEY = 'headwater.view.1';

const preferencesSchema = z.object({
  language: z.enum(LANGUAGES),
  theme: z.enum(['system', 'light', 'dark']),
  /** Large type, for a projector. */
  presenter: z.boolean(),
});
type Preferences = z.infer<typeof preferencesSchema>;

interface ViewState extends Preferences, Address {
  /** `replace` leaves no entry in the browser's history. */
  navigate(address: string, options?: { replace?: boolean }): void;
  setPreferences(changes: Partial<Preferences>): void;
}

export const hrefOf = (route: string) => `#/${route}`;

function firstPreferences(): Preferences {
  const asked = embedding?.options.get('lang') ?? navigator.language;
  const language: Language = asked.startsWith('pt') ? 'pt' : 'en';
  return { language, theme: 'system', presenter: false };
}

function readPreferences(): Preferences {
  try {
    return preferencesSchema.parse(JSON.parse(localStorage.getItem(STORAGE_KEY) ?? ''));
  } catch {
    return firstPreferences();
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
  ...(embedding ? firstPreferences() : readPreferences()),
  ...(embedding ?? readAddress(location.hash)),
  navigate(address, { replace = false } = {}) {
    // A frame's addresses would pile up under the Back button of the page around it.
    if (!embedding) location[replace ? 'replace' : 'assign'](hrefOf(address));
    set(readAddress(address));
  },
  setPreferences(changes) {
    set(changes);
    if (!embedding) writePreferences(get());
  },
}));

addEventListener('hashchange', () => {
  if (embedding || location.hash.startsWith(EMBED_PREFIX)) location.reload();
  else useViewStore.setState(readAddress(location.hash));
});
