import { operationTotals } from '../../../../engine/study';
import { Figures } from '../../../kit/analysis/Figures';
import { usePlace } from '../../../kit/analysis/use-place';
import { hasQuantity } from '../../../kit/analysis/quantities';
import { FanChart, seriesLook, StageChart, usePolicySeries } from '../../../kit/charts';
import { Columns, Row } from '../../../kit/controls';
import { names, useCaseFormat, useText } from '../../../kit/words';
import { energyScale, flowUnit, withUnit, type PartProps } from './figures';
import { text } from './text';

// The parts that only some cases have.

/** The largest shortfalls get a chart each. */
const MOST_CHARTED = 4;

function usePlaceRow({ theCase }: PartProps) {
  const { bus = '', place, picker } = usePlace(theCase);
  return {
    bus: bus || undefined,
    place,
    choice: picker && <Row>{picker}</Row>,
    titled: (title: string) => withUnit(title, bus),
  };
}

export function Renewables(props: PartProps) {
  const { theCase, policy, simulation } = props;
  const t = useText(text);
  const format = useCaseFormat(theCase);
  const seriesOf = usePolicySeries();
  const { bus, place, choice, titled } = usePlaceRow(props);
  const [fans, totals] = [simulation.renewables, operationTotals(theCase, simulation).renewables];
  if (!fans || !totals) return null;
  const isCurtailed = totals.curtailedShare > 1e-9;
  const parts = isCurtailed ? (['output', 'curtailment'] as const) : (['output'] as const);
  const energy = (value: number) => {
    const { write, unit } = energyScale(value, format);
    return `${write(value)}\u00a0${unit}`;
  };
  return (
    <>
      <p>
        {isCurtailed
          ? t.curtailed(
              energy(totals.energy),
              energy(totals.curtailed),
              format.percent(totals.curtailedShare),
            )
          : t.noneCurtailed(energy(totals.energy))}
      </p>
      {choice}
      <Columns min={20}>
        {parts.map((part) => (
          <FanChart
            key={part}
            title={titled(t[part])}
            unit={format.units.power}
            format={format}
            series={[
              {
                ...seriesOf(policy),
                fan: fans[part][place],
                source: { simulation, name: { quantity: part === 'output' ? 'renewable' : part, bus } },
              },
            ]}
          />
        ))}
      </Columns>
    </>
  );
}

export function Blocks(props: PartProps) {
  const { theCase, simulation } = props;
  const t = useText(text);
  const { wholeSystem } = useText(names);
  const format = useCaseFormat(theCase);
  const { place, choice, titled } = usePlaceRow(props);
  const blocks = operationTotals(theCase, simulation).blockPrices ?? [];
  const row = (heading: string, prices: number[], key?: number) => (
    <tr key={key}>
      <th scope="row">{heading}</th>
      {prices.map((price, block) => (
        <td key={block}>{format.fixed(price, 2)}</td>
      ))}
    </tr>
  );
  return (
    <>
      {choice}
      <Columns min={20}>
        <StageChart
          title={titled(t.blockPrices)}
          unit={t.meanOf(format.units.price)}
          format={format}
          series={blocks.map(({ block }, index) => ({
            ...seriesLook(index),
            label: block,
            values: simulation.blockPrices?.[index][place].mean ?? [],
          }))}
        />
        <Figures
          label={t.blockPrices}
          headings={[withUnit(t.meanPrice, format.units.price), ...blocks.map(({ block }) => block)]}
        >
          {theCase.buses.map(
            ({ id }, bus) =>
              hasQuantity(theCase, id, 'spotPrice') &&
              row(
                id,
                blocks.map(({ buses }) => buses[bus].price),
                bus,
              ),
          )}
          {theCase.buses.length > 1 &&
            row(
              wholeSystem,
              blocks.map(({ price }) => price),
            )}
        </Figures>
      </Columns>
    </>
  );
}

export function Shortfalls({ theCase, policy, simulation }: PartProps) {
  const t = useText(text);
  const format = useCaseFormat(theCase);
  const seriesOf = usePolicySeries();
  const { outflowShortfalls = [], finalShortfalls = [] } = operationTotals(theCase, simulation);
  const unit = flowUnit(theCase, format);
  const charted = outflowShortfalls
    .flatMap(({ hydro, flow }, at) => {
      const fan = simulation.outflowShortfalls?.[at].flow;
      return fan && flow > 0 ? { hydro, flow, fan } : [];
    })
    .sort((a, b) => b.flow - a.flow)
    .slice(0, MOST_CHARTED);
  return (
    <Columns min={20}>
      {outflowShortfalls.length > 0 && (
        <Figures label={t.minOutflows} headings={[t.minOutflows, withUnit(t.meanShortfall, unit)]}>
          {outflowShortfalls.map(({ hydro, flow }) => (
            <tr key={hydro}>
              <th scope="row">{hydro}</th>
              <td>{format.number(flow)}</td>
            </tr>
          ))}
        </Figures>
      )}
      {finalShortfalls.length > 0 && (
        <Figures
          label={t.finalTargets}
          headings={[t.finalTargets, withUnit(t.meanShortfall, format.units.storage), t.pathsShort]}
        >
          {finalShortfalls.map(({ hydro, storage, probability }) => (
            <tr key={hydro}>
              <th scope="row">{hydro}</th>
              <td>{format.number(storage)}</td>
              <td>{format.percent(probability)}</td>
            </tr>
          ))}
        </Figures>
      )}
      {charted.map(({ hydro, fan }) => (
        <FanChart
          key={hydro}
          title={t.outflowShort(hydro)}
          unit={unit}
          format={format}
          series={[
            {
              ...seriesOf(policy),
              fan,
              source: { simulation, name: { quantity: 'outflowShortfall', hydro } },
            },
          ]}
        />
      ))}
    </Columns>
  );
}
