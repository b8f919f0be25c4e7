import { memo, useState } from 'react';
import type { PolicyName } from '../../../engine/study';
import { ChartSubject, NetworkDiagram, usePolicySeries } from '../../kit/charts';
import { Row, Select } from '../../kit/controls';
import { Fold } from '../../kit/controls/Fold';
import { useCaseFormat, useText } from '../../kit/words';
import { simulatedPolicies, type SimulatedProps } from '../../kit/analysis/simulated';
import { text } from './text';

const ALL_STAGES = -1;

export const Network = memo(function Network({ theCase, simulations }: SimulatedProps) {
  const t = useText(text);
  const format = useCaseFormat(theCase);
  const seriesOf = usePolicySeries();
  const [chosen, setChosen] = useState<PolicyName>('consistent');
  const [chosenStage, setStage] = useState(ALL_STAGES);

  const all = simulatedPolicies(simulations);
  const { policy, simulation } = all.find((one) => one.policy === chosen) ?? all[0];
  const { label, color } = seriesOf(policy);
  const prices = simulation.fans.spotPrice.map(({ mean }) => mean);
  const stage = chosenStage < prices[0].length ? chosenStage : ALL_STAGES;
  const over = (byStage: number[]) =>
    stage === ALL_STAGES ? byStage.reduce((sum, value) => sum + value) / byStage.length : byStage[stage];
  const periods = [
    { value: ALL_STAGES, label: t.wholePeriod },
    ...prices[0].map((_, value) => ({ value, label: format.stage(value) })),
  ];

  return (
    <Fold title={t.network}>
      <Row>
        <Select
          label={t.policy}
          options={all.map((one) => ({ value: one.policy, label: seriesOf(one.policy).label }))}
          value={policy}
          onChange={setChosen}
        />
        <Select label={t.period} options={periods} value={stage} onChange={setStage} />
      </Row>
      <ChartSubject value={{ theCase, policies: [policy] }}>
        <NetworkDiagram
          title={t.networkOf(
            [label, stage !== ALL_STAGES && format.shortStage(stage)].filter(Boolean).join(', '),
          )}
          theCase={theCase}
          operation={{ flows: simulation.meanFlows.map(over), prices: prices.map(over), color }}
        />
      </ChartSubject>
    </Fold>
  );
});
