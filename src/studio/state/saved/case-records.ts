import { findProblems, type Case } from '../../../engine/case';
import { isSame, valueAt } from '../../../engine/basics';
import { PRESETS, type RunSettings } from '../../../engine/study';
import { type CaseDocument, newDocumentId } from '../case';
import { database, read, setAside, write } from './database';
import { recordsOf } from './run-records';
import { isIntact, seal, type Sealed } from './seal';
import { reportIncident } from './status';
import type { UndoHistory } from './undo-history';

export interface SavedCase {
  document: Omit<CaseDocument, 'documentId'>;
  settings: RunSettings;
  history?: UndoHistory;
  /** Milliseconds since 1970. */
  savedAt: number;
}

/** Whether it holds anything of the user's, as a bundled case that was never edited does not. */
export function isOwnWork({ document, history }: SavedCase): boolean {
  return (
    !document.bundled ||
    history !== undefined ||
    document.scenarios !== undefined ||
    document.current !== document.original
  );
}

interface CaseRecord extends SavedCase {
  /** New on each write, so that a tab can tell whether another has written since it last looked. */
  stamp: string;
}

/** By key, the stamps that this tab may write over: the one it read, and those it wrote or is writing. */
export const ownStamps = new Map<string, string[]>();

/** Returns false, and writes nothing, if that would overwrite another tab's work. */
export async function writeCase(
  key: string,
  { document, settings, history, savedAt }: SavedCase,
): Promise<boolean> {
  const stamp = newDocumentId();
  const own = ownStamps.get(key) ?? [];
  ownStamps.set(key, [...own, stamp]);
  let written = false;
  try {
    written = await write(['cases', 'damaged'], async (transaction) => {
      const cases = transaction.objectStore('cases');
      const record: Sealed<CaseRecord> | undefined = await cases.get(key);
      if (isIntact(record)) {
        // Two tabs that open the same bundled case for the first time have nothing to disagree about.
        const untouched =
          own.length === 0 &&
          !record.value.history &&
          !record.value.document.scenarios &&
          isSame(record.value.document.current, document.original);
        if (!untouched && !own.includes(record.value.stamp)) return false;
      } else if (record !== undefined)
        await transaction.objectStore('damaged').add({ store: 'cases', key, record });
      await cases.put(seal<CaseRecord>({ document, settings, history, savedAt, stamp }), key);
      return true;
    });
    return written;
  } finally {
    ownStamps.set(key, written ? [stamp] : own);
  }
}

/** A damaged record is set aside, and replaced by any valid case that can still be found in it or in its run. */
export async function readCase(key: string): Promise<CaseRecord | undefined> {
  const { value, damaged } = await read<CaseRecord>('cases', key);
  if (!damaged) return value;

  const opened = await database();
  const [single, ...runs]: unknown[] = [
    await opened.get('runs', key),
    ...(await opened.getAll('runs', recordsOf(key))),
  ];
  const found = [
    valueAt(damaged.record, ['value', 'document', 'current']),
    ...[single, ...runs.reverse()].map((run) => valueAt(run, ['value', 'case'])),
    valueAt(damaged.record, ['value', 'document', 'original']),
  ].filter((candidate): candidate is Case => findProblems(candidate).length === 0);
  const [current, original] = [found[0], found[found.length - 1]];
  await setAside(damaged);
  reportIncident(current ? 'caseRecovered' : 'caseDamaged');
  if (!current) return undefined;
  await writeCase(key, {
    document: { current, original, sliders: {} },
    settings: PRESETS.thorough,
    savedAt: Date.now(),
  });
  return (await read<CaseRecord>('cases', key)).value;
}

export async function savedKeys(): Promise<string[]> {
  return (await (await database()).getAllKeys('cases')).map(String);
}
