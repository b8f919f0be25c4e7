import { type ReactNode, type SubmitEvent, useId, useState } from 'react';
import { describeRefusal, notANumber } from '../../../editing';
import { refuse, type Language, type Problem } from '../../../engine/basics';
import type { Case } from '../../../engine/case';
import { parseNumber, withoutUnit } from '../../../files/number';
import { Button, Notice } from '../../kit/controls';
import { Dialog } from '../../kit/controls/Dialog';
import { useLanguage } from '../../kit/words';
import { attempt } from '../../kit/attempt';
import styles from './EditForm.module.css';

interface EditFormProps {
  title: string;
  submit: string;
  /** May refuse with an `InputError`. */
  change(theCase: Case): Case;
  onClose(): void;
  children: ReactNode;
}

/** A small form whose fields go into the case together, as one undo step, or not at all. */
export function EditForm({ title, submit, change, onClose, children }: EditFormProps) {
  const language = useLanguage();
  const id = useId();
  const [problems, setProblems] = useState<Problem[]>([]);

  function apply(event: SubmitEvent) {
    event.preventDefault();
    const refused = attempt(change);
    setProblems(refused);
    if (refused.length === 0) onClose();
  }

  return (
    <Dialog
      title={title}
      onClose={onClose}
      actions={
        <Button variant="primary" type="submit" form={id}>
          {submit}
        </Button>
      }
    >
      <form id={id} className={styles.form} onSubmit={apply}>
        {children}
      </form>
      {problems.length > 0 && <Notice tone="error">{describeRefusal(problems)[language]}</Notice>}
    </Dialog>
  );
}

interface EntryProps {
  label: string;
  unit?: string;
  placeholder?: string;
  isText?: boolean;
  value: string;
  onChange(text: string): void;
}

export function Entry({ label, unit, isText, onChange, ...input }: EntryProps) {
  return (
    <label className={styles.entry}>
      <span>{unit ? `${label} (${unit})` : label}</span>
      <input
        {...input}
        inputMode={isText ? undefined : 'decimal'}
        autoComplete="off"
        onChange={({ target }) => onChange(target.value)}
      />
    </label>
  );
}

/** The number in an entry, or a refusal that names it. */
export function readEntry(label: string, text: string, language: Language, unit = ''): number {
  const { en, pt } = notANumber(text);
  return (
    parseNumber(withoutUnit(text, unit), language) ?? refuse({ en: `${label}: ${en}`, pt: `${label}: ${pt}` })
  );
}
