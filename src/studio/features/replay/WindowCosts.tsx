import type { Replay } from '../../../engine/analysis';
import type { ReplayInput } from './store';
import { Figures } from '../../kit/analysis/Figures';
import { LineChart, usePolicySeries } from '../../kit/charts';
import { Columns } from '../../kit/controls';
import { useCaseFormat, useText } from '../../kit/words';
import { text } from './text';

interface WindowCostsProps {
  input: ReplayInput;
  replays: Replay[];
  picked: number;
  pickedName: string;
  marks: { x: number; label: string }[];
}

/** With a gap wherever windows were left out. */
function costsByYear(windows: ReplayInput['windows'], costs: Float64Array) {
  return windows.flatMap(({ firstYear: x }, window) => {
    const followsGap = window > 0 && windows[window - 1].firstYear < x - 1;
    return [...(followsGap ? [{ x: x - 1, y: NaN }] : []), { x, y: costs[window] }];
  });
}

/** Each policy's cost in the picked window, in all of them, and on the model's own paths. */
export function WindowCosts({ input, replays, picked, pickedName, marks }: WindowCostsProps) {
  const t = useText(text);
  const format = useCaseFormat(input.case);
  const seriesOf = usePolicySeries();
  return (
    <Columns min={24}>
      <Figures label={t.table} headings={[t.policy, pickedName, t.recordMean, t.modelMean, t.withDeficit]}>
        {replays.map(({ policy, simulation: { pathCosts, cost, deficitProbability } }) => {
          const modelled = input.result.simulations[policy];
          return (
            <tr key={policy} data-testid={`replay-${policy}`}>
              <th scope="row">{seriesOf(policy).label}</th>
              <td>
                <strong>{format.money(pathCosts[picked])}</strong>
              </td>
              <td>{format.money(cost.mean)}</td>
              <td>{modelled ? format.money(modelled.cost.mean) : '–'}</td>
              <td>{format.number(deficitProbability * pathCosts.length, 0)}</td>
            </tr>
          );
        })}
      </Figures>
      <LineChart
        title={t.chart}
        unit={format.units.money}
        xLabel={t.firstYear}
        formatX={String}
        formatY={format.amount}
        includeY={[0]}
        height={15}
        marks={marks}
        series={replays.map(({ policy, simulation }) => ({
          ...seriesOf(policy),
          points: costsByYear(input.windows, simulation.pathCosts),
        }))}
      />
    </Columns>
  );
}
