import { useDeferredValue, useMemo, useState } from 'react';
import { InputError, orRefusal } from '../../../../engine/basics';
import type { Case } from '../../../../engine/case';
import type { Grid } from '../../../../files/grid';
import {
  hasIds,
  type ImportOptions,
  importTable,
  skippedColumns,
  type TableName,
} from '../../../../files/tables';
import { tableChanges } from '../../../../files/tables/changes';
import { useCaseStore } from '../../../state/case';
import { Button, Notice, Segmented } from '../../../kit/controls';
import { Dialog } from '../../../kit/controls/Dialog';
import { useText } from '../../../kit/words';
import { applyOrTell } from '../../../kit/attempt';
import styles from '../Editor.module.css';
import { ChangeList } from './ChangeList';
import { Refusal } from '../../../kit/files/Refusal';
import { text as fileText } from '../../../kit/files/text';
import { text } from './text';

const MODES = ['merge', 'replace'] as const;

interface TableImportProps {
  name: TableName;
  /** Pasted text, which can still be mended here, or a file's table. */
  source: string | Grid;
  onClose(): void;
}

function preview(current: Case, name: TableName, table: string | Grid, options: ImportOptions) {
  if (typeof table === 'string' && table.trim() === '') return {};
  const imported = orRefusal(() => importTable(current, name, table, options));
  return imported instanceof InputError
    ? { error: imported }
    : {
        imported,
        changes: tableChanges(current, imported, name),
        skipped: skippedColumns(current, name, table),
      };
}

/** Shows what a table would change, or why it can't be read, before anything changes. */
export function TableImport({ name, source, onClose }: TableImportProps) {
  const t = useText(text);
  const { unchanged } = useText(fileText);
  const current = useCaseStore((store) => store.current);
  const [table, setTable] = useState(source);
  const [options, setOptions] = useState<ImportOptions>({ mode: 'merge' });
  const settled = useDeferredValue(table);
  const {
    imported,
    changes,
    skipped = [],
    error,
  } = useMemo(() => preview(current, name, settled, options), [current, name, settled, options]);

  return (
    <Dialog
      wide
      title={t.importTable(t.tables[name])}
      onClose={onClose}
      actions={
        <>
          <Button onClick={onClose}>{t.cancel}</Button>
          <Button
            variant="primary"
            disabled={!changes?.length || settled !== table}
            onClick={() => imported && applyOrTell(() => imported) && onClose()}
          >
            {t.apply}
          </Button>
        </>
      }
    >
      {typeof table === 'string' && (
        <label className={styles.labelled}>
          <span>{t.pasteHere}</span>
          <textarea
            rows={8}
            value={table}
            placeholder={t.samples[name]}
            spellCheck={false}
            onChange={({ target }) => setTable(target.value)}
          />
        </label>
      )}
      {typeof table !== 'string' && table.sheet !== undefined && <p>{t.fromSheet(table.sheet)}</p>}
      {hasIds(name) && (
        <Segmented
          label={t.mode}
          options={MODES.map((value) => ({ value, label: t.modes[value] }))}
          value={options.mode}
          onChange={(mode) => setOptions({ ...options, mode })}
        />
      )}
      {error && (
        <Refusal
          title={unchanged}
          error={error}
          onAnswer={(answer) => setOptions({ ...options, ...answer })}
        />
      )}
      {skipped.length > 0 && (
        <Notice>
          {t.skipped(skipped.map((heading) => `“${heading}”`).join(', '))}{' '}
          {name === 'thermals' && t.fuelHeading}
        </Notice>
      )}
      {changes && <ChangeList changes={changes} />}
    </Dialog>
  );
}
