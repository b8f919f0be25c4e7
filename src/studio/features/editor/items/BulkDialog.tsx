import { produce } from 'immer';
import { type SubmitEvent, useId, useState } from 'react';
import { type BulkEdit, editInBulk } from '../edits/bulk';
import { describeRefusal, type Field } from '../../../../editing';
import type { ListName } from '../../../../engine/case';
import type { Problem } from '../../../../engine/basics';
import { withoutPercent } from '../../../../files/percent';
import { Button, Notice, Select } from '../../../kit/controls';
import { Dialog } from '../../../kit/controls/Dialog';
import { useLanguage, useText } from '../../../kit/words';
import { attempt } from '../../../kit/attempt';
import styles from '../Editor.module.css';
import { type Column, isNumeric, parseCell } from '../sheet/sheet';
import { text } from './text';

const OPERATIONS = ['percent', 'add', 'set'] as const;

interface BulkDialogProps {
  list: ListName;
  columns: Column[];
  ids: ReadonlySet<string>;
  onClose(): void;
}

export function BulkDialog({ list, columns, ids, onClose }: BulkDialogProps) {
  const t = useText(text);
  const language = useLanguage();
  const formId = useId();
  const editable = columns.filter(({ key, derived }) => key !== 'id' && !derived);
  const [column, setColumn] = useState(editable.find(isNumeric) ?? editable[0]);
  const [arithmetic, setArithmetic] = useState<BulkEdit['operation']>('percent');
  const [typed, setTyped] = useState('');
  const [problems, setProblems] = useState<Problem[]>([]);

  const operation = isNumeric(column) ? arithmetic : 'set';
  const choices =
    column.kind === 'flag'
      ? [t.yes, t.no].map((answer) => ({ value: answer, label: answer }))
      : column.options &&
        [...column.options, ...(column.optional ? [''] : [])].map((id) => ({ value: id, label: id || '–' }));
  const value = choices && !choices.some((choice) => choice.value === typed) ? choices[0].value : typed;

  function apply(event: SubmitEvent) {
    event.preventDefault();
    const refused = attempt((theCase) => {
      const edit =
        operation === 'set'
          ? { operation, value: parseCell(value, column, language) }
          : {
              operation,
              value: Number(parseCell(withoutPercent(value), { ...column, optional: false }, language)),
            };
      return produce(theCase, (draft) => editInBulk(draft, list, ids, column.key as Field, edit));
    });
    if (refused.length === 0) onClose();
    setProblems(refused);
  }

  return (
    <Dialog
      title={t.bulkTitle(ids.size)}
      onClose={onClose}
      actions={
        <Button variant="primary" type="submit" form={formId}>
          {t.apply}
        </Button>
      }
    >
      <form id={formId} className={styles.fields} onSubmit={apply}>
        <Select
          label={t.field}
          options={editable.map(({ key, title }) => ({ value: key, label: title }))}
          value={column.key}
          onChange={(key) => setColumn(editable.find((other) => other.key === key) ?? column)}
        />
        {isNumeric(column) && (
          <Select
            label={t.operation}
            options={OPERATIONS.map((name) => ({ value: name, label: t.operations[name] }))}
            value={arithmetic}
            onChange={setArithmetic}
          />
        )}
        {choices ? (
          <Select label={t.value} options={choices} value={value} onChange={setTyped} />
        ) : (
          <label className={styles.labelled}>
            <span>{t.value}</span>
            <input
              value={typed}
              placeholder={operation === 'percent' ? '+30' : column.unit}
              aria-invalid={problems.length > 0}
              onChange={({ target }) => setTyped(target.value)}
            />
          </label>
        )}
      </form>
      {problems.length > 0 && <Notice tone="error">{describeRefusal(problems)[language]}</Notice>}
    </Dialog>
  );
}
