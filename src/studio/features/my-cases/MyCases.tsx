import { FilePlus } from 'lucide-react';
import { useEffect, useState } from 'react';
import { blankCase } from '../../../editing';
import type { DamagedRecord } from '../../state/saved/database';
import { discardDamaged, type ListedCase, listDamaged, listSaved } from './saved-cases';
import { openAsNew } from '../../state/saved/open';
import { useSavedStatus } from '../../state/saved/status';
import { useViewStore } from '../../state/view';
import { Button, download, Notice, Row, Screen } from '../../kit/controls';
import { CaseImport } from '../../kit/files/CaseImport';
import { useText } from '../../kit/words';
import { Backup } from './Backup';
import { DeleteDialog } from './DeleteDialog';
import styles from './MyCases.module.css';
import { Replaced } from './Replaced';
import { SavedCaseRow } from './SavedCaseRow';
import { text } from './text';

/** Read again after each write, and on coming back from another tab. */
function useSavedCases() {
  const writes = useSavedStatus((status) => status.writes);
  const [saved, setSaved] = useState<{ entries: ListedCase[]; damaged: DamagedRecord[] }>();
  useEffect(() => {
    let wanted = true;
    async function read() {
      const found = { entries: await listSaved(), damaged: await listDamaged() };
      if (wanted) setSaved(found);
    }
    void read();
    addEventListener('focus', read);
    return () => {
      wanted = false;
      removeEventListener('focus', read);
    };
  }, [writes]);
  return saved;
}

function DamagedRecords({ records }: { records: DamagedRecord[] }) {
  const t = useText(text);
  const [deleting, setDeleting] = useState(false);
  const save = () => download('headwater-damaged.json', JSON.stringify(records, null, 1), 'application/json');
  return (
    <Notice
      tone="warning"
      action={
        <Row>
          <Button size="small" onClick={save}>
            {t.download}
          </Button>
          <Button size="small" variant="danger" onClick={() => setDeleting(true)}>
            {t.delete}
          </Button>
        </Row>
      }
    >
      {t.damaged(records.length)}
      {deleting && (
        <DeleteDialog title={t.removeDamaged} onDelete={discardDamaged} onClose={() => setDeleting(false)}>
          {t.damagedWarning}
        </DeleteDialog>
      )}
    </Notice>
  );
}

export function MyCases() {
  const t = useText(text);
  const saved = useSavedCases();
  const navigate = useViewStore((view) => view.navigate);

  function startBlank() {
    openAsNew(blankCase(t.blankName));
    navigate('edit/plants');
  }

  return (
    <Screen
      title={t.title}
      lead={t.lead}
      actions={
        <>
          <Button icon={FilePlus} onClick={startBlank}>
            {t.blank}
          </Button>
          <CaseImport onOpened={() => navigate('results')} />
        </>
      }
    >
      {saved && saved.damaged.length > 0 && <DamagedRecords records={saved.damaged} />}
      <ul className={styles.cases} aria-label={t.title}>
        {saved?.entries.map((entry) => (
          <SavedCaseRow key={entry.key} entry={entry} />
        ))}
      </ul>
      {saved?.entries.length === 0 && <p className={styles.quiet}>{t.none}</p>}
      <Backup />
      <Replaced />
    </Screen>
  );
}
