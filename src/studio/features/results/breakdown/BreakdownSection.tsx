import { memo, useState } from 'react';
import { additionsIn, type Case } from '../../../../engine';
import { PolicyPicker, usePolicy } from '../../../kit/analysis/PolicyPicker';
import { simulatedPolicies, type SimulatedProps } from '../../../kit/analysis/simulated';
import { ChartSubject } from '../../../kit/charts';
import { Disclosure, Row, Section, Stack, Tabs } from '../../../kit/controls';
import { useText } from '../../../kit/words';
import { partsOf, type PartName } from './parts';
import { text } from './text';

/** The fans already tell nearly all about so small a system. */
function isSimple(theCase: Case): boolean {
  const { buses, hydros = [], thermals } = theCase;
  return (
    buses.length === 1 && hydros.length <= 1 && thermals.length <= 3 && additionsIn(theCase).length === 0
  );
}

/** One policy's results by plant, fuel, subsystem and reservoir. */
export const BreakdownSection = memo(function BreakdownSection({ theCase, simulations }: SimulatedProps) {
  const t = useText(text);
  const [chosen, setChosen] = useState<PartName>();
  const all = simulatedPolicies(simulations);
  const offered = all.map((one) => one.policy);
  const policy = usePolicy(offered);
  const { simulation } = all[offered.indexOf(policy)];
  const { breakdown } = simulation;
  if (!breakdown) return <Section title={t.title} lead={t.notSaved} />;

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
  return isSimple(theCase) ? (
    <Disclosure summary={t.title}>
      <Stack>
        <Row>{picker}</Row>
        {tabs}
      </Stack>
    </Disclosure>
  ) : (
    <Section title={t.title} actions={picker}>
      {tabs}
    </Section>
  );
});
