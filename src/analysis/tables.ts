import type { Case } from '../case/schema';
import { seasonOf } from '../case/series';
import { POLICIES, type TrainedName } from '../study/results';
import type { Comparison, StudiedCase } from './compare';
import type { Difference } from './difference';
import { DISSERTATION_TIMES, summariseMethod } from './methods';
import type { Replay } from './replay';
import { riskOf } from './risk-setting';
import { overallMean, riskTradeoff, tailCost } from './risk-tradeoff';
import { bandFloor } from './storage-bands';
import { sweptKey, type SweptInput } from './sweep';
import type { WaterValues } from './water-values';
import type { RecordWindow } from './windows';

// Each analysis as a tidy table in the case's own units: a header, then one observation to a row.

type Rows = (string | number | boolean | undefined)[][];

const figuresOf = ({ before, after, change }: Difference) => [before.mean, after.mean, change.mean];

export function comparisonRows(comparison: Comparison): Rows {
  return [
    ['measure', 'baseline', 'now', 'change', 'halfWidth', 'basis', 'paths'],
    ...comparison.map((row) => [row.measure, ...figuresOf(row), row.change.halfWidth, row.basis, row.paths]),
  ];
}

/** `studies` are the risk-neutral one, then the risk-averse one. */
export function riskRows(studies: StudiedCase[]): Rows {
  const { lambda, alpha } = riskOf(studies[1].case);
  const rows = POLICIES.flatMap((policy) => {
    const [neutral, averse] = studies.flatMap(({ result }) => result.simulations[policy] ?? []);
    return Object.entries(riskTradeoff(neutral, averse, alpha)).map(([measure, difference]) => {
      const halfWidth = measure.endsWith('Cost') ? difference.change.halfWidth : undefined;
      return [policy, measure, ...figuresOf(difference), halfWidth];
    });
  });
  return [
    ['lambda', 'alpha', 'policy', 'measure', 'neutral', 'averse', 'change', 'halfWidth'],
    ...rows.map((row) => [lambda, alpha, ...row]),
  ];
}

export function sweepRows(swept: SweptInput, values: number[], points: StudiedCase[]): Rows {
  const rows = points.flatMap(({ case: theCase, result: { simulations, differences = {} } }, point) =>
    [
      ...Object.entries(simulations).flatMap(([policy, simulation]) => [
        [policy, 'cost', simulation.cost.mean, simulation.cost.halfWidth],
        [policy, 'tailCost', tailCost(simulation, riskOf(theCase).alpha), undefined],
        [policy, 'meanSpotPrice', overallMean(simulation, 'spotPrice'), undefined],
        [policy, 'deficitProbability', simulation.deficitProbability, undefined],
      ]),
      ...Object.entries<Difference['change']>(differences).map(([name, { mean, halfWidth }]) => [
        undefined,
        name,
        mean,
        halfWidth,
      ]),
    ].map((row) => [sweptKey(swept), values[point], ...row]),
  );
  return [
    ['input', swept.of === 'riskWeight' ? 'lambda' : 'factor', 'policy', 'measure', 'value', 'halfWidth'],
    ...rows,
  ];
}

export function methodRows(runs: StudiedCase[]): Rows {
  return [
    [
      ...[
        'method',
        'iterations',
        'lowerBound',
        'fullCost',
        'halfWidth',
        'trainingSeconds',
        'simulationSeconds',
      ],
      ...['dissertationTrainingSeconds', 'dissertationSimulationSeconds'],
    ],
    ...runs.map(({ result }) => {
      const { method, iterations, lowerBound, cost, times } = summariseMethod(result);
      const seconds = [times, DISSERTATION_TIMES[method]].flatMap((one) => [one?.training, one?.simulation]);
      return [method, iterations, lowerBound, cost?.mean, cost?.halfWidth, ...seconds];
    }),
  ];
}

export function waterValueRows(
  { hydros = [], horizon, inflows }: Case,
  policy: TrainedName,
  reservoirs: WaterValues[],
): Rows {
  const season = (stage: number) => (seasonOf(horizon, stage) % (inflows?.seasons.length ?? 1)) + 1;
  const rows = reservoirs.flatMap(({ hydro: index, values }) => {
    const hydro = hydros[index];
    return values.flatMap((bands, stage) =>
      bands.map((value, band) => [
        ...[policy, hydro.id, stage + 1, season(stage)],
        ...[bandFloor(hydro, band), bandFloor(hydro, band + 1), value],
      ]),
    );
  });
  return [['policy', 'reservoir', 'stage', 'season', 'storageFrom', 'storageTo', 'waterValue'], ...rows];
}

export function replayRows(windows: RecordWindow[], replays: Replay[], synthetic: boolean): Rows {
  const rows = replays.flatMap(({ policy, simulation, traces }) =>
    windows.flatMap(({ firstYear }, window) =>
      [
        ['cost', undefined, simulation.pathCosts[window]],
        ...Object.entries(traces[window]).flatMap(([quantity, places]) =>
          places[places.length - 1].map((value, stage) => [quantity, stage + 1, value]),
        ),
      ].map((row) => [synthetic ? 'synthetic' : 'imported', policy, firstYear, ...row]),
    ),
  );
  return [['record', 'policy', 'firstYear', 'measure', 'stage', 'value'], ...rows];
}
