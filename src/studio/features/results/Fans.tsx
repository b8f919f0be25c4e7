import { memo, useState } from 'react';
import { isSmallTree } from '../../../engine/case';
import type { PolicyName, Quantity } from '../../../engine/study';
import { ChartSubject, FanChart, Swatch, usePolicySeries } from '../../kit/charts';
import { Button, Columns, Disclosure, Row, Section, Segmented } from '../../kit/controls';
import { Fold } from '../../kit/controls/Fold';
import { names, type TermName, useCaseFormat, useText } from '../../kit/words';
import { usePlace } from '../../kit/analysis/use-place';
import { hasQuantity, unitOf } from '../../kit/analysis/quantities';
import { simulatedPolicies, type SimulatedProps } from '../../kit/analysis/simulated';
import { text } from './text';

const LAYOUTS = ['sideBySide', 'overlaid'] as const;
const ROOM_FOR_THREE = '(width >= 72rem)';
/** Water first, then what follows from it. */
const CHARTS: [Quantity, TermName?][] = [
  ['storage', 'storage'],
  ['spotPrice', 'spotPrice'],
  ['firstStageThermal', 'firstStage'],
  ['secondStageThermal', 'secondStage'],
  ['hydro'],
  ['deficit', 'deficit'],
];

/** So many are in view for a large case. A small tree's fans have few points, and are all folded. */
const LEADING = 2;

export const Fans = memo(function Fans({ theCase, simulations }: SimulatedProps) {
  const t = useText(text);
  const { quantities } = useText(names);
  const format = useCaseFormat(theCase);
  const seriesOf = usePolicySeries();
  const { bus, place, picker } = usePlace(theCase);
  const [layout, setLayout] = useState<(typeof LAYOUTS)[number]>(() =>
    matchMedia(ROOM_FOR_THREE).matches ? 'sideBySide' : 'overlaid',
  );
  const [hidden, setHidden] = useState<PolicyName[]>([]);

  const all = simulatedPolicies(simulations);
  const canHide = layout === 'overlaid' && all.length > 1;
  const shown = canHide ? all.filter(({ policy }) => !hidden.includes(policy)) : all;
  const sideBySide = layout === 'sideBySide' && shown.length > 1;

  function toggle(policy: PolicyName) {
    if (hidden.includes(policy)) setHidden(hidden.filter((other) => other !== policy));
    else if (shown.length > 1) setHidden([...hidden, policy]);
  }

  const choices = (
    <>
      {picker}
      {all.length > 1 && (
        <Segmented
          label={t.layout}
          options={LAYOUTS.map((value) => ({ value, label: t[value] }))}
          value={layout}
          onChange={setLayout}
        />
      )}
    </>
  );

  const charts = CHARTS.filter(([quantity]) => hasQuantity(theCase, bus, quantity)).map(
    ([quantity, term]) => (
      <FanChart
        key={quantity}
        title={[quantities[quantity], bus].filter(Boolean).join(', ')}
        term={term}
        unit={unitOf(quantity, format)}
        format={format}
        series={shown.map(({ policy, simulation }) => ({
          ...seriesOf(policy),
          fan: simulation.fans[quantity][place],
        }))}
        sideBySide={sideBySide}
        height={sideBySide ? 11 : 14}
      />
    ),
  );
  const [Frame, leading] = isSmallTree(theCase) ? [Fold, charts.length] : [Section, LEADING];
  const least = sideBySide ? 60 : 24;

  return (
    <Frame title={t.operation} actions={choices}>
      {canHide && (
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
      )}
      <ChartSubject value={{ theCase, policies: shown.map(({ policy }) => policy) }}>
        <Columns min={least}>{charts.slice(0, leading)}</Columns>
        {charts.length > leading && (
          <Disclosure summary={t.moreFans}>
            <Columns min={least}>{charts.slice(leading)}</Columns>
          </Disclosure>
        )}
      </ChartSubject>
    </Frame>
  );
});
