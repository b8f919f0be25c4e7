import { energiesPerStorage } from '../../../../engine/analysis';
import { combine, type Curve, peakOf, savings, spanOf, tangentAt } from '../solving/future/curve';
import type { Slice } from '../solving/future/slice';
import { snap } from '../solving/numbers';
import { ChartFrame } from '../../../kit/charts/ChartFrame';
import { Dot, Polyline } from '../../../kit/charts/marks';
import { glossary, useCaseFormat, useText } from '../../../kit/words';
import { Sketch } from '../Sketch';
import { useRiskLabel } from '../use-risk-label';
import { LOOKS } from './looks';
import { text } from './text';
import { useStorageAxis } from './use-storage-axis';

/** The slopes of the exact future cost and of the cuts, as savings per unit of the energy that the water can make. */
export function WaterValueChart({
  slice: { theCase, hydro, discount, exact, known, trials },
  height,
}: {
  slice: Slice;
  height: number;
}) {
  const t = useText(text);
  const title = useRiskLabel(theCase)(useText(glossary).waterValue.name);
  const format = useCaseFormat(theCase);
  const xLabel = useStorageAxis(theCase, hydro);
  const energy = energiesPerStorage(theCase)[hydro];
  // Water that makes no power anywhere has a value only by its volume.
  const unit =
    energy > 0 ? format.units.price : [format.units.money, format.units.storage].filter(Boolean).join('/');
  const scale = discount / (energy || 1);
  const valueAt = (curve: Curve, x: number) => -tangentAt(curve, x).slope * scale;
  const [exactSteps, knownSteps] = [exact, known].map((curve) =>
    savings(curve).map(({ x, y }) => ({ x, y: y * scale })),
  );
  const latest = trials[trials.length - 1].x;
  const table = () => ({
    columns: [xLabel, t.exact, t.byCuts],
    rows: combine(exact, known, Math.max).map(({ x }) =>
      [x, valueAt(exact, x), valueAt(known, x)].map((value) => format.number(snap(value))),
    ),
  });
  return (
    <ChartFrame
      title={title}
      unit={unit}
      legend={[
        { ...LOOKS.exact, label: t.exact },
        { ...LOOKS.known, label: t.byCuts },
      ]}
      table={table}
    >
      <Sketch
        label={title}
        xLabel={xLabel}
        xRange={spanOf(exact)}
        yRange={[0, Math.max(peakOf(exactSteps), peakOf(knownSteps), 0)]}
        height={height}
      >
        <Polyline look={LOOKS.known} points={knownSteps} />
        <Polyline look={LOOKS.exact} points={exactSteps} />
        <Dot at={{ x: latest, y: valueAt(known, latest) }} color={LOOKS.trial.color} large />
      </Sketch>
    </ChartFrame>
  );
}
