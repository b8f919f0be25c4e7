import type { ReactNode } from 'react';
import type { Case } from '../../../engine/case';
import type { Quantity, Simulation } from '../../../engine/study';
import { FanChart, type Series } from '../charts';
import { Columns, Disclosure, Section } from '../controls';
import { names, useCaseFormat, useText } from '../words';
import { fansByPlace, hasQuantity } from './quantities';
import { text } from './text';
import { placeOf, usePlace } from './use-place';

/** What an analysis is most likely to move is in view, and the rest is folded. */
const LEADING: Quantity[] = ['storage', 'spotPrice'];
const FOLDED: Quantity[] = ['firstStageThermal', 'secondStageThermal', 'hydro', 'deficit'];

const STORED_ENERGY = { en: 'Stored energy', pt: 'Energia armazenada' };

/** For the run that another is set against. */
export const REFERENCE_LOOK = { color: 'var(--series-5)', dash: '6 3', marker: 'diamond' } as const;

interface FanSource extends Series {
  /** The case that was simulated: its buses may be other than those shown. */
  case: Case;
  simulation: Simulation;
}

interface FanGridProps {
  theCase: Case;
  sources: FanSource[];
  /** One path, drawn over the fans. */
  line?: Series & { traces: Record<Quantity, number[][]>; storedEnergy?: number[][] };
  lead?: string;
  actions?: ReactNode;
}

/** Every quantity's fans, overlaid, for one bus or the whole system. */
export function FanGrid({ theCase, sources, line, lead, actions }: FanGridProps) {
  const t = useText(text);
  const { quantities } = useText(names);
  const format = useCaseFormat(theCase);
  const { bus, place, picker } = usePlace(theCase);
  const present = sources.filter(
    (source) => bus === undefined || source.case.buses.some(({ id }) => id === bus),
  );

  function chartOf(quantity: Quantity) {
    const { unit, fans } = fansByPlace(
      quantity,
      present.map(({ simulation }) => simulation),
      format,
    );
    const inEnergy = fans[0] === present[0].simulation.storedEnergy;
    const trace = inEnergy ? line?.storedEnergy : line?.traces[quantity];
    return (
      <FanChart
        key={quantity}
        title={[inEnergy ? STORED_ENERGY[format.language] : quantities[quantity], bus]
          .filter(Boolean)
          .join(', ')}
        unit={unit}
        format={format}
        series={present.map(({ case: own, simulation, ...series }, at) => ({
          ...series,
          fan: fans[at][placeOf(own, bus)],
          source: { simulation, name: { quantity: inEnergy ? 'storedEnergy' : quantity, bus } },
        }))}
        lines={line && trace && [{ label: line.label, color: line.color, values: trace[place] }]}
      />
    );
  }

  const fansOf = (shown: Quantity[]) => (
    <Columns min={24}>
      {shown
        .filter((quantity) => present.some((source) => hasQuantity(source.case, bus, quantity)))
        .map(chartOf)}
    </Columns>
  );

  return (
    <Section
      title={t.stageByStage}
      lead={lead}
      actions={
        <>
          {actions}
          {picker}
        </>
      }
    >
      {fansOf(LEADING)}
      <Disclosure summary={t.generation}>{fansOf(FOLDED)}</Disclosure>
    </Section>
  );
}
