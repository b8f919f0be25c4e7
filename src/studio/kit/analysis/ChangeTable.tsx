import type { ReactNode } from 'react';
import type { Difference } from '../../../engine/study';
import { type CaseFormat, useText } from '../words';
import { changeOf, directionOf, signed } from './change';
import { Figures } from './Figures';
import { text } from './text';

export interface ChangeRow {
  name: string;
  label: ReactNode;
  difference: Difference;
  /** By default the figures are money. */
  write?(value: number): string;
  writeChange?(change: number): string;
}

interface ChangeTableProps {
  label: string;
  headings: [before: string, after: string];
  rows: ChangeRow[];
  format: CaseFormat;
}

/** Some measures in two runs, and how they changed. */
export function ChangeTable({ label, headings, rows, format }: ChangeTableProps) {
  const t = useText(text);
  return (
    <Figures label={label} headings={[t.measure, ...headings, t.change]}>
      {rows.map(({ name, label: rowLabel, difference, write = format.money, writeChange = write }) => {
        const { mean, halfWidth } = changeOf(difference);
        return (
          <tr key={name} data-testid={`change-${name}`}>
            <th scope="row">{rowLabel}</th>
            <td>{write(difference.before.mean)}</td>
            <td>{write(difference.after.mean)}</td>
            <td>
              <strong>{signed(mean, writeChange(mean))}</strong>
              {halfWidth > 0 && <small> ±&nbsp;{format.amount(halfWidth)}</small>}
              {directionOf(difference) === 'noise' && <small data-noise> {t.withinNoise}</small>}
            </td>
          </tr>
        );
      })}
    </Figures>
  );
}
