import type { SolveCounts } from '../lp/solvers';
import type { Method } from '../model/method';

// Results are plain data in the case's own units: they survive structured cloning and IndexedDB.

export const MAX_PATHS = 200_000;

export const POLICIES = ['planning', 'inconsistent', 'consistent'] as const;
export type PolicyName = (typeof POLICIES)[number];
/** The policies with cuts of their own. The inconsistent one borrows the planning policy's. */
export type TrainedName = Exclude<PolicyName, 'inconsistent'>;

/** Each is the first policy's cost minus the second's. */
export const BETWEEN_POLICIES = {
  gap: ['inconsistent', 'planning'],
  benefit: ['inconsistent', 'consistent'],
  evosai: ['consistent', 'planning'],
} as const;
export type Between = keyof typeof BETWEEN_POLICIES;

export type Measure = PolicyName | Between;
export const MEASURES = [...POLICIES, ...Object.keys(BETWEEN_POLICIES)] as Measure[];

export const trainingOf = (policy: PolicyName): TrainedName =>
  policy === 'inconsistent' ? 'planning' : policy;

export const QUANTITIES = [
  'firstStageThermal',
  'secondStageThermal',
  'hydro',
  'deficit',
  'spotPrice',
  'storage',
] as const;
export type Quantity = (typeof QUANTITIES)[number];

/** A mean with its 95% interval. The half-width is 0 when the tree was enumerated. */
export interface Estimate {
  mean: number;
  halfWidth: number;
}

/** A probability, and the ends of its 95% interval over the sampled paths. They meet when the tree was enumerated. */
export type Chance = Record<'probability' | 'low' | 'high', number>;

/** Mean and percentiles over the paths, one entry per reported stage. */
export type Fan = Record<'mean' | 'p5' | 'p25' | 'p50' | 'p75' | 'p95', number[]>;

/** A last-resort slack that the simulation needed. */
export interface SlackWarning {
  kind: 'unservedLoad' | 'surplusPower' | 'missingWater' | 'missingOutflow';
  /** The id of the bus, or of the hydro for missing water or outflow. */
  place: string;
  /** First and last stage in which it was used, from 1. */
  firstStage: number;
  lastStage: number;
  /** The most used in one stage of one path: power, storage for missing water, or flow for missing outflow. */
  largest: number;
  /** Share of the paths that used it. */
  probability: number;
  /** The mean number of stages in which a path used it. Earlier releases saved neither this nor the next. */
  stages?: number;
  /** Whether even the largest use was under a thousandth of a typical demand, or of the water that would meet it. */
  isMinor?: boolean;
}

/** What a thermal plant is expected to do over the reported stages. Costs are discounted; energies are not. */
export interface PlantResult {
  /** Mean power, by reported stage. */
  generation: number[];
  energy: number;
  /** The part of `energy` that its minimum output forces. */
  mustRunEnergy: number;
  /** `energy` as a share of what it would give at full power. */
  capacityFactor: number;
  /** These two include the price of its carbon. */
  cost: number;
  mustRunCost: number;
}

/** Over the reported stages, discounted. */
export interface Earning {
  /** A plant's output valued at spot prices. A line's rent: its flow times the difference in price along it. */
  revenue: number;
  /** What one more unit of its power, in every stage, would save the system. */
  worth: number;
}

/** The revenues add up to the buses' bills. `unserved` is the demand not met, less any surplus, at spot prices. */
export type Earnings = Record<'thermals' | 'hydros' | 'renewables' | 'lines', Earning[]> & {
  unserved: number;
};

/** The cost's slopes, discounted, from which an edit gets its first figure. Those by stage are in a relative change. */
export interface Exposure extends Record<'demands' | 'renewables' | 'inflows', number[][]> {
  /** By hydro, per unit of storage. */
  startingStorages: number[];
}

/** A simulation item by item, in the case's order: expected values over all its paths. */
export interface Breakdown {
  plants: PlantResult[];
  /** Means by reported stage: the storage at its end, and the flows through the turbines and past them. */
  reservoirs: Record<'storage' | 'release' | 'spill', number[]>[];
  /** `bill`: the demand valued at spot prices, discounted. `price`: the flat price that gives the same bill. */
  buses: Record<'bill' | 'price', number>[];
  /** These add up to the policy's `cost`. `fuel` is what is burnt above the plants' minimum outputs;
   * `other` is the cost of lines, spill, and outflows, targets and final value that fell short. */
  costs: Record<'mustRun' | 'fuel' | 'deficit' | 'slacks' | 'other', number> & { carbon?: number };
  /** Earlier releases saved none of these, nor `costs.carbon`. */
  earnings?: Earnings;
  exposure?: Exposure;
}

/** What is recorded on each path, stage by stage. A case has only those of the optional ones that apply to it. */
export interface PathSeries<T = Fan> {
  /** One for each bus, in the case's order, then one for the whole system (prices weighted by demand). */
  fans: Record<Quantity, T[]>;
  /** By place as in `fans`: what the water in store would yield down its rivers. Earlier releases saved neither of these two. */
  storedEnergy?: T[];
  /** The storage of each hydro that has room to store. */
  storages?: { hydro: string; storage: T }[];
  /** Power, by place as in `fans`. `curtailment` is what was available and not used. */
  renewables?: Record<'output' | 'curtailment', T[]>;
  /** By load block, and then by place. The `spotPrice` fans are their means over the hours. */
  blockPrices?: T[][];
  /** For each hydro with a minimum outflow: the flow that it fell short by. */
  outflowShortfalls?: { hydro: string; flow: T }[];
}

export interface Simulation extends PathSeries {
  /** Discounted cost over the reported stages. */
  cost: Estimate;
  /** Discounted cost over the whole horizon: the only one comparable with a lower bound. */
  fullCost: Estimate;
  /** Cost of each path over the reported stages. */
  pathCosts: Float64Array;
  /** Probability of each path. */
  pathWeights: Float64Array;
  /** Whether the paths are the whole tree. */
  exact: boolean;
  /** Mean flow from `from` to `to`, by line and reported stage. */
  meanFlows: number[][];
  /** For each hydro with a final target: the mean storage short of it, and the share of the paths that fell short. */
  finalShortfalls?: { hydro: string; storage: number; probability: number }[];
  /** Share of the paths with a deficit in some reported stage. */
  deficitProbability: number;
  /** Absent from results that earlier releases saved. */
  deficitRange?: Omit<Chance, 'probability'>;
  warnings: SlackWarning[];
  /** Absent from results that the first release saved. */
  breakdown?: Breakdown;
}

export type Simulations = Partial<Record<PolicyName, Simulation>>;

export interface BoundPoint {
  iteration: number;
  lowerBound: number;
}

/** A whole-horizon cost simulated during training. */
export interface CostPoint extends Estimate {
  iteration: number;
}

export type StopReason = 'boundsMet' | 'iterations' | 'time' | 'gap' | 'stable' | 'close' | 'memory' | 'user';

export interface Training {
  method: Method;
  iterations: number;
  /** Over the whole horizon. Under risk aversion it bounds the risk-adjusted cost, not the mean. */
  lowerBound: number;
  bounds: BoundPoint[];
  costs: CostPoint[];
  /**
   * The sum of the residuals along the policy's paths, which is its whole-horizon cost less `lowerBound` unless
   * it is risk-averse. Absent where the whole tree gives that exactly, and from a preview.
   */
  distance?: Estimate;
  /** Time spent in iterations. */
  seconds: number;
  /** Absent while training goes on. */
  stopReason?: StopReason;
}

/** One whole result of a run in rounds, in brief. */
export interface Round {
  /** Cuts for each stage. */
  iterations: number;
  paths: number;
  /** Since the run began. */
  seconds: number;
  trainings: Partial<Record<TrainedName, Pick<Training, 'lowerBound' | 'distance'>>>;
  costs: Partial<Record<PolicyName, Estimate>>;
  differences?: Record<Between, Estimate>;
  /** Of `differences` since the round before, on the paths that the two share. */
  changes?: Record<Between, Estimate>;
}

/** Raise it when the same settings start to give other cuts: a comparison must not take that for an edit's effect. */
export const TRAINER = 2;

/** A run as it stands: a preview while it goes, the result once it ends. */
export interface StudyResult {
  trainings: Partial<Record<TrainedName, Training>>;
  /** All on the same paths. Empty before the first preview, and when `paths` is 0. */
  simulations: Simulations;
  /** Present when all three policies were simulated. */
  differences?: Record<Between, Estimate>;
  /**
   * What was simulated. `preview`: unfinished cuts, on a few paths. `round`: a whole result, for less effort than
   * the settings ask for. `final`: all of it.
   */
  quality: 'preview' | 'round' | 'final';
  /** Of a run in rounds: each whole result so far, the one on show last. */
  rounds?: Round[];
  /** The `TRAINER` that made it. Absent from results that were saved before there was a second. */
  trainer?: number;
  /** Whether any training started from earlier work, so that the settings alone don't reproduce the run. */
  reused: boolean;
  riskAverse: boolean;
  solves: SolveCounts;
  seconds: number;
}

export interface Progress {
  phase: 'training' | 'simulating';
  /** Of the whole run, from 0 to 1. */
  fraction: number;
  /** Absent until the pace is known. */
  secondsLeft?: number;
}
