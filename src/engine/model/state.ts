import type { Case } from '../case/schema';
import { CutPool } from '../lp/cut-pool';
import { commitmentsInState, type Commitment } from './commitments';
import { commitsAhead, type Method } from './method';
import { System } from './system';

/** What one number of a state stands for. */
export type Coordinate =
  | { kind: 'storage'; hydro: number }
  | { kind: 'commitment'; commitment: Commitment }
  /** The inflow of `order` stages ago. */
  | { kind: 'lag'; hydro: number; order: number };

/**
 * The state on entering a stage, part by part. Offsets, labels and the rules for reusing cuts all follow from
 * this. The order is part of the policy file's format, and the parts that an LP decides come first.
 */
function describeState(system: System, method: Method, stage: number) {
  const hydros = [...system.reservoirs.keys()];
  const { firstLag } = system.inflows;
  return {
    storages: hydros.map((hydro): Coordinate => ({ kind: 'storage', hydro })),
    commitments: commitmentsInState(system, method, stage).map((commitment): Coordinate => ({
      kind: 'commitment',
      commitment,
    })),
    lags: hydros.flatMap((hydro) =>
      Array.from({ length: firstLag[hydro + 1] - firstLag[hydro] }, (_, lag): Coordinate => ({
        kind: 'lag',
        hydro,
        order: lag + 1,
      })),
    ),
  };
}

/** Where one part lies in a state. */
export class StatePart {
  constructor(
    readonly at: number,
    readonly size: number,
  ) {}

  /** A view, not a copy. */
  of(state: Float64Array): Float64Array {
    return state.subarray(this.at, this.at + this.size);
  }
}

/** A method's states on a system. Every stage's have the same parts, of the same sizes. */
export class StateLayout {
  readonly storages: StatePart;
  readonly commitments: StatePart;
  readonly lags: StatePart;
  readonly size: number;

  constructor(
    private readonly system: System,
    private readonly method: Method,
  ) {
    const { storages, commitments, lags } = describeState(system, method, 0);
    let size = 0;
    const place = ({ length }: Coordinate[]) => new StatePart((size += length) - length, length);
    [this.storages, this.commitments, this.lags] = [storages, commitments, lags].map(place);
    this.size = size;
  }

  coordinates(stage: number): Coordinate[] {
    return Object.values(describeState(this.system, this.method, stage)).flat();
  }

  /** A state with nothing committed. */
  createState(storages: ArrayLike<number>, lags: ArrayLike<number>): Float64Array {
    const state = new Float64Array(this.size);
    this.storages.of(state).set(storages);
    this.lags.of(state).set(lags);
    return state;
  }

  /** The state before any decision, the pre-dispatch's included. */
  initialState(lags = this.system.inflows.initialLags): Float64Array {
    return this.createState(
      this.system.reservoirs.map(({ initialStorage }) => initialStorage),
      lags,
    );
  }
}

/**
 * For each stage problem, the least that the future can cost: the discounted cost of the plants' minimum
 * outputs. Where commitments are made a stage early, the problem that makes them has already paid for them.
 */
export function futureCostFloors(system: System, method: Method): number[] {
  const floors = [0];
  let mustRunOnward = 0;
  for (let stage = system.stages - 1; stage >= (commitsAhead(method) ? 0 : 1); stage--) {
    const markets = system.markets(stage);
    const mustRun = (order: 'all' | 'flexible') =>
      markets.reduce((sum, bus) => sum + bus[order].mustRun.cost, 0);
    floors.push(mustRun(commitsAhead(method) ? 'flexible' : 'all') + system.discount * mustRunOnward);
    mustRunOnward = mustRun('all') + system.discount * mustRunOnward;
  }
  return floors.reverse();
}

/** An empty pool for each stage problem, the pre-dispatch first if there is one. The last stays empty. */
export function createCutPools(system: System, method: Method): CutPool[] {
  const { size } = new StateLayout(system, method);
  return futureCostFloors(system, method).map((floor) => new CutPool(size, floor));
}

/** The shape that a method's cuts have on a case. */
export function policyShape(theCase: Case, method: Method): { cutWidth: number; problemCount: number } {
  return {
    cutWidth: new StateLayout(new System(theCase), method).size + 1,
    problemCount: theCase.horizon.stages + (commitsAhead(method) ? 1 : 0),
  };
}
