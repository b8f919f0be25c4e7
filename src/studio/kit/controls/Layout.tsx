import { type ReactNode, useId } from 'react';
import styles from './Layout.module.css';

export interface HeadedProps {
  title: ReactNode;
  /** A sentence under the title. */
  lead?: ReactNode;
  /** Controls beside the title. */
  actions?: ReactNode;
  children?: ReactNode;
}

function Heading({ lead, actions, children }: Omit<HeadedProps, 'title'>) {
  return (
    <div className={styles.heading}>
      <div className={styles.titles}>
        {children}
        {lead && <p>{lead}</p>}
      </div>
      {actions && <Row>{actions}</Row>}
    </div>
  );
}

/** The root of a screen, with its one first-level heading. */
export function Screen({ title, children, ...heading }: HeadedProps) {
  return (
    <div className={styles.screen}>
      <Heading {...heading}>
        <h1 tabIndex={-1}>{title}</h1>
      </Heading>
      {children}
    </div>
  );
}

export function Section({ title, children, ...heading }: HeadedProps) {
  const id = useId();
  return (
    <section className={styles.section} aria-labelledby={id}>
      <Heading {...heading}>
        <h2 id={id}>{title}</h2>
      </Heading>
      {children}
    </section>
  );
}

/** Side by side, wrapping where there is no room. */
export function Row({ children }: { children: ReactNode }) {
  return <div className={styles.row}>{children}</div>;
}

export function Stack({ children }: { children: ReactNode }) {
  return <div className={styles.stack}>{children}</div>;
}

/** As many equal columns, at least `min` rem wide, as fit. */
export function Columns({ min = 22, children }: { min?: number; children: ReactNode }) {
  const gridTemplateColumns = `repeat(auto-fit, minmax(min(${min}rem, 100%), 1fr))`;
  return (
    <div className={styles.columns} style={{ gridTemplateColumns }}>
      {children}
    </div>
  );
}
