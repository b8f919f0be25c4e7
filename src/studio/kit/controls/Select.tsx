import { useId } from 'react';
import styles from './Choice.module.css';
import type { ChoiceProps } from './Segmented';

interface SelectProps<T> extends ChoiceProps<T> {
  hideLabel?: boolean;
  disabled?: boolean;
}

export function Select<T extends string | number>({
  label,
  hideLabel,
  options,
  value,
  onChange,
  disabled,
}: SelectProps<T>) {
  const id = useId();
  return (
    <div className={styles.select}>
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : undefined}>
        {label}
      </label>
      <select
        id={id}
        value={value}
        disabled={disabled}
        onChange={(event) => onChange(options[event.target.selectedIndex].value)}
      >
        {options.map((option) => (
          <option key={option.value} value={option.value} disabled={option.disabled}>
            {option.label}
          </option>
        ))}
      </select>
    </div>
  );
}
