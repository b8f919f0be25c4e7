import { memo, useState } from 'react';
import { type PolicyName, QUANTITIES } from '../../study/results';
import { FanChart, Swatch, usePolicySeries } from '../charts';
import { Button, Columns, Row, Section, Segmented } from '../controls';
import { names, useCaseFormat, useText } from '../i18n';
import { placeOf, PlaceSelect } from './PlaceSelect';
import { unitOf } from './quantities';
import styles from './Results.module.css';
import { simulatedPolicies, type SimulatedProps } from './simulated';
import { text } from './text';

export const Fans = memo(function Fans({ theCase, simulations }: SimulatedProps) {
  const t = useText(text);
  const { quantities } = useText(names);
  const format = useCaseFormat(theCase);
  const seriesOf = usePolicySeries();
  const [bus, setBus] = useState<string>();
  const [layout, setLayout] = useState<'overlaid' | 'sideBySide'>('overlaid');
  const [hidden, setHidden] = useState<PolicyName[]>([]);

  const place = placeOf(theCase, bus);
  const all = simulatedPolicies(simulations);
  const shown = all.length > 1 ? all.filter(({ policy }) => !hidden.includes(policy)) : all;
  const sideBySide = layout === 'sideBySide' && shown.length > 1;

  function toggle(policy: PolicyName) {
    if (hidden.includes(policy)) setHidden(hidden.filter((other) => other !== policy));
    else if (shown.length > 1) setHidden([...hidden, policy]);
  }

  return (
    <Section title={t.operation} actions={<PlaceSelect theCase={theCase} bus={bus} onChange={setBus} />}>
      {all.length > 1 && (
        <div className={styles.toolbar}>
          <div role="group" aria-label={t.policies}>
            <Row>
              {all.map(({ policy }) => (
                <Button
                  key={policy}
                  variant="quiet"
                  size="small"
                  aria-pressed={!hidden.includes(policy)}
                  onClick={() => toggle(policy)}
                >
                  <Swatch look={seriesOf(policy)} />
                  {seriesOf(policy).label}
                </Button>
              ))}
            </Row>
          </div>
          <Segmented
            label={t.layout}
            options={(['overlaid', 'sideBySide'] as const).map((value) => ({ value, label: t[value] }))}
            value={layout}
            onChange={setLayout}
          />
        </div>
      )}
      <Columns min={sideBySide ? 60 : 24}>
        {QUANTITIES.map((quantity) => (
          <FanChart
            key={quantity}
            title={[quantities[quantity], theCase.buses.at(place)?.id].filter(Boolean).join(', ')}
            unit={unitOf(quantity, format)}
            format={format}
            series={shown.map(({ policy, simulation }) => ({
              ...seriesOf(policy),
              fan: simulation.fans[quantity][place],
            }))}
            sideBySide={sideBySide}
          />
        ))}
      </Columns>
    </Section>
  );
});
