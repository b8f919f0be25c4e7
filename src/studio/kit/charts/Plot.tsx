import { type ReactNode, useMemo } from 'react';
import { ComposedChart, Tooltip } from 'recharts';
import { useFormat } from '../words';
import { Axes, type WrittenAxis } from './Axes';
import styles from './Chart.module.css';
import { InTurn } from './InTurn';
import { drawMark, type Mark, tabulate, Zoom } from './marks';
import type { Axis } from './scale';
import { useSize } from './use-size';

/** The width of a character of a tick's label, in rem. */
const CHARACTER_WIDTH = 0.48;
/** How much larger the type of a `large` plot is. */
const LARGE = 1.12;
/** In rem: a narrower plot has no room for a fan's name and figures on one line of its tooltip. */
const NARROW = 21;

/** By default its ticks are plain numbers in one scale. */
type LabelledAxis = Axis & { format?(value: number): string };

interface PlotProps<Row> {
  label: string;
  /** In rem, as is the width that it and `x` are given. */
  height: number | ((width: number) => number);
  x(width: number): LabelledAxis;
  /** `cutsOff`: some marks run off its top, and are clipped. */
  y: LabelledAxis & { cutsOff?: boolean };
  xLabel?: string;
  /** In order of x. The tooltip stops at each, under the pointer or by the arrow keys. */
  rows?: Row[];
  /** What is drawn from the rows, bottom first. */
  marks?: Mark<Row>[];
  tooltip?(row: Row): ReactNode;
  /** For a class: larger type, and redrawn at once to follow a slider. */
  large?: boolean;
  /** Drawn over the marks: the shapes of `marks.tsx`, or Recharts' reference lines. */
  children?: ReactNode;
}

function Drawing<Row extends { x: number }>(
  props: PlotProps<Row> & Record<'width' | 'height' | 'rem', number>,
) {
  const { label, width, height, rem, xLabel, rows = [], marks = [], tooltip, large, children } = props;
  const numbers = useFormat();
  // Recharts works everything out again for a new array, even one of the same numbers.
  const json = JSON.stringify(tabulate(rows, marks));
  const data = useMemo(() => JSON.parse(json) as object[], [json]);
  const write = ({ domain, ticks, format = numbers.axis(ticks) }: LabelledAxis) => ({
    domain,
    ticks,
    labels: ticks.map((tick) => format(tick)),
  });
  const [x, y] = [write(props.x(width / rem)), { ...write(props.y), cutsOff: props.y.cutsOff }];
  const em = large ? LARGE * rem : rem;
  const widest = ({ labels }: WrittenAxis) =>
    Math.max(1, ...labels.map(({ length }) => length)) * CHARACTER_WIDTH * em;
  const overhang = widest(x) / 2 + 0.25 * em;
  const yWidth = Math.max(widest(y) + 0.85 * em, overhang);
  const barSize = Math.min((0.78 * (width - yWidth - overhang)) / rows.length, 2 * rem);
  // Recharts starts a tooltip that is too wide at the y axis, so it is moved back by what would stick out.
  const withinPlot = { maxWidth: width, translate: `min(0px, ${width - yWidth}px - 100%)` };
  return (
    <Zoom value={rem / 16}>
      <ComposedChart
        aria-label={label}
        role={tooltip ? 'application' : 'img'}
        accessibilityLayer={Boolean(tooltip)}
        width={width}
        height={height * rem}
        margin={{ top: 0.6 * rem, right: overhang, bottom: 0, left: 0 }}
        data={data}
        {...(marks.some(({ kind }) => kind === 'bars') && { barSize, barGap: -barSize })}
      >
        <Axes x={x} y={y} xLabel={xLabel} em={em} xHeight={(xLabel ? 2.35 : 1.6) * em} yWidth={yWidth} />
        {marks.map((mark, column) => drawMark(mark, column, rows, rem / 16))}
        {children}
        {tooltip && (
          <Tooltip
            isAnimationActive={false}
            filterNull={false}
            cursor={{ stroke: 'var(--line-strong)' }}
            wrapperStyle={{ zIndex: 5 }}
            content={({ active, activeIndex }) => {
              const row = active ? rows[Number(activeIndex ?? NaN)] : undefined;
              return (
                <div
                  role="status"
                  className={styles.tooltip}
                  style={withinPlot}
                  data-narrow={width < NARROW * rem}
                >
                  {row && tooltip(row)}
                </div>
              );
            }}
          />
        )}
      </ComposedChart>
    </Zoom>
  );
}

/** A Recharts chart on two numeric axes, as wide as its place. */
export function Plot<Row extends { x: number }>(props: PlotProps<Row>) {
  const [ref, { width, rem }] = useSize();
  const height = typeof props.height === 'number' ? props.height : props.height(width / rem);
  const chart = width > 0 && <Drawing {...props} {...{ width, height, rem }} />;
  return (
    <div ref={ref} className={styles.plot} data-large={props.large} style={{ height: `${height}rem` }}>
      {props.large ? chart : <InTurn element={ref}>{chart}</InTurn>}
    </div>
  );
}
