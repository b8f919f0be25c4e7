import { useMemo } from 'react';
import type { Case } from '../../case/schema';
import { seriesMean } from '../../case/series';
import { useCaseFormat, useText } from '../i18n';
import styles from './Chart.module.css';
import { ChartFrame } from './ChartFrame';
import { type Corridor, corridorsOf, layOutNetwork, type Point } from './network-layout';
import { extent } from './scale';
import { text } from './text';
import { useSize } from './use-size';

/** With more buses than this, the numbers are left to the table and the tooltips. */
const MOST_LABELLED = 14;
const LONGEST_NAME = 14;

interface NetworkDiagramProps {
  title: string;
  theCase: Case;
  /** Mean flow by line and mean price by bus. Without it, the diagram shows capacity and demand. */
  operation?: { flows: number[]; prices: number[]; color: string };
}

/** Turned, if need be, so that its flow is positive. */
function downstream(corridor: Corridor): Corridor {
  const { from, to, capacity, reverseCapacity, flow } = corridor;
  return flow < 0
    ? { from: to, to: from, capacity: reverseCapacity, reverseCapacity: capacity, flow: -flow }
    : corridor;
}

function BusNode({ at: [x, y], name, value, rem }: { at: Point; name: string; value?: string; rem: number }) {
  const label = name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;
  const width = (Math.max(label.length, value?.length ?? 0) * 0.47 + 1.1) * rem;
  const height = (value ? 2.5 : 1.4) * rem;
  return (
    <g transform={`translate(${x} ${y})`} textAnchor="middle">
      <title>{name}</title>
      <rect
        x={-width / 2}
        y={-height / 2}
        width={width}
        height={height}
        rx={0.45 * rem}
        fill="var(--raised)"
        stroke="var(--ink-soft)"
      />
      <text y={(value ? -0.15 : 0.28) * rem} className={styles.strong}>
        {label}
      </text>
      {value && <text y={0.8 * rem}>{value}</text>}
    </g>
  );
}

export function NetworkDiagram({ title, theCase, operation }: NetworkDiagramProps) {
  const t = useText(text);
  const format = useCaseFormat(theCase);
  const [ref, { width, rem }] = useSize();
  const { positions, outline } = useMemo(() => layOutNetwork(theCase), [theCase]);
  const { buses } = theCase;
  const corridors = corridorsOf(theCase, operation?.flows).map(downstream);
  const busValues = operation?.prices ?? buses.map(({ demand = 0 }) => seriesMean(demand));
  const labelled = buses.length <= MOST_LABELLED;

  const height = outline ? Math.min(25, width / rem || 25) : Math.min(2 + 3 * buses.length, 32);
  const area = outline
    ? [height * rem, height * rem]
    : [Math.min(width - 8 * rem, buses.length * 9 * rem), (height - 3.5) * rem];
  const place = ([x, y]: Point): Point => [
    width / 2 + (x - 0.5) * area[0],
    (height * rem) / 2 + (y - 0.5) * area[1],
  ];
  const [, widest] = extent(corridors.flatMap((corridor) => [corridor.capacity, corridor.reverseCapacity]));
  const thickness = (power: number) => 1.5 + (power / (widest || 1)) * (labelled ? 0.85 : 0.4) * rem;
  const whole = (value: number) => format.number(value, Math.abs(value) >= 100 ? 0 : undefined);
  const nameOf = ({ from, to }: Corridor) => `${buses[from].id} ${operation ? '→' : '–'} ${buses[to].id}`;

  const table = () => ({
    columns: [
      t.busOrLine,
      operation ? t.meanPrice : t.meanDemand,
      t.capacity,
      ...(operation ? [t.meanFlow] : []),
    ],
    rows: [
      ...buses.map(({ id }, bus) => [
        id,
        (operation ? format.price : format.power)(busValues[bus]),
        '',
        ...(operation ? [''] : []),
      ]),
      ...corridors.map((corridor) => [
        nameOf(corridor),
        '',
        format.power(corridor.capacity),
        ...(operation ? [format.power(corridor.flow)] : []),
      ]),
    ],
  });

  function drawCorridor(corridor: Corridor, index: number) {
    const [[x1, y1], [x2, y2]] = [corridor.from, corridor.to].map((bus) => place(positions[bus]));
    const angle = Math.atan2(y2 - y1, x2 - x1);
    const [x, y] = [(x1 + x2) / 2, (y1 + y2) / 2];
    const flowing = operation && corridor.flow > 1e-6 * widest;
    const arrow = thickness(corridor.flow) / 2 + 0.35 * rem;
    // The label stands off the line: above it, or to its right when it is steep.
    const steep = Math.abs(Math.sin(angle)) > 0.5;
    const clearance = thickness(corridor.capacity) / 2 + 0.55 * rem;
    const leaning = Math.tan(angle) > 0 ? -0.2 : 0.75;
    return (
      <g key={index}>
        <title>{`${nameOf(corridor)}: ${format.power(operation ? corridor.flow : corridor.capacity)}`}</title>
        <line
          {...{ x1, y1, x2, y2 }}
          stroke="var(--line-strong)"
          strokeOpacity={0.55}
          strokeWidth={thickness(corridor.capacity)}
        />
        {flowing && (
          <g stroke={operation.color} fill={operation.color}>
            <line {...{ x1, y1, x2, y2 }} strokeWidth={thickness(corridor.flow)} />
            <path
              d={`M${arrow} 0L${-arrow} ${arrow}V${-arrow}Z`}
              stroke="var(--page)"
              transform={`translate(${x} ${y}) rotate(${(angle * 180) / Math.PI})`}
            />
          </g>
        )}
        {labelled && (
          <text
            x={steep ? x + clearance : x}
            y={steep ? y + leaning * rem : y - clearance}
            textAnchor={steep ? 'start' : 'middle'}
            className={styles.halo}
          >
            {whole(operation ? corridor.flow : corridor.capacity)}
          </text>
        )}
      </g>
    );
  }

  return (
    <ChartFrame
      title={title}
      note={operation ? t.flowKey(format.units.power, format.units.price) : t.capacityKey(format.units.power)}
      table={table}
    >
      <div ref={ref} className={styles.plot} style={{ height: `${height}rem` }}>
        {width > 0 && (
          <svg width={width} height={height * rem} role="img" aria-label={title}>
            {outline && (
              <polygon
                points={outline.map(place).join(' ')}
                fill="var(--panel)"
                stroke="var(--line)"
                strokeLinejoin="round"
              />
            )}
            {corridors.map(drawCorridor)}
            {buses.map(({ id }, bus) => (
              <BusNode
                key={id}
                at={place(positions[bus])}
                name={id}
                value={
                  labelled
                    ? operation
                      ? `${format.units.money} ${whole(busValues[bus])}`
                      : whole(busValues[bus])
                    : undefined
                }
                rem={rem}
              />
            ))}
          </svg>
        )}
      </div>
    </ChartFrame>
  );
}
