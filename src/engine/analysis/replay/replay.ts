import type { Highs } from 'highs';
import type { TrainedPolicy } from '../../results/policy';
import { QUANTITIES, type PolicyName, type Quantity, type Simulation } from '../../results/results';
import type { RunSettings } from '../../results/settings';
import { addedSeries } from '../../simulation/added-series';
import { Operator } from '../../simulation/operator';
import { firstAddedRow, recordPaths, seriesRow } from '../../simulation/path-records';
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

  const trace = (path: number, quantity: number) =>
    Array.from({ length: system.busCount + 1 }, (_, place) =>
      Array.from(
        { length: system.reportStages },
        (_, stage) => records.series[seriesRow(system, quantity, place, stage) * paths.length + path],
      ),
    );
  const traces = paths.map((_, path) =>
    Object.fromEntries(QUANTITIES.map((name, quantity) => [name, trace(path, quantity)])),
  );
  const stages = [...Array(system.reportStages).keys()];
  let row = firstAddedRow(system);
  const energyRows = addedSeries(system, () => stages.map(() => row++)).storedEnergy;
  return {
    policy,
    simulation: summarise(system, [records], true),
    traces: traces as Replay['traces'],
    storedEnergy:
      energyRows &&
      paths.map((_, path) =>
        energyRows.map((rows) => rows.map((at) => records.series[at * paths.length + path])),
      ),
    hadDeficit: Array.from(records.hadDeficit, Boolean),
  };
}
