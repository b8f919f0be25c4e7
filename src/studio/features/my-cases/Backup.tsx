import { Download } from 'lucide-react';
import { useEffect } from 'react';
import { readBackupFile, writeBackupFile } from '../../../files/backup-file';
import { casesToBackUp, restoreCases } from './backup-cases';
import { recordToBackUp, restoreRecord } from './backup-record';
import { askToKeep } from '../../state/saved/keeping';
import { useSavedStatus } from '../../state/saved/status';
import { Button, download, Notice, Row, Section, toast } from '../../kit/controls';
import { FileButton } from '../../kit/files/FileButton';
import { useText } from '../../kit/words';
import { text } from './text';

async function downloadBackup(): Promise<void> {
  // Sweden writes dates as ISO does, and `toISOString` would give the day in Greenwich.
  const today = new Date().toLocaleDateString('sv');
  const backup = { cases: await casesToBackUp(), record: await recordToBackUp() };
  download(`headwater-backup-${today}.json`, writeBackupFile(backup), 'application/json');
}

export function Backup() {
  const t = useText(text).backup;
  const mayBeCleared = useSavedStatus((status) => status.mayBeCleared);
  useEffect(() => void askToKeep(), []);

  async function restore(bytes: Uint8Array) {
    const { cases, record } = readBackupFile(bytes);
    const added = await restoreCases(cases);
    toast(t.restored(added, cases.length - added), { tone: 'success' });
    if (!record) return;
    const fate = await restoreRecord(record);
    toast(t.record[fate], { tone: fate === 'replaced' ? 'warning' : 'success' });
  }

  return (
    <Section title={t.title} lead={t.lead}>
      {mayBeCleared && <Notice title={t.notKept}>{t.whyNotKept}</Notice>}
      <Row>
        <Button icon={Download} onClick={downloadBackup}>
          {t.save}
        </Button>
        <FileButton kind="backup" onRead={restore}>
          {t.restore}
        </FileButton>
      </Row>
    </Section>
  );
}
