import { create } from 'zustand';

/** Why nothing is being saved. `outdated`: a newer Headwater has taken over the store. */
export type SaveFailure = 'full' | 'blocked' | 'outdated';

/** Something that happened to saved work, to be told once. */
export type Incident =
  | 'forked'
  | 'caseDamaged'
  | 'caseRecovered'
  | 'runDamaged'
  | 'cutsDamaged'
  | 'valueDamaged'
  | 'recordChanged'
  | 'recordFound';

interface SavedStatus {
  failure?: SaveFailure;
  incidents: Incident[];
  /** Whether some work is not in the store yet. */
  unsaved: boolean;
  /** Whether the browser, once asked, has not promised to keep the store. */
  mayBeCleared?: boolean;
  /** The key under which the open case is saved. */
  openKey?: string;
  /** Counts this tab's writes, so that a list of saved cases knows when to read again. */
  writes: number;
}

export const useSavedStatus = create<SavedStatus>(() => ({ incidents: [], unsaved: false, writes: 0 }));

export function reportIncident(incident: Incident): void {
  useSavedStatus.setState(({ incidents }) => ({ incidents: [...new Set([...incidents, incident])] }));
}

export function dismissIncident(incident: Incident): void {
  useSavedStatus.setState(({ incidents }) => ({
    incidents: incidents.filter((other) => other !== incident),
  }));
}

export function reportFailure(error: unknown): void {
  const name = error instanceof Error ? error.name : '';
  const failure = name === 'QuotaExceededError' ? 'full' : name === 'VersionError' ? 'outdated' : 'blocked';
  useSavedStatus.setState({ failure });
}

export function reportWrite(): void {
  useSavedStatus.setState(({ writes }) => ({ writes: writes + 1 }));
}
