import type { ReactNode } from 'react';
import { Table } from '../controls';
import styles from './Figures.module.css';

interface FiguresProps {
  label: string;
  /** The first stands over the rows' own headings. */
  headings: string[];
  /** The rows. */
  children: ReactNode;
}

/** A table of results, which draws itself in on a phone. */
export function Figures({ label, headings, children }: FiguresProps) {
  return (
    <div className={styles.figures}>
      <Table label={label}>
        <thead>
          <tr>
            {headings.map((heading, column) => (
              <th key={column} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </Table>
    </div>
  );
}
