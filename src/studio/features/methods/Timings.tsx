import { type MethodSummary, summariseMethod, totalOf } from './method-summary';
import { distanceOf } from '../../../engine/study';
import { isSame } from '../../../engine/basics';
import type { MethodsInput } from './store';
import type { Findings } from '../../state/task';
import type { StudiedCase } from '../../../engine/analysis';
import { isOptimal } from '../../state/outcome';
import { Figures } from '../../kit/analysis/Figures';
import { Finding } from '../../kit/analysis/Finding';
import { usedSlack } from '../../kit/analysis/trust';
import { LineChart, seriesLook } from '../../kit/charts';
import { type CaseFormat, names, useCaseFormat, useText } from '../../kit/words';
import { text } from './text';
import { TimeCells, timeHeadings, writeRatio } from './TimeCells';

/** Optima closer than this share are one. */
const ROUNDING = 1e-6;

function describeTimes([hd, ...others]: MethodSummary[], format: CaseFormat): string {
  const t = text[format.language];
  const ratios = others.flatMap(({ method, times }) =>
    method === 'hd' ? [] : `${t.short[method]} ${writeRatio(times, hd.times, format)}`,
  );
  const alone = t.alone(format.duration(totalOf(hd.times)));
  return ratios.length > 0 ? `${alone} ${t.against(ratios.join(', '))}` : alone;
}

export function Timings({ input, parts, complete }: Findings<MethodsInput, StudiedCase>) {
  const t = useText(text);
  const { methods } = useText(names);
  const format = useCaseFormat(input.case);
  const results = parts.map(({ result }) => result);
  const summaries = results.map(summariseMethod);
  const [hd, ...others] = summaries;
  const [{ riskAverse }] = results;
  const { stages, reportStages = stages } = input.case.horizon;
  const agree =
    complete &&
    results.every(isOptimal) &&
    others.every(({ lowerBound }) => isSame(lowerBound, others[0].lowerBound, ROUNDING));
  // Times of a few milliseconds are noise, and at the optimum the simulated cost only repeats the bound.
  const headings = [
    t.method,
    ...(agree ? [] : timeHeadings(format)),
    t.iterations,
    riskAverse ? t.riskBound : t.bound,
    ...(agree || riskAverse ? [] : [t.cost, t.distance]),
  ];

  return (
    <>
      <Finding
        usedSlack={usedSlack(results)}
        trust={[reportStages < stages && t.wholeHorizon, agree ? t.tooQuick : t.timing]}
      >
        {agree
          ? t.agree(format.money(others[0].lowerBound), format.money(hd.lowerBound))
          : describeTimes(summaries, format)}
      </Finding>
      <Figures label={t.here} headings={headings}>
        {summaries.map(({ method, times, iterations, lowerBound, cost }, index) => {
          const distance = distanceOf(results[index], method === 'hd' ? 'planning' : 'consistent');
          return (
            <tr key={method} data-testid={`method-${method}`}>
              <th scope="row">{methods[method]}</th>
              {!agree && <TimeCells times={times} hd={hd.times} format={format} write={format.duration} />}
              <td>{format.number(iterations)}</td>
              <td>{format.money(lowerBound, 4)}</td>
              {!agree && cost && distance !== undefined && (
                <>
                  <td>{format.estimate(cost)}</td>
                  <td>{format.share(distance)}</td>
                </>
              )}
            </tr>
          );
        })}
      </Figures>
      <LineChart
        title={t.boundChart}
        unit={format.units.money}
        xLabel={t.iteration}
        formatY={(value) => format.amount(value, 5)}
        height={12}
        series={summaries.map(({ method, bounds }, index) => ({
          ...seriesLook(index),
          label: methods[method],
          points: bounds.map(({ iteration, lowerBound }) => ({ x: iteration, y: lowerBound })),
        }))}
      />
    </>
  );
}
