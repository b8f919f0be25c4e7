import { memo } from 'react';
import type { Figures } from '../../../engine/study';
import { DistributionChart, IntervalChart, seriesLook, usePolicySeries } from '../../kit/charts';
import { Columns } from '../../kit/controls';
import { Fold } from '../../kit/controls/Fold';
import { glossary, useCaseFormat, useText } from '../../kit/words';
import { DIFFERENCES, simulatedPolicies, type SimulatedProps } from '../../kit/analysis/simulated';
import { text } from './text';

export const Costs = memo(
  function Costs({ theCase, simulations, figures }: SimulatedProps & { figures: Figures }) {
    const t = useText(text);
    const terms = useText(glossary);
    const format = useCaseFormat(theCase);
    const seriesOf = usePolicySeries();
    return (
      <Fold title={t.costs}>
        <Columns min={24}>
          <DistributionChart
            title={t.distribution}
            xLabel={t.cost(format.units.money)}
            height={13}
            series={simulatedPolicies(simulations).map(({ policy, simulation }) => ({
              ...seriesOf(policy),
              values: simulation.pathCosts,
              weights: simulation.pathWeights,
            }))}
          />
          {figures.gap && (
            <IntervalChart
              title={t.differences}
              unit={format.units.money}
              note={figures.gap.halfWidth > 0 && t.intervalNote}
              rowHeight={4}
              rows={DIFFERENCES.flatMap((name) =>
                figures[name]
                  ? { color: seriesLook(0).color, label: terms[name].name, estimate: figures[name] }
                  : [],
              )}
              formatValue={format.amount}
            />
          )}
        </Columns>
      </Fold>
    );
  },
  // The figures change only with the simulations.
  (before, now) => before.theCase === now.theCase && before.simulations === now.simulations,
);
