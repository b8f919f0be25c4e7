import { toPar, toScenarios } from '../edits/inflow-models';
import { entryOf } from '../../../../engine/basics';
import { LineChart, seriesLook } from '../../../kit/charts';
import { useText } from '../../../kit/words';
import type { InflowContext } from './inflow-sheets';
import { text } from './text';

const MOST_LINES = 6;
const MOST_TICKS = 13;

export function InflowChart({ context: { inflows, hydros, format } }: { context: InflowContext }) {
  const t = useText(text);
  const { seasons } = toPar(inflows.kind === 'par' ? toScenarios(inflows) : inflows);
  const names = format.seasons(seasons.length, 'short');
  const tickStep = Math.ceil(seasons.length / MOST_TICKS);
  return (
    <LineChart
      title={t.chart}
      note={hydros.length > MOST_LINES ? t.firstOnly(MOST_LINES) : undefined}
      xLabel={t.season}
      xTicks={seasons.flatMap((_, season) => (season % tickStep === 0 ? season + 1 : []))}
      formatX={(season) => names?.[season - 1] ?? format.number(season)}
      includeY={[0]}
      height={17}
      series={hydros.slice(0, MOST_LINES).map((hydro, index) => ({
        ...seriesLook(index),
        label: hydro,
        points: seasons.map(({ mean }, season) => ({ x: season + 1, y: entryOf(mean, hydro) ?? 0 })),
      }))}
    />
  );
}
