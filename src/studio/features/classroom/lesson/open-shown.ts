import { BUNDLED_CASES, type BundledName, type Case } from '../../../../engine/case';
import { isSame } from '../../../../engine/basics';
import { packLink } from '../../../../files/link';
import { useCaseStore } from '../../../state/case';
import { settingsForNew } from '../../../state/effort';
import { useRunStore } from '../../../state/run';
import { openAsNew, openBundled, startSaving } from '../../../state/saved/open';
import { hrefOf } from '../../../state/view';

/** Opens the lesson's variant of a bundled case. A saved one serves only if it is that very case, and is never changed. */
export async function openShown(shown: Case, bundled: BundledName): Promise<void> {
  const isOpen = () => isSame(useCaseStore.getState().current, shown);
  await startSaving();
  if (!isOpen()) await openBundled(bundled);
  if (!isOpen()) openAsNew(shown, { bundled, original: BUNDLED_CASES[bundled] });
}

/** The address that takes a case to a screen in another tab. */
export function hrefWith(shown: Case, route: string): string {
  const settings = settingsForNew(useRunStore.getState().settings);
  return hrefOf(`open/${packLink({ case: shown, settings })}/${route}`);
}
