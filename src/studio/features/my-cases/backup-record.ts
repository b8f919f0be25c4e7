import { isSame } from '../../../engine/basics';
import type { BackedUpRecord } from '../../../files/backup-record';
import { useRecordStore, worthKeeping } from '../../state/record';
import { fromDatabase } from '../../state/saved/database';

/** The store is asked again, since the read that the page began with may have failed or be under way. */
async function ownRecord() {
  await fromDatabase(async () => useRecordStore.persist.rehydrate());
  return worthKeeping(useRecordStore.getState());
}

export async function recordToBackUp(): Promise<BackedUpRecord | undefined> {
  const own = await ownRecord();
  if (!own?.imported) return undefined;
  const { record, files, notes } = own.imported;
  return { ...record, files, notes, years: own.years, matches: own.chosen, fitOptions: own.fitOptions };
}

/** Puts the record to use. One that it replaces can be brought back. */
export async function restoreRecord(backedUp: BackedUpRecord): Promise<'restored' | 'known' | 'replaced'> {
  const { files, notes, years, matches, fitOptions, ...record } = backedUp;
  const restored = {
    imported: { record, files, notes },
    synthetic: false,
    years,
    chosen: matches,
    fitOptions,
  };
  const own = await ownRecord();
  if (isSame(own, restored)) return 'known';
  useRecordStore.setState(({ previous }) => ({ ...restored, previous: own ?? previous }));
  return own ? 'replaced' : 'restored';
}
