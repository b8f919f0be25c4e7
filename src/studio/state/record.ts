import { useMemo } from 'react';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { useShallow } from 'zustand/shallow';
import {
  DEFAULT_FIT,
  fedFromUpstream,
  inStages,
  joinRecords,
  matchHydros,
  recordByHydro,
  syntheticRecord,
  type FitOptions,
  type InflowRecord,
  type Match,
  type NotedRecord,
  type Years,
} from '../../engine/fit';
import { InputError, isSame, orRefusal } from '../../engine/basics';
import { periodOf, type Case } from '../../engine/case';
import type { ImportedRecord } from '../../files/record';
import { useCaseStore } from './case';
import { reportIncident } from './saved/status';
import { followOtherTabs, savedStorage } from './saved/values';

interface RecordState {
  imported?: ImportedRecord;
  /** Drawn from a case's own model, and never to be shown as history. */
  synthetic: boolean;
  /** Of the fit. A replay takes them all. */
  years: Years;
  /** The matches that the user has set. The others are guessed from the names. */
  chosen: Match[];
  fitOptions: FitOptions;
}

interface SavedRecords extends RecordState {
  /** The last imported record to be removed or written over, with its matches. */
  previous?: RecordState;
}

interface RecordActions {
  /** Joins the files' record to the one that is there, unless that is synthetic. */
  add(imported: ImportedRecord): void;
  loadSynthetic(theCase: Case): void;
  /** Returns the function that brings the record back. */
  clear(): () => void;
  /** Swaps the record with the previous one. */
  bringBack(): void;
  setYears(years: RecordState['years']): void;
  setMatch(match: Match): void;
  setFitOptions(options: Partial<FitOptions>): void;
}

const NO_RECORD = { imported: undefined, synthetic: false, years: {}, chosen: [] };

function savedPart({ imported, synthetic, years, chosen, fitOptions }: RecordState): RecordState {
  return { imported, synthetic, years, chosen, fitOptions };
}

/** A synthetic record can be drawn again. */
export function worthKeeping(state: RecordState): RecordState | undefined {
  return state.imported && !state.synthetic ? savedPart(state) : undefined;
}

function joinImports(earlier: ImportedRecord, later: ImportedRecord): ImportedRecord {
  const distinct = <T>(entries: T[], keyOf: (entry: T) => string) => [
    ...new Map(entries.map((entry) => [keyOf(entry), entry])).values(),
  ];
  const { record, notes } = joinRecords([earlier.record, later.record]);
  return {
    record,
    files: distinct([...earlier.files, ...later.files], ({ name }) => name),
    notes: distinct([...earlier.notes, ...later.notes, ...notes], ({ en }) => en),
  };
}

/** A saved record that this tab never read counts as replaced by the one in use. */
function rescue(found: SavedRecords): void {
  const previous = worthKeeping(found) ?? found.previous;
  if (!previous || isSame(previous.imported, useRecordStore.getState().imported)) return;
  useRecordStore.setState({ previous });
  reportIncident('recordFound');
}

export const useRecordStore = create<SavedRecords & RecordActions>()(
  persist(
    (set, get) => ({
      ...NO_RECORD,
      fitOptions: DEFAULT_FIT,

      add(added) {
        const { imported, synthetic } = get();
        if (!imported || synthetic) {
          set({ ...NO_RECORD, imported: added });
          return;
        }
        const names = new Set(imported.record.series.map(({ name }) => name));
        const losesValues =
          added.record.period !== imported.record.period ||
          added.record.series.some(({ name }) => names.has(name));
        set({
          imported: joinImports(imported, added),
          ...(losesValues && { previous: savedPart(get()) }),
        });
      },
      loadSynthetic(theCase) {
        if (!theCase.hydros?.length) return;
        const record = syntheticRecord(theCase);
        const previous = worthKeeping(get()) ?? get().previous;
        set({ ...NO_RECORD, imported: { record, files: [], notes: [] }, synthetic: true, previous });
      },
      clear() {
        const [before, { previous }] = [savedPart(get()), get()];
        set({ ...NO_RECORD, previous: worthKeeping(before) ?? previous });
        return () => set({ ...before, previous: worthKeeping(get()) ?? previous });
      },
      bringBack: () => set({ ...get().previous, previous: worthKeeping(get()) }),
      setYears: (years) => set({ years }),
      setMatch: (match) =>
        set({ chosen: [...get().chosen.filter(({ hydro }) => hydro !== match.hydro), match] }),
      setFitOptions: (options) => set({ fitOptions: { ...get().fitOptions, ...options } }),
    }),
    {
      name: 'record',
      version: 1,
      storage: savedStorage(rescue),
      partialize: (state) => ({ ...savedPart(state), previous: state.previous }),
    },
  ),
);

followOtherTabs(useRecordStore.persist, 'recordChanged');

/** The whole record as the current case takes it. */
export interface MatchedRecord extends NotedRecord {
  /** Why it can't serve the case's stages. The record then has its own period. */
  refusal?: InputError;
  matches: Match[];
}

export function useMatchedRecord(): MatchedRecord | undefined {
  const { imported, chosen } = useRecordStore();
  const hydros = useCaseStore(useShallow(({ current }) => (current.hydros ?? []).map(({ id }) => id)));
  const mayLackOne = useCaseStore(useShallow(({ current }) => fedFromUpstream(current)));
  const period = useCaseStore(({ current }) => periodOf(current));
  const hours = useCaseStore(({ current }) => current.horizon.hoursPerStage);
  const staged = useMemo(() => {
    if (!imported) return undefined;
    const result = orRefusal(() => inStages(imported.record, period, hours));
    return result instanceof InputError ? { record: imported.record, notes: [], refusal: result } : result;
  }, [imported, period, hours]);
  return useMemo(
    () => staged && { ...staged, matches: matchHydros(hydros, staged.record, chosen, mayLackOne) },
    [staged, chosen, hydros, mayLackOne],
  );
}

/** All the years, with a series for each hydro of the current case; or why not. Undefined while a hydro is unmatched. */
export function useCaseRecord(): InflowRecord | InputError | undefined {
  const matched = useMatchedRecord();
  return useMemo(() => {
    if (!matched || matched.refusal) return matched?.refusal;
    const { record, matches } = matched;
    return matches.length > 0 && matches.every(({ series }) => series !== undefined)
      ? recordByHydro(record, matches)
      : undefined;
  }, [matched]);
}
