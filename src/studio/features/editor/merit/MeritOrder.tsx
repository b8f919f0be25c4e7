import { memo, useDeferredValue } from 'react';
import type { Case, Thermal } from '../../../../engine/case';
import { meritOrder, type MeritStep } from './merit-order';
import { useCaseStore } from '../../../state/case';
import { ChartFrame } from '../../../kit/charts/ChartFrame';
import type { LegendEntry } from '../../../kit/charts/Legend';
import { fuelName, glossary, useCaseFormat, useText } from '../../../kit/words';
import { fuelColours } from '../../../kit/charts/fuel-colours';
import { MeritPlot, ORIGINAL_LOOK } from './MeritPlot';
import { text } from '../text';

const MOST_FUELS_NAMED = 12;
/** As in the picture of the system. */
const SPEED_COLOURS = { firstStage: 'var(--series-1)', secondStage: 'var(--series-2)' };

const isSameCurve = (a: MeritStep[], b: MeritStep[]) =>
  a.length === b.length && a.every(({ to, cost }, index) => to === b[index].to && cost === b[index].cost);

/** The top of the cost axis, which leaves out a few plants that would flatten all the others. */
function ceilingOf(steps: MeritStep[]): number {
  const usual = steps[Math.floor(0.95 * steps.length)]?.cost ?? 0;
  return steps.findLast(({ cost }) => usual === 0 || cost <= 4 * usual)?.cost ?? 0;
}

const MeritChart = memo(function MeritChart({ theCase, original }: { theCase: Case; original: Case }) {
  const t = useText(text).merit;
  const format = useCaseFormat(theCase);
  const [steps, before] = [theCase, original].map(meritOrder);
  if (steps.length === 0) return null;

  const earlier = isSameCurve(steps, before) ? [] : before;
  const ceiling = Math.max(ceilingOf(steps), ceilingOf(earlier));
  const cutOff = steps.filter(({ cost }) => cost > ceiling).length;
  const fuelColour = fuelColours([...original.thermals, ...theCase.thermals]);
  const fuelLabel = (name = '') => (name ? fuelName(name, format.language) : t.noFuel);
  const hasFuels = steps.some(({ plant }) => plant.fuel);
  const groupOf = ({ fuel, firstStage }: Thermal) => {
    if (hasFuels) return { label: fuelLabel(fuel), color: fuelColour(fuel) };
    const speed = firstStage ? 'firstStage' : 'secondStage';
    return { label: glossary[format.language][speed].name, color: SPEED_COLOURS[speed] };
  };
  const colourOf = (plant: Thermal) => groupOf(plant).color;
  const groups = new Map(steps.map(({ plant }) => groupOf(plant)).map((group) => [group.label, group]));
  const legend: LegendEntry[] = [...groups.values()]
    .slice(0, MOST_FUELS_NAMED)
    .map((group) => ({ ...group, band: 0.85 }));
  if (earlier.length > 0) legend.push({ ...ORIGINAL_LOOK, label: t.original });

  return (
    <ChartFrame
      title={t.title}
      unit={format.units.price}
      legend={legend}
      note={[t.note, theCase.carbonPrice && t.withCarbon, cutOff > 0 && t.cutOff(cutOff)]
        .filter(Boolean)
        .join(' ')}
      table={() => ({
        columns: [t.plant, t.fuel, t.cost, t.capacity(format.units.power)],
        rows: steps.map(({ plant, cost, to }) => [
          plant.id,
          fuelLabel(plant.fuel),
          format.number(cost),
          format.number(to),
        ]),
      })}
    >
      <MeritPlot {...{ steps, earlier, ceiling, colourOf, format }} />
    </ChartFrame>
  );
});

/** Capacity from cheapest to dearest, coloured by fuel or else as slow and flexible, with the curve of the original case over it. */
export function MeritOrder() {
  const { current, original } = useDeferredValue(useCaseStore());
  return <MeritChart theCase={current} original={original} />;
}
