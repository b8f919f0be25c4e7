import type { ReactNode } from 'react';
import { useFormat } from '../i18n';
import { Axes, PlotContent } from './Axes';
import styles from './Chart.module.css';
import { InTurn } from './InTurn';
import type { Axis } from './scale';

import { useSize } from './use-size';

/** By default its ticks are plain numbers in one scale. */
type LabelledAxis = Axis & { format?(value: number): string };

interface PlotProps<Row> {
  label: string;
  /** In rem. */
  height: number;
  rows: Row[];
  /** Given the plot's width in rem, which decides how many ticks fit. */
  x(width: number): LabelledAxis;
  /** `cutsOff`: some marks run off its top, and are clipped. */
  y: LabelledAxis & { cutsOff?: boolean };
  xLabel?: string;
  tooltip(row: Row): ReactNode;
  /** The marks, given how much larger than usual the type is. Charts put their first series on top. */
  children(zoom: number): ReactNode;
}

/** Axes, grid and tooltip around some marks. */
export function Plot<Row extends { x: number }>({
  label,
  height,
  rows,
  x,
  y,
  xLabel,
  tooltip,
  children,
}: PlotProps<Row>) {
  const [ref, { width, rem }] = useSize();
  const numbers = useFormat();
  const write = ({ domain, ticks, format = numbers.axis(ticks) }: LabelledAxis) => ({
    domain,
    ticks,
    labels: ticks.map((tick) => format(tick)),
  });

  function tooltipAt(stop: number) {
    const row = rows.find((candidate) => candidate.x === stop);
    return row && tooltip(row);
  }

  const chart = width > 0 && (
    <PlotContent value={{ rows, marks: children(rem / 16), tooltip: tooltipAt, cutsOff: y.cutsOff }}>
      <Axes
        label={label}
        width={width}
        height={height * rem}
        rem={rem}
        stops={rows.map((row) => row.x)}
        x={write(x(width / rem))}
        y={write(y)}
        xLabel={xLabel}
      />
    </PlotContent>
  );

  return (
    <div ref={ref} className={styles.plot} style={{ height: `${height}rem` }}>
      <InTurn element={ref}>{chart}</InTurn>
    </div>
  );
}
