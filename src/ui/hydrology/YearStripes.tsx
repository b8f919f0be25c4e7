import { lastYear, MONTHS, withinYears, type InflowRecord, type RecordSeries } from '../../inflow/fit/record';
import { meanOf, present } from '../../inflow/fit/statistics';
import { ChartFrame } from '../charts';
import chartStyles from '../charts/Chart.module.css';
import { tightAxis } from '../charts/scale';
import { useSize } from '../charts/use-size';
import { useFormat, useText } from '../i18n';
import { text } from './text';

const MOST = { series: 12, years: 200, nameLength: 12 };
/** In rem. */
const SIZE = { row: 2.75, leastPlot: 7, axis: 1.4, character: 0.47, tick: 4 };
/** A year this far from the mean reaches the edge of its row. */
const FULL_DEPARTURE = 0.6;
const COLOURS = { wet: 'var(--water)', dry: 'var(--series-2)', gap: 'var(--danger)' };

/** Each year's inflow as a share of the series' mean; null for a year with a month missing. */
function yearlyShares({ values }: RecordSeries): (number | null)[] {
  const years = Array.from({ length: values.length / MONTHS }, (_, year) => {
    const months = present(values.slice(year * MONTHS, (year + 1) * MONTHS));
    return months.length < MONTHS ? null : meanOf(months);
  });
  const mean = meanOf(present(years));
  return years.map((year) => (year === null ? null : mean > 0 ? year / mean : 1));
}

const shorten = (name: string) =>
  name.length > MOST.nameLength ? `${name.slice(0, MOST.nameLength - 1)}…` : name;

/** Wet years rise and dry years hang from each series' mean. Years out of use are faded. */
export function YearStripes({ whole, used }: { whole: InflowRecord; used: InflowRecord }) {
  const t = useText(text);
  const format = useFormat();
  const [ref, { width, rem }] = useSize();
  const shown = withinYears(whole, lastYear(whole) - MOST.years + 1);
  const rows = shown.series
    .slice(0, MOST.series)
    .map((series) => ({ name: series.name, shares: yearlyShares(series) }));
  const years = rows[0].shares.map((_, index) => shown.firstYear + index);
  const left = (Math.max(...rows.map(({ name }) => shorten(name).length)) * SIZE.character + 1) * rem;
  const [step, rowHeight] = [
    (width - left) / years.length,
    Math.max(SIZE.row, SIZE.leastPlot / rows.length) * rem,
  ];
  const height = rows.length * rowHeight + SIZE.axis * rem;
  const xOf = (year: number) => left + (year - shown.firstYear + 0.5) * step;
  const { ticks } = tightAxis([years[0], lastYear(shown)], (width - left) / rem / SIZE.tick, 1);
  const describe = (share: number | null) => (share === null ? t.monthsMissing : format.percent(share, 0));
  const cut = rows.length < whole.series.length || shown.firstYear > whole.firstYear;

  function bar(share: number | null, year: number) {
    const barWidth = Math.min(step * 0.78, 2 * rem);
    const shape = { x: xOf(year) - barWidth / 2, width: barWidth };
    if (share === null)
      return (
        <rect {...shape} y={-0.4 * rowHeight} height={0.8 * rowHeight} fill={COLOURS.gap} fillOpacity={0.3} />
      );
    const length = Math.max((Math.min(Math.abs(share - 1) / FULL_DEPARTURE, 1) * rowHeight) / 2.1, 1);
    return (
      <rect
        {...shape}
        y={share > 1 ? -length : 0}
        height={length}
        fill={share > 1 ? COLOURS.wet : COLOURS.dry}
      />
    );
  }

  return (
    <ChartFrame
      title={t.stripes}
      note={cut && t.stripesCut(rows.length, years.length)}
      legend={[
        { label: t.wetter, color: COLOURS.wet, band: 1 },
        { label: t.drier, color: COLOURS.dry, band: 1 },
        ...(rows.some(({ shares }) => shares.includes(null))
          ? [{ label: t.monthsMissing, color: COLOURS.gap, band: 0.3 }]
          : []),
      ]}
      table={() => ({
        columns: [t.year, ...rows.map(({ name }) => name)],
        rows: years.map((year, index) => [
          String(year),
          ...rows.map(({ shares }) => describe(shares[index])),
        ]),
      })}
    >
      <div ref={ref} className={chartStyles.plot} style={{ height }}>
        {width > left && (
          <svg role="img" aria-label={t.stripes} width={width} height={height}>
            {rows.map(({ name, shares }, row) => (
              <g key={name} transform={`translate(0 ${(row + 0.5) * rowHeight})`}>
                <text dy="0.35em">{shorten(name)}</text>
                <line x1={left} x2={width} stroke="var(--line-strong)" />
                {years.map((year, index) => (
                  <g key={year} opacity={year < used.firstYear || year > lastYear(used) ? 0.25 : 1}>
                    <title>{`${name}, ${year}: ${describe(shares[index])}`}</title>
                    {bar(shares[index], year)}
                  </g>
                ))}
              </g>
            ))}
            {ticks.map((year) => (
              <text
                key={year}
                x={Math.min(xOf(year), width - rem)}
                y={height - 0.3 * rem}
                textAnchor="middle"
              >
                {year}
              </text>
            ))}
          </svg>
        )}
      </div>
    </ChartFrame>
  );
}
