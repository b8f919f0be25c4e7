import { Copy, Download, Pencil, Trash2 } from 'lucide-react';
import { useId, useMemo, useState } from 'react';
import { CASE_LIMITS } from '../../../engine/case';
import { describeChange, diffCases } from '../../../editing';
import { deleteSaved, duplicateSaved, type ListedCase, renameSaved } from './saved-cases';
import { openSaved } from '../../state/saved/open';
import { useSavedStatus } from '../../state/saved/status';
import { useViewStore } from '../../state/view';
import { caseName } from '../../kit/words/case-name';
import { Button, IconButton, toast } from '../../kit/controls';
import { Dialog } from '../../kit/controls/Dialog';
import { downloadCase } from '../../kit/files/download-case';
import { caseSummary, useLanguage, useText } from '../../kit/words';
import { LOCALES } from '../../kit/words/format';
import { DeleteDialog } from './DeleteDialog';
import styles from './MyCases.module.css';
import { text } from './text';

const TOLD_CHANGES = 3;

function RenameDialog({
  name,
  onRename,
  onClose,
}: {
  name: string;
  onRename(name: string): void;
  onClose(): void;
}) {
  const t = useText(text);
  const formId = useId();
  const [typed, setTyped] = useState(name);
  return (
    <Dialog
      title={t.rename(name)}
      onClose={onClose}
      actions={
        <Button variant="primary" type="submit" form={formId}>
          {t.save}
        </Button>
      }
    >
      <form
        id={formId}
        className={styles.rename}
        onSubmit={(event) => {
          event.preventDefault();
          onRename(typed.trim());
          onClose();
        }}
      >
        <input
          aria-label={t.name}
          required
          maxLength={CASE_LIMITS.labelLength}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
      </form>
    </Dialog>
  );
}

export function SavedCaseRow({ entry: { key, document, savedAt } }: { entry: ListedCase }) {
  const t = useText(text);
  const language = useLanguage();
  const isOpen = useSavedStatus(({ openKey }) => openKey === key);
  const [dialog, setDialog] = useState<'rename' | 'delete'>();
  const { current, original, deleted } = document;
  const changes = useMemo(() => diffCases(original, current, deleted), [original, current, deleted]);
  const name = caseName(current, language);
  const close = () => setDialog(undefined);

  async function open() {
    if (await openSaved(key)) useViewStore.getState().navigate('results');
    else toast(t.gone, { tone: 'warning' });
  }

  return (
    <li aria-current={isOpen}>
      <div className={styles.about}>
        <h2>
          <button type="button" onClick={open}>
            {name}
          </button>
          {isOpen && <small>{t.isOpen}</small>}
        </h2>
        <p className={styles.quiet}>
          {new Date(savedAt).toLocaleString(LOCALES[language], { dateStyle: 'medium', timeStyle: 'short' })} ·{' '}
          {caseSummary[language].summary(current)}
        </p>
        {changes.length > 0 && (
          <p className={styles.changes}>
            {changes.slice(0, TOLD_CHANGES).map((change, index) => (
              <span key={index}>{describeChange(change)[language]}</span>
            ))}
            {changes.length > TOLD_CHANGES && (
              <span>{caseSummary[language].moreChanges(changes.length - TOLD_CHANGES)}</span>
            )}
          </p>
        )}
      </div>
      <div>
        <IconButton icon={Pencil} label={t.rename(name)} onClick={() => setDialog('rename')} />
        <IconButton
          icon={Copy}
          label={t.duplicate(name)}
          onClick={() => duplicateSaved(key, t.copyOf(name).slice(0, CASE_LIMITS.labelLength))}
        />
        <IconButton icon={Download} label={t.export(name)} onClick={() => downloadCase(current)} />
        <IconButton icon={Trash2} label={t.remove(name)} onClick={() => setDialog('delete')} />
      </div>
      {dialog === 'rename' && (
        <RenameDialog name={name} onRename={(typed) => renameSaved(key, typed)} onClose={close} />
      )}
      {dialog === 'delete' && (
        <DeleteDialog title={t.remove(name)} onDelete={() => deleteSaved(key)} onClose={close}>
          {t.deleteWarning}
        </DeleteDialog>
      )}
    </li>
  );
}
