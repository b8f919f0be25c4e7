import { clamp } from '../basics/numbers';
import { ascendingOrder, joinArrays } from '../basics/typed-arrays';
import { followOpenings } from '../inflow/paths';
import { inSinglePrecision } from '../lp/cut-pool';
import type { PolicyModel } from '../model/policy-model';
import type { Operator } from '../simulation/operator';
import { simulate } from '../simulation/simulate';
import type { Chain } from './chain';
import { cutsAt, type TrialCut, type TrialSource } from './pass';
import type { Leg } from './legs';
import { trialOpenings, type Sampling } from './trial-sources';

// A round's pass comes in parts: legs forward, and pieces of a stage backward. The parts depend on the pass alone
// and each starts cold, so any worker may do any of them, and saved cuts are all that a run needs to go on.

const STATES_PER_PIECE = { least: 4, most: 16, ofStage: 1 / 8 };
const LANDMARKS = 48;
/** A policy with more numbers than this in one cut for each stage keeps them in single precision. */
const COMPACT_FROM = 100;

/** The states that each problem leaves on a leg's paths, end to end. */
export function followLeg(operator: Operator, sampling: Sampling, leg: Leg): Float64Array[] {
  const { system, layout, pools } = operator.model;
  const paths = Array.from({ length: leg.count }, (_, path) =>
    followOpenings(system.inflows, trialOpenings(system.inflows, sampling, leg.first + path), 1),
  );
  const counts = pools.map(({ count }) => count);
  // An earlier policy is this one without its newer cuts.
  for (const pool of pools) pool.count = Math.ceil(leg.shareOfCuts * pool.count);
  try {
    const states = paths[0].openings.slice(1).map(() => new Float64Array(leg.count * layout.size));
    simulate(
      operator,
      paths,
      (path, stage, _, next) => states[stage].set(next, path * layout.size),
      states.length,
    );
    return layout.hasPreDispatch ? [operator.start(), ...states] : states;
  } finally {
    pools.forEach((pool, problem) => (pool.count = counts[problem]));
  }
}

/** Without repeats, of which early stages have many, and by their stored energy, so that neighbours are few pivots apart. */
export function arrangeStates({ system, layout }: PolicyModel, visited: Float64Array): Float64Array[] {
  const byKey = new Map<number, Float64Array>();
  // A state may have no coordinates at all, and then there is only one.
  for (let at = 0; at < visited.length || byKey.size === 0; at += layout.size) {
    const state = visited.subarray(at, at + layout.size);
    // Two states that share a key by chance cost one cut, and no more.
    byKey.set(
      state.reduce((key, value, index) => key + value * Math.sqrt(index + Math.PI), 0),
      state,
    );
  }
  const states = [...byKey.values()];
  return ascendingOrder(Float64Array.from(states, (state) => system.storedEnergy(state))).map(
    (at) => states[at],
  );
}

/** A stage's pieces are dealt out in turn, since those of dry states take the longest. */
export interface Hand {
  hand: number;
  hands: number;
}

/** By piece, the cuts at some of a problem's `states`. `ahead` are the states of the cuts that the next problem has just got. */
export function cutsInPieces(
  chain: Chain,
  problem: number,
  [states, ahead = []]: Float64Array[][],
  { hand, hands }: Hand = { hand: 0, hands: 1 },
): TrialCut[][] {
  const { layout, system } = chain.model;
  const isCompact = !system.precision && (layout.size + 1) * system.stages > COMPACT_FROM;
  const { least, most, ofStage } = STATES_PER_PIECE;
  const pieces = Math.ceil(states.length / clamp(ofStage * states.length, least, most));
  const start = (piece: number) => Math.round((piece * states.length) / pieces);
  const next = chain.problems[problem + 1];
  // Only here is a rough search safe: a missed cut can weaken a new one, but it would misguide a decision.
  next.cuts.landmarks = landmarksAmong(ahead, next.cuts.count - ahead.length);
  const made: TrialCut[][] = [];
  for (let piece = hand; piece < pieces; piece += hands) {
    const cuts = cutsAt(chain, problem, states.slice(start(piece), start(piece + 1)));
    made.push(
      Array.from(cuts, ({ trial, cut }) => ({
        trial,
        cut: isCompact ? inSinglePrecision(cut, trial) : cut.slice(),
      })),
    );
    next.reset();
  }
  next.cuts.landmarks = undefined;
  return made;
}

/** See `CutPool.landmarks`. The cuts at `states` are numbered from `first`. */
function landmarksAmong(states: Float64Array[], first: number): Float64Array {
  const length = Math.min(states.length, LANDMARKS);
  const chosen = Array.from({ length }, (_, index) => Math.floor(((index + 0.5) * states.length) / length));
  return joinArrays(chosen.flatMap((at) => [[first + at], states[at]]));
}

/** All the parts in one worker, given what each leg visited. */
export function inOneWorker(chain: Chain, legs: Float64Array[][]): TrialSource {
  return {
    keepsEveryCut: true,
    visit: () =>
      legs[0].map((_, problem) => arrangeStates(chain.model, joinArrays(legs.map((leg) => leg[problem])))),
    cutsFor: (problem, trials) => cutsInPieces(chain, problem, trials.slice(problem, problem + 2)).flat(),
  };
}
