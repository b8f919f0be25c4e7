import type { ReactNode } from 'react';
import styles from './Table.module.css';

interface TableProps {
  label: string;
  /** In rem. A taller table scrolls under its header. */
  maxHeight?: number;
  /** `thead` and `tbody`. Cells align right, but for the first column and those marked `data-text`. */
  children: ReactNode;
}

/** A table that scrolls by itself, so that the page never scrolls sideways. */
export function Table({ label, maxHeight, children }: TableProps) {
  return (
    <div
      role="group"
      aria-label={label}
      tabIndex={0}
      className={styles.scroller}
      style={{ maxHeight: maxHeight && `${maxHeight}rem` }}
    >
      <table aria-label={label}>{children}</table>
    </div>
  );
}
