import { shallow } from 'zustand/shallow';
import { useCaseStore } from '../case';
import { isComplete } from '../outcome';
import { restoreRuns, useRunStore } from '../run';
import { useRunTable, type RunTable } from '../run-table';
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
let noted: { parts: unknown[]; table?: RunTable } = { parts: [] };

function moveHome(documentId: string, key: string): void {
  home = { documentId, key };
  rememberOpenKey(key);
  useSavedStatus.setState({ openKey: key });
}

function savedParts(): unknown[] {
  const { documentId, current, sliders, scenarios } = useCaseStore.getState();
  return [documentId, current, sliders, scenarios, useRunStore.getState().settings];
}

export function openWork(table?: RunTable): Work {
  const { current, original, bundled, built, deleted, sliders, scenarios } = useCaseStore.getState();
  const { settings } = useRunStore.getState();
  const document = { current, original, bundled, built, deleted, sliders, scenarios };
  return { document, settings, history: openHistory(), table, savedAt: Date.now() };
}

/** What is worth saving at once: each run's last round and its end, and the comparisons. */
const milestonesOf = ({ runs = [], comparisons = [] }: Partial<RunTable> = {}) => [
  ...runs.flatMap(({ result, isStopped }) =>
    isComplete(result) || isStopped ? result : (result.rounds?.at(-1) ?? []),
  ),
  ...comparisons,
];

/** Queues whatever changed. Copying cuts takes time, so between its milestones a run counts only at a `checkpoint`. */
export function saveOpenWork({ checkpoint = false } = {}): void {
  const { documentId } = useCaseStore.getState();
  const table = useRunTable.getState();
  if (documentId !== home.documentId) moveHome(documentId, documentId);
  const isNews =
    table !== noted.table && (checkpoint || !shallow(milestonesOf(table), milestonesOf(noted.table)));
  if (!isNews && shallow(savedParts(), noted.parts)) return;
  noted = { ...noted, parts: savedParts(), ...(isNews && { table }) };
  const work = openWork(isNews ? table : undefined);
  enqueue(home.key, work);
  if (isOwnWork(work)) void askToKeep();
}

/** Puts saved work into the case and run stores. */
export function show(key: string, work: Work): void {
  const { settings, history, table } = work;
  const { current, ...details } = work.document;
  useCaseStore.getState().open(current, { ...details, documentId: key });
  if (history) restoreHistory(history);
  if (isOwnWork(work)) void askToKeep();
  restoreRuns(settings, table);
  moveHome(key, key);
  // A bundled case opened for the first time has its settings still to save.
  const parts = ownStamps.has(key) ? savedParts() : [];
  noted = { parts, table: useRunTable.getState() };
}

/** A run of a fixed width has no rounds to be saved at. */
function isCheckpointDue(): boolean {
  const [latest] = useRunTable.getState().runs;
  const saved = noted.table?.runs.find(({ id }) => id === latest?.id)?.result.seconds ?? 0;
  return latest !== undefined && !latest.result.rounds && latest.result.seconds >= CHECKPOINT_GROWTH * saved;
}

export function startAutosave(): void {
  // Opening a case changes both stores, one after the other: look once they agree.
  const soon = () => queueMicrotask(saveOpenWork);
  useCaseStore.subscribe(soon);
  useRunStore.subscribe(soon);
  useRunTable.subscribe(soon);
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
