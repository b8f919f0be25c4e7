import type { MeritStep } from './merit-order';
import { type Mark, Pointed, Shape } from '../../../kit/charts/marks';
import { Plot } from '../../../kit/charts/Plot';
import { Readout } from '../../../kit/charts/Readout';
import { tightAxis } from '../../../kit/charts/scale';
import { type CaseFormat, useText } from '../../../kit/words';
import { PlantNames } from './PlantNames';
import { text } from '../text';

const HEIGHT_REM = 22;
/** A plant that costs nothing still shows, at this share of the axis. */
const LEAST_SHARE = 0.004;
const MOST_NAMED = 12;
export const ORIGINAL_LOOK = { color: 'var(--ink)', dash: '3 2', thin: true };

interface MeritPlotProps {
  steps: MeritStep[];
  earlier: MeritStep[];
  /** The highest cost drawn. */
  ceiling: number;
  colourOf(plant: MeritStep['plant']): string;
  format: CaseFormat;
}

export function MeritPlot({ steps, earlier, ceiling, colourOf, format }: MeritPlotProps) {
  const t = useText(text).merit;
  const capacity = Math.max(steps.at(-1)?.to ?? 0, earlier.at(-1)?.to ?? 0) || 1;
  const top = ceiling || 1;
  // The tooltip stops at the nearest corner. Just inside its own plant, that is the plant under the pointer.
  const corners = (of: MeritStep[]) =>
    of.flatMap((step) =>
      [1e-6, 1 - 1e-6].map((share) => ({
        x: step.from + share * (step.to - step.from),
        y: Math.max(Math.min(step.cost, top), LEAST_SHARE * top),
        color: colourOf(step.plant),
        step,
      })),
    );
  const rows = corners(steps);
  // One area for each colour: a thousand bars would lag behind a slider.
  const marks = [...new Set(rows.map(({ color }) => color))].map((color): Mark<(typeof rows)[number]> => ({
    kind: 'band',
    value: (row) => [0, row.color === color ? row.y : 0],
    color,
    opacity: 0.85,
  }));

  function highlight(x: number) {
    const [left, right] = corners(steps.filter(({ from, to }) => from < x && x < to));
    return (
      left && (
        <Shape points={[{ ...left, y: 0 }, left, right, { ...right, y: 0 }]} look={ORIGINAL_LOOK} fill={1} />
      )
    );
  }

  return (
    <Plot
      label={t.title}
      height={HEIGHT_REM}
      x={(width) => ({
        ...tightAxis([0, capacity], width / 4),
        format: (tick) => (capacity < 1e6 ? format.number(tick) : format.compact(tick)),
      })}
      xLabel={t.capacity(format.units.power)}
      y={{ ...tightAxis([0, top], 6), format: format.compact }}
      rows={rows}
      marks={marks}
      tooltip={({ color, step: { plant, cost, from, to } }) => (
        <Readout
          heading={plant.id}
          rows={[
            { series: { label: format.price(cost), color, band: 0.85 }, cells: [format.power(to - from)] },
          ]}
        />
      )}
    >
      {steps.length <= MOST_NAMED && <PlantNames steps={steps} top={top} />}
      <Shape points={corners(earlier)} look={ORIGINAL_LOOK} />
      <Pointed>{highlight}</Pointed>
    </Plot>
  );
}
