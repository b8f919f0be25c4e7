import { use } from 'react';
import { Curve, useXAxisScale, useYAxisScale } from 'recharts';
import { PlotContent } from './Axes';
import { Marker } from './Legend';
import type { Look } from './series';

// Bare curves on the plot's scales: Recharts' own series take several times as long to redraw.

type CurveType = 'linear' | 'step' | 'stepAfter';

/** In pixels, for the rows that have a value. NaN is a value that is missing, and breaks the curve. */
function usePoints<Row>(value: (row: Row) => number | undefined) {
  const { rows } = use(PlotContent);
  const [xScale, yScale] = [useXAxisScale(), useYAxisScale()];
  return rows.flatMap((row) => {
    const given = value(row as Row);
    return given === undefined ? [] : { x: xScale?.(row.x) ?? NaN, y: yScale?.(given) ?? NaN };
  });
}

interface BandProps<Row> {
  range(row: Row): [number, number] | undefined;
  color: string;
  opacity: number;
  edged?: boolean;
  curve?: CurveType;
}

export function Band<Row>({ range, color, opacity, edged, curve }: BandProps<Row>) {
  const bottom = usePoints((row: Row) => range(row)?.[0]);
  const top = usePoints((row: Row) => range(row)?.[1]);
  const edge = edged ? { stroke: color, strokeOpacity: 0.4, strokeWidth: 0.75 } : {};
  return <Curve type={curve} points={top} baseLine={bottom} fill={color} fillOpacity={opacity} {...edge} />;
}

interface TraceProps<Row> {
  value(row: Row): number | undefined;
  look: Look;
  width: number;
  /** The size of a marker on every point; none by default. */
  markerScale?: number;
  curve?: CurveType;
}

export function Trace<Row>({ value, look, width, markerScale, curve }: TraceProps<Row>) {
  const points = usePoints(value);
  return (
    <>
      <Curve
        type={curve}
        points={points}
        fill="none"
        stroke={look.color}
        strokeWidth={width}
        strokeDasharray={look.dash}
        strokeLinejoin="round"
      />
      {markerScale &&
        points.map(
          (point, index) =>
            Number.isFinite(point.y) && <Marker key={index} look={look} {...point} scale={markerScale} />,
        )}
    </>
  );
}
