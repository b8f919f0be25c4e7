import { type ReactNode, useId } from 'react';
import styles from './Choice.module.css';

export interface Option<T> {
  value: T;
  label: ReactNode;
  disabled?: boolean;
}

export interface ChoiceProps<T> {
  label: string;
  options: readonly Option<T>[];
  value: T | undefined;
  onChange(value: NoInfer<T>): void;
}

/** One of a few options, all in view. The label is for screen readers. */
export function Segmented<T extends string | number>({ label, options, value, onChange }: ChoiceProps<T>) {
  const name = useId();
  return (
    <div role="radiogroup" aria-label={label} className={styles.segmented}>
      {options.map((option) => (
        <label key={option.value}>
          <input
            type="radio"
            name={name}
            checked={option.value === value}
            disabled={option.disabled}
            onChange={() => onChange(option.value)}
          />
          {option.label}
        </label>
      ))}
    </div>
  );
}
