import { type KeyboardEvent, type ReactNode, useId } from 'react';
import { describeRefusal } from '../../../editing';
import type { Problem } from '../../../engine/basics';
import { useText } from '../words';
import styles from './Field.module.css';
import { useTyping } from './use-typing';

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
  /** A name under which refused text waits for the user to come back to this screen. */
  keepAs?: string;
}

interface TextFieldProps extends FieldProps {
  value: string;
  /** On Enter and on leaving the field. Returns the reasons for refusing the text, if any. */
  onCommit(text: string): Problem[];
  inputMode?: 'numeric' | 'decimal';
  multiline?: boolean;
}

/** Refused text stays in the field, with the reason under it, until it is mended or Escape drops it. */
export function TextField({
  label,
  hideLabel,
  unit,
  hint,
  action,
  changed,
  keepAs,
  value,
  onCommit,
  multiline,
  ...input
}: TextFieldProps) {
  const id = useId();
  const [typing, setTyping] = useTyping(value, keepAs);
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
