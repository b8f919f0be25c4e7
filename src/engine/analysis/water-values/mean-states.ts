import { STREAMS } from '../../inflow/sampling';
import type { PolicyModel } from '../../model/policy-model';
import { choosePaths, pathOf } from '../../simulation/paths';
import { Operator } from '../../simulation/operator';
import { simulate } from '../../simulation/simulate';

const PATHS = 100;

export interface MeanState {
  storages: Float64Array;
  waiting: Float64Array;
  lags: Float64Array;
}

/** The state that a policy leaves after each reported stage, on average. */
export function meanStates(model: PolicyModel, seed: number): MeanState[] {
  const { system, layout } = model;
  const set = choosePaths(system.source, PATHS, STREAMS.simulation);
  const paths = Array.from({ length: set.count }, (_, path) => pathOf(system, seed, set, path));
  const means = Array.from({ length: system.reportStages }, () => new Float64Array(layout.size));
  simulate(
    new Operator(model, model.method === 'hd' ? 'planning' : 'consistent', false),
    paths,
    (path, stage, _dispatch, next) => {
      next.forEach((value, at) => (means[stage][at] += paths[path].weight * value));
    },
    system.reportStages,
  );
  return means.map((mean) => ({
    storages: layout.storages.of(mean),
    waiting: layout.waiting.of(mean),
    lags: layout.lags.of(mean),
  }));
}
