import { meanOf, MONTHS, present, spreadOf, type HydroReport } from '../../../engine/fit';
import { useCaseStore } from '../../state/case';
import { ChartFrame } from '../../kit/charts';
import { Segment } from '../../kit/charts/marks';
import { Plot } from '../../kit/charts/Plot';
import { Readout } from '../../kit/charts/Readout';
import { extent, niceAxis, thin } from '../../kit/charts/scale';
import { useFormat, useText } from '../../kit/words';
import { LOOKS } from './looks';
import { modelText } from './model-text';

const MONTHS_BEFORE = 5;
const MOST_LINES = 100;

/** The months before stage 1, and from the last of them a line to each inflow that may follow. */
export function ForecastChart({ report }: { report: HydroReport }) {
  const t = useText(modelText);
  const format = useFormat();
  const firstMonth = useCaseStore(({ current }) => ((current.horizon.firstSeason ?? 1) - 1) % MONTHS);
  const monthAt = (x: number) => format.month(firstMonth + MONTHS + x);
  const past = report.past.slice(-MONTHS_BEFORE);
  const forecast = report.forecast.toSorted((a, b) => a - b);
  const [mean, spread, latest] = [meanOf(forecast), spreadOf(forecast), present(past).at(-1) ?? 0];
  const rows = [...past, null].map((value, index) => ({
    x: index - MONTHS_BEFORE,
    value: value ?? undefined,
  }));
  const before = { ...LOOKS.record, label: t.monthsBefore };
  const openings = { ...LOOKS.model, thin: true, label: t.openings(forecast.length) };
  const title = `${t.forecast}, ${report.id}`;
  const range = extent(forecast)
    .map((value) => format.number(value))
    .join(' – ');
  const { mean: recordMean, spread: recordSpread } = report.record[firstMonth];
  // A share of a mean that is zero or negative would say nothing.
  const share = (value: number, of: number) =>
    mean > 0 && recordMean > 0 ? format.percent(value / of, 0) : format.number(value);
  const [month, expected] = [format.month(firstMonth, 'long'), format.number(mean)];

  return (
    <ChartFrame
      title={title}
      legend={[before, openings]}
      note={
        spread === 0
          ? t.certainNote(month, expected)
          : t.forecastNote(month, expected, share(spread, mean), share(recordSpread, recordMean))
      }
      table={() => ({
        columns: [t.month, t.inflow],
        rows: [
          ...rows.flatMap(({ x, value }) =>
            value === undefined ? [] : [[monthAt(x), format.number(value)]],
          ),
          ...forecast.map((value, index) => [`${monthAt(0)} (${index + 1})`, format.number(value)]),
        ],
      })}
    >
      <Plot
        label={title}
        height={15}
        rows={rows}
        xLabel={t.month}
        x={() => ({ domain: [-MONTHS_BEFORE, 0], ticks: rows.map(({ x }) => x), format: monthAt })}
        y={{ ...niceAxis(extent([0, ...present(past), ...forecast])), format: (y) => format.compact(y, 4) }}
        tooltip={({ x, value = NaN }) => (
          <Readout
            heading={monthAt(x)}
            rows={[
              x === 0
                ? { series: openings, cells: [range] }
                : { series: before, cells: [format.number(value)] },
            ]}
          />
        )}
        marks={[{ kind: 'line', value: (row) => row.value, look: before, width: 0.75, markerScale: 0.85 }]}
      >
        {thin(forecast, MOST_LINES).map((value, index) => (
          <Segment
            key={index}
            look={{ color: openings.color }}
            from={{ x: -1, y: latest }}
            to={{ x: 0, y: value }}
            opacity={0.6}
          />
        ))}
      </Plot>
    </ChartFrame>
  );
}
