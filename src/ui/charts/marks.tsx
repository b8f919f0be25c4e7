import { Area, Line } from 'recharts';
import { Marker } from './Legend';
import type { Look } from './series';

interface BandProps<Row> {
  range(row: Row): [number, number] | undefined;
  color: string;
  opacity: number;
  edged?: boolean;
  curve?: 'linear' | 'step' | 'stepAfter';
}

export function Band<Row>({ range, color, opacity, edged, curve }: BandProps<Row>) {
  return (
    <Area
      dataKey={range}
      type={curve}
      fill={color}
      fillOpacity={opacity}
      stroke={edged ? color : 'none'}
      strokeOpacity={0.4}
      strokeWidth={0.75}
      activeDot={false}
      connectNulls
      isAnimationActive={false}
    />
  );
}

interface TraceProps<Row> {
  value(row: Row): number | undefined;
  look: Look;
  width: number;
  /** The size of a marker on every point; none by default. */
  markerScale?: number;
  curve?: BandProps<Row>['curve'];
}

export function Trace<Row>({ value, look, width, markerScale, curve }: TraceProps<Row>) {
  const marker = ({ cx, cy, index }: { cx?: number; cy?: number; index?: number }) => (
    <g key={index}>{Number.isFinite(cy) && <Marker look={look} x={cx} y={cy} scale={markerScale} />}</g>
  );
  return (
    <Line
      dataKey={value}
      type={curve}
      stroke={look.color}
      strokeWidth={width}
      strokeDasharray={look.dash}
      strokeLinejoin="round"
      dot={markerScale ? marker : false}
      activeDot={false}
      connectNulls
      isAnimationActive={false}
    />
  );
}
