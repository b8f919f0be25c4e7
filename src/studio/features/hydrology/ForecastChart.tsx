import { nameSeason, SEASONS_PER_YEAR, type Period } from '../../../engine/case';
import { meanOf, present, spreadOf, type HydroReport } from '../../../engine/fit';
import { useCaseStore } from '../../state/case';
import { ChartFrame } from '../../kit/charts';
import { Segment } from '../../kit/charts/marks';
import { Plot } from '../../kit/charts/Plot';
import { Readout } from '../../kit/charts/Readout';
import { extent, niceAxis, thin } from '../../kit/charts/scale';
import { useFormat, useText } from '../../kit/words';
import { LOOKS } from './looks';
import { modelText } from './model-text';

const MOST_LINES = 100;

/** The steps before stage 1, and from the last of them a line to each inflow that may follow. */
export function ForecastChart({ report, period }: { report: HydroReport; period: Period }) {
  const t = useText(modelText);
  const format = useFormat();
  const seasons = SEASONS_PER_YEAR[period];
  const first = useCaseStore(({ current }) => ((current.horizon.firstSeason ?? 1) - 1) % seasons);
  const nameAt = (x: number) => nameSeason(period, (first + seasons + x) % seasons, format.language, 'short');
  const { past } = report;
  const forecast = report.forecast.toSorted((a, b) => a - b);
  const [mean, spread, latest] = [meanOf(forecast), spreadOf(forecast), present(past).at(-1) ?? 0];
  const rows = [...past, null].map((value, index) => ({
    x: index - past.length,
    value: value ?? undefined,
  }));
  const before = { ...LOOKS.record, label: t.before };
  const openings = { ...LOOKS.model, thin: true, label: t.openings(forecast.length) };
  const title = `${t.forecast(period)}, ${report.id}`;
  const range = extent(forecast)
    .map((value) => format.number(value))
    .join(' – ');
  const { mean: recordMean, spread: recordSpread } = report.record[first];
  // A share of a mean that is zero or negative would say nothing.
  const share = (value: number, of: number) =>
    mean > 0 && recordMean > 0 ? format.percent(value / of, 0) : format.number(value);
  const [when, expected] = [nameSeason(period, first, format.language), format.number(mean)];

  return (
    <ChartFrame
      title={title}
      legend={[before, openings]}
      note={
        spread === 0
          ? t.certainNote(when, expected)
          : t.forecastNote(when, expected, share(spread, mean), share(recordSpread, recordMean))
      }
      table={() => ({
        columns: [t.periods[period], t.inflow],
        rows: [
          ...rows.flatMap(({ x, value }) => (value === undefined ? [] : [[nameAt(x), format.number(value)]])),
          ...forecast.map((value, index) => [`${nameAt(0)} (${index + 1})`, format.number(value)]),
        ],
      })}
    >
      <Plot
        label={title}
        height={15}
        rows={rows}
        xLabel={t.periods[period]}
        x={() => ({ domain: [-past.length, 0], ticks: rows.map(({ x }) => x), format: nameAt })}
        y={{ ...niceAxis(extent([0, ...present(past), ...forecast])), format: (y) => format.compact(y, 4) }}
        tooltip={({ x, value = NaN }) => (
          <Readout
            heading={nameAt(x)}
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
