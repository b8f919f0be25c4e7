import type { Trace } from '../solving/steps/trace';
import { ChartFrame } from '../../../kit/charts/ChartFrame';
import { Dot, Polyline } from '../../../kit/charts/marks';
import { useCaseFormat, useText } from '../../../kit/words';
import { Sketch } from '../Sketch';
import { useRiskLabel } from '../use-risk-label';
import { LOOKS } from '../future/looks';
import { text as sharedText } from '../text';
import { text } from './text';

/** The lower bound after each of the first `done` iterations, under the optimum. */
export function BoundChart({ trace, done, height }: { trace: Trace; done: number; height: number }) {
  const t = { ...useText(sharedText), ...useText(text) };
  const format = useCaseFormat(trace.theCase);
  const title = useRiskLabel(trace.theCase)(t.boundChart);
  const bounds = trace.iterations
    .slice(0, done)
    .map(({ lowerBound }, index) => ({ x: index + 1, y: lowerBound }));
  const xRange: [number, number] = [1, Math.max(trace.iterations.length, 2)];
  return (
    <ChartFrame
      title={title}
      unit={format.units.money}
      legend={[
        { ...LOOKS.exact, label: t.optimum },
        { ...LOOKS.known, label: t.boundChart },
      ]}
      table={() => ({
        columns: [t.iteration, t.boundChart],
        rows: bounds.map(({ x, y }) => [`${x}`, format.amount(y)]),
      })}
    >
      <Sketch
        label={title}
        xLabel={t.iteration}
        xRange={xRange}
        yRange={[0, trace.optimum]}
        leastStep={1}
        height={height}
      >
        <Polyline look={LOOKS.exact} points={xRange.map((x) => ({ x, y: trace.optimum }))} />
        <Polyline look={LOOKS.known} points={bounds} />
        {bounds.map((point) => (
          <Dot key={point.x} at={point} color={LOOKS.known.color} large={point.x === done} />
        ))}
      </Sketch>
    </ChartFrame>
  );
}
