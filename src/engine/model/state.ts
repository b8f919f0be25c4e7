import type { Case } from '../case/schema';
import { CutPool } from '../lp/cut-pool';
import { commitmentsInState } from './commitments';
import type { Commitment } from './markets';
import { commitsAhead, type Method } from './method';
import { System } from './system';

/** What one number of a state stands for. */
export type Coordinate =
  | { kind: 'storage'; hydro: number }
  /** For the stage `ahead` of the one being entered. `commitment` has the limits and prices of the latter. */
  | { kind: 'commitment'; commitment: Commitment; ahead: number }
  /** The inflow of `order` stages ago. */
  | { kind: 'lag'; hydro: number; order: number };

/** The level of one of `commitmentsInState`, some stages ahead. */
export interface Slot {
  commitment: number;
  ahead: number;
}

/** What the last problem committed, and what earlier ones did that is still on its way. */
function describeSlots(commitments: Commitment[]): Record<'newest' | 'waiting', Slot[]> {
  return {
    newest: commitments.map(({ lead }, commitment) => ({ commitment, ahead: lead - 1 })),
    waiting: commitments.flatMap(({ lead }, commitment) =>
      Array.from({ length: lead - 1 }, (_, ahead) => ({ commitment, ahead })),
    ),
  };
}

function hasPreDispatch(system: System, method: Method): boolean {
  return commitsAhead(method) || (method === 'dh-two-stage' && system.longestLead > 1);
}

/**
 * The state on entering a stage, part by part. Offsets, labels and the rules for reusing cuts all follow from
 * this. The order is that of the policy file, and the parts that an LP decides come first.
 */
function describeState(system: System, method: Method, stage: number) {
  const hydros = [...system.reservoirs.keys()];
  const { firstLag } = system.inflows;
  const carried = commitmentsInState(system, method, stage);
  const { newest, waiting } = describeSlots(carried);
  const describe = ({ commitment, ahead }: Slot): Coordinate => ({
    kind: 'commitment',
    commitment: carried[commitment],
    ahead,
  });
  return {
    storages: system.storing.map((hydro): Coordinate => ({ kind: 'storage', hydro })),
    commitments: newest.map(describe),
    waiting: waiting.map(describe),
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
  /** Commitments with a lead time, made before the last problem. */
  readonly waiting: StatePart;
  readonly lags: StatePart;
  readonly size: number;
  /** Whether a problem of its own comes before the first stage's. */
  readonly hasPreDispatch: boolean;
  /** What each coordinate of `commitments` and then of `waiting` holds. */
  readonly slots: Slot[];
  /** By commitment: its lead time, and the coordinate of its level in the stage being entered. */
  readonly leads: number[];
  readonly due: Int32Array;
  /** For each coordinate of `waiting`, the coordinate that its level had a stage earlier. */
  readonly waitingFrom: Int32Array;

  constructor(
    private readonly system: System,
    private readonly method: Method,
  ) {
    const { storages, commitments, waiting, lags } = describeState(system, method, 0);
    let size = 0;
    const place = ({ length }: Coordinate[]) => new StatePart((size += length) - length, length);
    [this.storages, this.commitments, this.waiting, this.lags] = [storages, commitments, waiting, lags].map(
      place,
    );
    this.size = size;
    this.hasPreDispatch = hasPreDispatch(system, method);

    const carried = commitmentsInState(system, method, 0);
    const slots = describeSlots(carried);
    this.slots = [...slots.newest, ...slots.waiting];
    const places = carried.map((): number[] => []);
    this.slots.forEach(
      ({ commitment, ahead }, slot) => (places[commitment][ahead] = this.commitments.at + slot),
    );
    this.leads = carried.map(({ lead }) => lead);
    this.due = Int32Array.from(places, ([now]) => now);
    this.waitingFrom = Int32Array.from(
      slots.waiting,
      ({ commitment, ahead }) => places[commitment][ahead + 1],
    );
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
      this.system.storing.map((hydro) => this.system.reservoirs[hydro].initialStorage),
      lags,
    );
  }
}

const mustRunIn = (system: System, stage: number, upToLead: number) =>
  system
    .blocks(stage)
    .flatMap(({ markets }) => markets)
    .reduce((sum, market) => sum + market.upToLead(upToLead).mustRun.cost, 0);

/**
 * For each stage problem, the least that the future can cost: the discounted cost of the plants' minimum
 * outputs. Where commitments are made early, the problem that makes them has already paid for them.
 */
export function futureCostFloors(system: System, method: Method): number[] {
  /** Of the stage `ahead` of the one being entered, the plants up to this lead time are still to be paid for. */
  const unpaidLead = (ahead: number) => {
    if (method === 'hd') return Infinity;
    return commitsAhead(method) ? ahead : Math.max(1, ahead);
  };

  const floors = [0];
  const allFrom = Array<number>(system.stages + system.longestLead).fill(0);
  for (let stage = system.stages - 1; stage >= (hasPreDispatch(system, method) ? 0 : 1); stage--) {
    allFrom[stage] = mustRunIn(system, stage, Infinity) + system.discount * allFrom[stage + 1];
    let floor = allFrom[stage + system.longestLead];
    for (let ahead = Math.min(system.longestLead, system.stages - stage) - 1; ahead >= 0; ahead--) {
      floor = mustRunIn(system, stage + ahead, unpaidLead(ahead)) + system.discount * floor;
    }
    floors.push(floor);
  }
  return floors.reverse();
}

/** The discounted cost of the plants' minimum outputs, over the whole horizon. */
export const mustRunCost = (system: System) =>
  system.inflows.stages.reduce(
    (sum, _, stage) => sum + system.discount ** stage * mustRunIn(system, stage, Infinity),
    0,
  );

/** An empty pool for each stage problem, the pre-dispatch first if there is one. The last stays empty. */
export function createCutPools(system: System, method: Method): CutPool[] {
  const { size } = new StateLayout(system, method);
  return futureCostFloors(system, method).map((floor) => new CutPool(size, floor));
}

/** The shape that a method's cuts have on a case. */
export function policyShape(theCase: Case, method: Method): { cutWidth: number; problemCount: number } {
  const system = new System(theCase);
  return {
    cutWidth: new StateLayout(system, method).size + 1,
    problemCount: theCase.horizon.stages + (hasPreDispatch(system, method) ? 1 : 0),
  };
}
