import * as Primitive from '@radix-ui/react-tabs';
import type { ReactNode } from 'react';
import styles from './Choice.module.css';
import type { ChoiceProps } from './Segmented';

/** The children are the chosen tab's content. */
export function Tabs<T extends string>({
  label,
  options,
  value,
  onChange,
  children,
}: ChoiceProps<T> & { value: T; children: ReactNode }) {
  return (
    <Primitive.Root value={value} onValueChange={(next) => onChange(next as T)} className={styles.tabbed}>
      <Primitive.List aria-label={label} className={styles.tabs}>
        {options.map((option) => (
          <Primitive.Trigger key={option.value} value={option.value} disabled={option.disabled}>
            {option.label}
          </Primitive.Trigger>
        ))}
      </Primitive.List>
      <Primitive.Content value={value}>{children}</Primitive.Content>
    </Primitive.Root>
  );
}
