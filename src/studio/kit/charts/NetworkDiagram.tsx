import { useMemo } from 'react';
import { seriesMean, type Case } from '../../../engine/case';
import { useCaseFormat, useText } from '../words';
import styles from './Chart.module.css';
import { ChartFrame } from './ChartFrame';
import { type Corridor, corridorsOf, layOutNetwork, type Point } from './network-layout';
import { BusMark, CorridorMark } from './network-marks';
import { extent } from './scale';
import { text } from './text';
import { useSize } from './use-size';

/** With more buses than this, the numbers are left to the table. */
const MOST_LABELLED = 14;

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

export function NetworkDiagram({ title, theCase, operation }: NetworkDiagramProps) {
  const t = useText(text);
  const format = useCaseFormat(theCase);
  const [ref, { width, rem }] = useSize();
  const { positions, outline } = useMemo(() => layOutNetwork(theCase), [theCase]);
  const { buses } = theCase;
  const corridors = corridorsOf(theCase, operation?.flows).map(downstream);
  const busValues = operation?.prices ?? buses.map(({ demand = 0 }) => seriesMean(demand, theCase.horizon));
  // A junction has no demand to show, or to price.
  const hasValue = (bus: number) => seriesMean(buses[bus].demand ?? 0, theCase.horizon) > 0;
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
        hasValue(bus) ? (operation ? format.price : format.power)(busValues[bus]) : '',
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
    const { from, to, capacity, flow } = corridor;
    const power = operation ? flow : capacity;
    return (
      <CorridorMark
        key={index}
        ends={[place(positions[from]), place(positions[to])]}
        title={`${nameOf(corridor)}: ${format.power(power)}`}
        label={labelled ? whole(power) : undefined}
        width={thickness(capacity)}
        flow={
          operation && flow > 1e-6 * widest ? { width: thickness(flow), color: operation.color } : undefined
        }
        rem={rem}
      />
    );
  }

  const describeBus = (bus: number) =>
    `${operation ? format.units.money : ''} ${whole(busValues[bus])}`.trim();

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
              <BusMark
                key={id}
                at={place(positions[bus])}
                name={id}
                value={labelled && hasValue(bus) ? describeBus(bus) : undefined}
                rem={rem}
              />
            ))}
          </svg>
        )}
      </div>
    </ChartFrame>
  );
}
