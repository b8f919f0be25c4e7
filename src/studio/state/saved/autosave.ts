import { shallow } from 'zustand/shallow';
import { useCaseStore } from '../case';
import { useKnownRuns } from '../known-runs';
import type { Outcome } from '../outcome';
import { replacedRun, useRunStore } from '../run';
import { isOwnWork, ownStamps } from './case-records';
import { rememberOpenKey } from './journal';
import { askToKeep } from './keeping';
import { enqueue, watchForks, type Work } from './queue';
import { useSavedStatus } from './status';
import { openHistory, restoreHistory } from './undo-history';

/** How often the cuts of a run in progress are saved, at most. */
const CHECKPOINT_MS = 5000;
/** The cuts grow with the run, so while it goes on they are saved only once it is this much older. */
const CHECKPOINT_GROWTH = 1.5;

/** The open document's key is its id, until it has to be saved as a copy. */
let home = { documentId: '', key: '' };
/** What was last queued or loaded, to tell a change from the stores' other news. */
let noted: {
  parts: unknown[];
  result?: Outcome['result'];
  policies?: unknown;
  earlier?: unknown;
  known?: unknown;
} = {
  parts: [],
};

function moveHome(documentId: string, key: string): void {
  home = { documentId, key };
  rememberOpenKey(key);
  useSavedStatus.setState({ openKey: key });
}

function savedParts(): unknown[] {
  const { documentId, current, sliders, scenarios } = useCaseStore.getState();
  return [documentId, current, sliders, scenarios, useRunStore.getState().settings];
}

export function openWork(outcome?: Outcome): Work {
  const { current, original, bundled, built, deleted, sliders, scenarios } = useCaseStore.getState();
  const { settings } = useRunStore.getState();
  const document = { current, original, bundled, built, deleted, sliders, scenarios };
  return { document, settings, history: openHistory(), outcome, savedAt: Date.now() };
}

/** Queues whatever changed. Copying cuts takes time, so a run in progress counts only at a `checkpoint` or a new round. */
export function saveOpenWork({ checkpoint = false } = {}): void {
  const { documentId } = useCaseStore.getState();
  const { outcome, snapshot } = useRunStore.getState();
  const earlier = replacedRun(useRunStore.getState());
  if (documentId !== home.documentId) moveHome(documentId, documentId);

  const runParts = {
    result: outcome?.result,
    policies: outcome?.policies,
    earlier: earlier?.result,
    known: useKnownRuns.getState(),
  };
  const isNews = outcome && !shallow({ ...noted, ...runParts }, noted);
  const isNewRound =
    outcome?.result.rounds?.at(-1) !== noted.result?.rounds?.at(-1) && outcome?.result.quality === 'round';
  const run = isNews && (outcome.policies || checkpoint || isNewRound) ? snapshot() : undefined;
  if (!run && shallow(savedParts(), noted.parts)) return;
  noted = {
    ...noted,
    parts: savedParts(),
    ...(run && runParts),
  };
  const work = openWork(run);
  enqueue(home.key, work);
  if (isOwnWork(work)) void askToKeep();
}

/** Puts saved work into the case and run stores. */
export function show(key: string, work: Work): void {
  const { settings, history, outcome } = work;
  const { current, ...details } = work.document;
  useCaseStore.getState().open(current, { ...details, documentId: key });
  if (history) restoreHistory(history);
  if (isOwnWork(work)) void askToKeep();
  useRunStore.getState().restore({ settings, outcome });
  moveHome(key, key);
  // A bundled case opened for the first time has its settings still to save.
  const parts = ownStamps.has(key) ? savedParts() : [];
  noted = {
    parts,
    result: outcome?.result,
    policies: outcome?.policies,
    earlier: outcome?.earlier?.result,
    known: useKnownRuns.getState(),
  };
}

function isCheckpointDue(): boolean {
  const { status, outcome } = useRunStore.getState();
  if (outcome?.result.rounds) return false;
  const growth = (outcome?.result.seconds ?? 0) / (noted.result?.seconds ?? 0);
  // A run that is younger than the one last saved is a new one.
  return status !== 'running' || growth < 1 || growth >= CHECKPOINT_GROWTH;
}

export function startAutosave(): void {
  // Opening a case changes both stores, one after the other: look once they agree.
  const soon = () => queueMicrotask(saveOpenWork);
  useCaseStore.subscribe(soon);
  useRunStore.subscribe(soon);
  useKnownRuns.subscribe(soon);
  setInterval(() => saveOpenWork({ checkpoint: isCheckpointDue() }), CHECKPOINT_MS);
  watchForks((key, copyKey) => {
    if (key !== home.key) return;
    moveHome(home.documentId, copyKey);
    // The copy needs the run too, which may have been saved under the old key.
    noted = { parts: [] };
    saveOpenWork({ checkpoint: true });
  });
  saveOpenWork();
}
