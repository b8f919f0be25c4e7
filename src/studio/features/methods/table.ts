import type { StudiedCase } from '../../../engine/analysis';
import type { Rows } from '../../../files/csv';
import { DISSERTATION_TIMES, summariseMethod } from './method-summary';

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
