import 'temml/dist/Temml-Local.css';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import temml from 'temml';
import styles from './Equations.module.css';

/** TeX typeset as MathML. It may break across lines after an operator. */
export function Tex({ children }: { children: string }) {
  const ref = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    // Each escaped character of a long id counts as a macro expanded.
    if (ref.current) temml.render(children, ref.current, { wrap: 'tex', maxExpand: Infinity });
  }, [children]);
  return <span ref={ref} className={styles.tex} />;
}

export function Equations({ label, children }: { label: string; children: ReactNode }) {
  return (
    <section aria-label={label}>
      <dl className={styles.equations}>{children}</dl>
    </section>
  );
}

/** A line of `Equations`, named in its margin. */
export function Equation({
  name,
  marked,
  children,
}: {
  name: string;
  marked?: boolean;
  children: ReactNode;
}) {
  return (
    <div data-marked={marked}>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </div>
  );
}
