import type { Highs } from 'highs';
import type { TrainedPolicy } from '../../results/policy';
import type { PolicyName, Quantity, Simulation } from '../../results/results';
import type { RunSettings } from '../../results/settings';
import { Operator } from '../../simulation/operator';
import { recordPaths } from '../../simulation/path-records';
import { eachSeries } from '../../simulation/series';
import { summarise } from '../../simulation/summarise';
import { loadPolicy } from '../load-policy';
import type { RecordWindow } from './windows';

export interface ReplayJob {
  policy: PolicyName;
  /** The planning policy's, for the inconsistent one. */
  cuts: TrainedPolicy;
  settings: RunSettings;
  windows: RecordWindow[];
}

/** One policy through every window. */
export interface Replay {
  policy: PolicyName;
  /** Its paths are the windows. They overlap, so they are no sample, and the costs have no interval. */
  simulation: Simulation;
  /** By window and quantity; then by place, as the fans are, and stage. */
  traces: Record<Quantity, number[][]>[];
  /** By window, place and stage. Absent if no hydro can store. */
  storedEnergy?: number[][][];
  /** By window. */
  hadDeficit: boolean[];
}

export function replay(highs: Highs, { policy, cuts, settings, windows }: ReplayJob): Replay {
  const model = loadPolicy(highs, cuts, settings);
  const { system } = model;
  const paths = windows.map((window) => ({ ...window, weight: 1 / windows.length }));
  const operator = new Operator(model, policy, true);
  const records = recordPaths(operator, paths, true, system.reportStages);

  const stages = [...Array(system.reportStages).keys()];
  const byWindow = paths.map((_, path) => {
    let row = 0;
    return eachSeries(system, () => stages.map(() => records.series[row++ * paths.length + path]));
  });
  return {
    policy,
    simulation: summarise(system, [records], true),
    traces: byWindow.map(({ fans }) => fans),
    storedEnergy: byWindow[0].storedEnergy && byWindow.map(({ storedEnergy = [] }) => storedEnergy),
    hadDeficit: Array.from(records.hadDeficit, Boolean),
  };
}
