import { coverSamePeriod } from '../../../engine/study';
import { isSmallTree } from '../../../engine/case';
import { newDocumentId, useCaseStore } from '../case';
import { addScenario, chooseBaseline, PINNED_NAMES } from '../scenarios';
import { saveOpenWork } from './autosave';
import { fromDatabase, read, setAside, write } from './database';
import { enqueue, flush, waiting } from './queue';
import { reportIncident } from './status';
import { tableOf, type SingleRun } from './upgrade';

const KEY = 'baseline';

/**
 * Version 1 kept one pinned run for all cases. It becomes the baseline scenario of the open case. One that can't
 * be compared with that, or whose result took time, is also saved as a case of its own, with its result.
 */
export async function adoptPinnedRuns(): Promise<void> {
  type Pins = { state: Partial<Record<'pinned' | 'previous', SingleRun>> };
  const { value, damaged } = (await fromDatabase(() => read<Pins>('values', KEY))) ?? {};
  if (damaged) {
    reportIncident('valueDamaged');
    await fromDatabase(() => setAside(damaged));
  }
  if (!value) return;
  const language = document.documentElement.lang.startsWith('pt') ? 'pt' : 'en';
  for (const which of ['previous', 'pinned'] as const) {
    const outcome = value.state[which];
    if (!outcome) continue;
    const isComparable = coverSamePeriod(outcome.case, useCaseStore.getState().current);
    const name = isComparable && addScenario(PINNED_NAMES[which][language], outcome.case);
    if (name && which === 'pinned') chooseBaseline(name);
    if (isComparable && isSmallTree(outcome.case)) continue;
    const own = {
      ...outcome.case,
      name: `${PINNED_NAMES[which][language]}: ${outcome.case.name}`.slice(0, 100),
    };
    enqueue(newDocumentId(), {
      document: { current: own, original: own, sliders: {} },
      settings: outcome.settings,
      table: tableOf(outcome),
      savedAt: Date.now(),
    });
  }
  saveOpenWork();
  await flush();
  if (waiting.size > 0) return;
  await fromDatabase(() => write(['values'], (transaction) => transaction.objectStore('values').delete(KEY)));
}
