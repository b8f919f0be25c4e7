import { memo, useState } from 'react';
import { PolicyPicker, usePolicy } from '../../../kit/analysis/PolicyPicker';
import { simulatedPolicies, type SimulatedProps } from '../../../kit/analysis/simulated';
import { ChartSubject } from '../../../kit/charts';
import { Stack } from '../../../kit/controls';
import { Tabs } from '../../../kit/controls/Tabs';
import { Fold } from '../../../kit/controls/Fold';
import { useText } from '../../../kit/words';
import { partsOf, type PartName } from './parts';
import { text } from './text';

/** One policy's results by plant, fuel, subsystem and reservoir. */
export const BreakdownSection = memo(function BreakdownSection({ theCase, simulations }: SimulatedProps) {
  const t = useText(text);
  const [chosen, setChosen] = useState<PartName>();
  const all = simulatedPolicies(simulations);
  const offered = all.map((one) => one.policy);
  const policy = usePolicy(offered);
  const { simulation } = all[offered.indexOf(policy)];
  const { breakdown } = simulation;
  if (!breakdown) return <Fold title={t.title}>{t.notSaved}</Fold>;

  const props = { theCase, policy, simulation, breakdown };
  const parts = partsOf(props);
  const { name, Part } = parts.find((part) => part.name === chosen) ?? parts[0];
  const picker = <PolicyPicker offered={offered} />;
  const tabs = (
    <ChartSubject value={{ theCase, policies: [policy] }}>
      <Tabs
        label={t.title}
        options={parts.map((part) => ({ value: part.name, label: t.parts[part.name] }))}
        value={name}
        onChange={setChosen}
      >
        <Stack>
          <Part {...props} />
        </Stack>
      </Tabs>
    </ChartSubject>
  );
  return (
    <Fold title={t.title} actions={picker}>
      {tabs}
    </Fold>
  );
});
