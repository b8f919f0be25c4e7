import { type KeyboardEvent, type ReactNode, useId, useState } from 'react';
import { describeRefusal } from '../../case/edit/describe';
import type { Problem } from '../../text/message';
import { useText } from '../i18n';
import styles from './Field.module.css';

export interface FieldProps {
  label: ReactNode;
  hideLabel?: boolean;
  /** Shown after the value. */
  unit?: string;
  /** A line of explanation under the field. */
  hint?: ReactNode;
  placeholder?: string;
  /** Shown after the label: a reset button, say. */
  action?: ReactNode;
  /** Marks the value as edited. */
  changed?: boolean;
  disabled?: boolean;
}

interface TextFieldProps extends FieldProps {
  value: string;
  /** On Enter and on leaving the field. Returns the reasons for refusing the text, if any. */
  onCommit(text: string): Problem[];
  inputMode?: 'numeric' | 'decimal';
  multiline?: boolean;
}

interface Typing {
  text: string;
  /** The value that it was typed over. */
  over: string;
  problems: Problem[];
}

/** Refused text stays in the field, with the reason under it, until it is mended or Escape drops it. */
export function TextField({
  label,
  hideLabel,
  unit,
  hint,
  action,
  changed,
  value,
  onCommit,
  multiline,
  ...input
}: TextFieldProps) {
  const id = useId();
  const [typing, setTyping] = useState<Typing>();
  // An undo or a reset is newer than text that was refused.
  if (typing && typing.over !== value && typing.problems.length > 0) setTyping(undefined);
  const mistake = useText(describeRefusal(typing?.problems ?? []));
  const Input = multiline ? 'textarea' : 'input';

  function commit() {
    if (!typing) return;
    const problems = onCommit(typing.text);
    setTyping(problems.length > 0 ? { ...typing, over: value, problems } : undefined);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === 'Enter' && !multiline) commit();
    if (event.key === 'Escape' && !multiline) setTyping(undefined);
  }

  return (
    <div className={styles.field}>
      <div className={hideLabel ? 'visually-hidden' : styles.heading}>
        <label htmlFor={id}>{label}</label>
        {action}
      </div>
      <div className={styles.entry}>
        <Input
          id={id}
          {...input}
          value={typing?.text ?? value}
          autoComplete="off"
          data-changed={changed}
          data-typing={typing !== undefined}
          aria-invalid={mistake !== ''}
          aria-describedby={`${id}-note`}
          onChange={({ target }) => setTyping({ text: target.value, over: value, problems: [] })}
          onBlur={commit}
          onKeyDown={onKeyDown}
        />
        {unit && <span>{unit}</span>}
      </div>
      <div id={`${id}-note`} className={styles.note}>
        {mistake ? <p role="alert">{mistake}</p> : hint}
      </div>
    </div>
  );
}
