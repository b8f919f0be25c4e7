/** The share of a batch's cuts that are made at states from earlier batches. */
const REVISITED = 0.6;
/** The share of those states that is kept, the newest. Older ones come from policies that are long outdated. */
const KEPT = 0.7;
/** Until there are more states than this, every state of a batch is new. */
const FEWEST = 30;

/** `count` of the numbers below `total`, evenly spread. */
export function spreadOver(total: number, count: number): number[] {
  const length = Math.min(total, count);
  return Array.from({ length }, (_, index) => Math.floor(((index + 0.5) * total) / length));
}

/**
 * Chooses where a batch cuts one stage. A policy heads for wherever its cuts are too low, so a large batch of its
 * own states would mend those places and leave it to head elsewhere. Mixing in the states of earlier policies
 * covers them all, and renews the cuts there, which what was since learnt of later stages has left too low.
 */
export class TrialArchive {
  private states = new Float64Array(0);

  /** `width` is the size of a state. */
  constructor(private readonly width: number) {}

  /** How many of a batch's states must be new. */
  newStatesFor(size: number): number {
    const archived = this.countIn(this.states);
    return archived > FEWEST ? size - Math.min(archived, Math.round(REVISITED * size)) : size;
  }

  /** Up to `size` distinct states, from those just `visited` and the archive, which then takes in the former. */
  choose(visited: Float64Array, size: number): Float64Array[] {
    const fresh = this.newStatesFor(size);
    const chosen = [...this.pick(visited, fresh), ...this.pick(this.states, size - fresh)];
    const kept = Math.ceil(KEPT * (this.countIn(this.states) + this.countIn(visited)));
    const older = this.states.subarray(Math.max(0, this.states.length + visited.length - kept * this.width));
    this.states = new Float64Array(older.length + visited.length);
    this.states.set(older);
    this.states.set(visited, older.length);
    return distinct(chosen);
  }

  /** The distinct states among those visited, with no regard to the archive. */
  takeAll(visited: Float64Array): Float64Array[] {
    return distinct(this.pick(visited, Infinity));
  }

  private pick(states: Float64Array, count: number): Float64Array[] {
    const { width } = this;
    return spreadOver(this.countIn(states), count).map((at) => states.subarray(at * width, (at + 1) * width));
  }

  private countIn(states: Float64Array): number {
    return this.width > 0 ? states.length / this.width : 1;
  }
}

/** Early stages have few states. Two that share a key by chance cost one cut, and no more. */
function distinct(states: Float64Array[]): Float64Array[] {
  const byKey = new Map<number, Float64Array>();
  for (const state of states) {
    let key = 0;
    for (let at = 0; at < state.length; at++) key += state[at] * Math.sqrt(at + Math.PI);
    byKey.set(key, state);
  }
  return [...byKey.values()];
}
