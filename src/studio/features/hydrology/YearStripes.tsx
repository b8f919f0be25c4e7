import { clamp } from '../../../engine/basics';
import {
  lastYear,
  meanOf,
  present,
  seasonCount,
  withinYears,
  type InflowRecord,
  type RecordSeries,
} from '../../../engine/fit';
import { ChartFrame } from '../../kit/charts';
import type { Mark } from '../../kit/charts/marks';
import { Plot } from '../../kit/charts/Plot';
import { Readout } from '../../kit/charts/Readout';
import { tightAxis } from '../../kit/charts/scale';
import { useFormat, useText } from '../../kit/words';
import { text } from './text';

const MOST = { series: 8, years: 200, nameLength: 14 };
/** In rem. */
const SIZE = { row: 2.75, leastPlot: 7, axis: 2.2, names: 4, tick: 4 };
/** A year this far from the mean reaches the edge of its row. */
const FULL_DEPARTURE = 0.6;
const COLOURS = { wet: 'var(--water)', dry: 'var(--series-2)', gap: 'var(--danger)' };

/** Each year's inflow as a share of the series' mean; null for a year that lacks a month or more. */
function yearlyShares({ values }: RecordSeries, seasons: number): (number | null)[] {
  const years = Array.from({ length: values.length / seasons }, (_, year) => {
    const known = present(values.slice(year * seasons, (year + 1) * seasons));
    return known.length <= (11 / 12) * seasons ? null : meanOf(known);
  });
  const mean = meanOf(present(years));
  return years.map((year) => (year === null ? null : mean > 0 ? year / mean : 1));
}

const shorten = (name: string) =>
  name.length > MOST.nameLength ? `${name.slice(0, MOST.nameLength - 1)}…` : name;

interface YearStripesProps {
  whole: InflowRecord;
  used: InflowRecord;
  /** The names of the series to show first. */
  leading: string[];
}

/** Wet years rise and dry years hang from each series' mean. Years out of use are faded. */
export function YearStripes({ whole, used, leading }: YearStripesProps) {
  const t = useText(text);
  const format = useFormat();
  const shown = withinYears(whole, { from: lastYear(whole) - MOST.years + 1 });
  const order = [...leading, ...shown.series.map(({ name }) => name)];
  const rows = shown.series
    .toSorted((a, b) => order.indexOf(a.name) - order.indexOf(b.name))
    .slice(0, MOST.series)
    .map((series) => ({ name: series.name, shares: yearlyShares(series, seasonCount(whole)) }));
  const years = rows[0].shares.map((_, index) => shown.firstYear + index);
  const describe = (share: number | null) => (share === null ? t.hasGaps : format.percent(share, 0));
  const cut = rows.length < whole.series.length || shown.firstYear > whole.firstYear;

  const colourOf = (share: number | null) =>
    share === null ? COLOURS.gap : share > 1 ? COLOURS.wet : COLOURS.dry;
  // The n-th series lies along y = −n.
  const marks = rows.map(({ shares }, row): Mark<{ x: number; index: number }> => ({
    kind: 'bars',
    value({ index }) {
      const share = shares[index];
      if (share === null) return [-row - 0.4, -row + 0.4];
      const length = clamp((share - 1) / FULL_DEPARTURE, -1, 1) / 2.1;
      return [Math.min(length, 0) - row, Math.max(length, 0) - row];
    },
    paint: ({ x, index }) => ({
      fill: colourOf(shares[index]),
      opacity: (shares[index] === null ? 0.3 : 1) * (x < used.firstYear || x > lastYear(used) ? 0.25 : 1),
    }),
  }));

  return (
    <ChartFrame
      title={t.stripes}
      note={
        cut &&
        t.stripesCut(
          rows.length < whole.series.length && rows.length,
          shown.firstYear > whole.firstYear && years.length,
        )
      }
      legend={[
        { label: t.wetter, color: COLOURS.wet, band: 1 },
        { label: t.drier, color: COLOURS.dry, band: 1 },
        ...(rows.some(({ shares }) => shares.includes(null))
          ? [{ label: t.hasGaps, color: COLOURS.gap, band: 0.3 }]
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
      <Plot
        label={t.stripes}
        height={Math.max(SIZE.row * rows.length, SIZE.leastPlot) + SIZE.axis}
        x={(width) => ({
          domain: [years[0] - 0.5, lastYear(shown) + 0.5],
          ticks: tightAxis([years[0], lastYear(shown)], (width - SIZE.names) / SIZE.tick, 1).ticks,
          format: String,
        })}
        y={{
          domain: [0.5 - rows.length, 0.5],
          ticks: rows.map((_, row) => -row),
          format: (y) => shorten(rows[-y].name),
        }}
        rows={years.map((x, index) => ({ x, index }))}
        marks={marks}
        tooltip={({ x, index }) => (
          <Readout
            heading={String(x)}
            rows={rows.map(({ name, shares }) => ({
              series: { label: name, color: colourOf(shares[index]), band: 1 },
              cells: [describe(shares[index])],
            }))}
          />
        )}
      />
    </ChartFrame>
  );
}
