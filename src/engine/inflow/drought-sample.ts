import { uniform } from './sampling';

/**
 * Each group of candidates is ranked from its worst drought to its mildest, and cut into these strata. Taking more
 * from the dry ones, with weights to match, halves the paths needed for figures that come from rare droughts.
 */
const STRATA = [
  { size: 3, taken: 3 },
  { size: 4, taken: 2 },
  { size: 9, taken: 2 },
  { size: 24, taken: 3 },
];
const CANDIDATES = STRATA.reduce((sum, { size }) => sum + size, 0);

/** For each path of a group: the ranks that its stratum spans, and its place among those taken from there. */
const PICKS = STRATA.flatMap(({ size, taken }, stratum) => {
  const from = STRATA.slice(0, stratum).reduce((sum, drier) => sum + drier.size, 0);
  return Array.from({ length: taken }, (_, place) => ({ from, size, place, weight: size / taken }));
});

/** A sample of whole groups is unbiased. */
export const DROUGHT_GROUP = PICKS.length;

/** The deepest fall in a running total of how wet the draws were. It needs no case, so all cases share a sample. */
function worstDrought(seed: number, stream: number, candidate: number, stages: number): number {
  let [shortfall, worst] = [0, 0];
  for (let stage = 0; stage < stages; stage++) {
    shortfall = Math.max(0, shortfall + 0.5 - uniform(seed, stream, candidate, stage));
    worst = Math.max(worst, shortfall);
  }
  return worst;
}

/** Which path of the plain sample is the given path of one that favours droughts in its first `stages`. */
export function droughtCandidate(seed: number, stream: number, path: number, stages: number): number {
  const first = Math.floor(path / DROUGHT_GROUP) * CANDIDATES;
  const droughts = Array.from({ length: CANDIDATES }, (_, index) =>
    worstDrought(seed, stream, first + index, stages),
  );
  const { from, size, place } = PICKS[path % DROUGHT_GROUP];
  const stratum = [...droughts.keys()].sort((a, b) => droughts[b] - droughts[a]).slice(from, from + size);
  // Within a stratum, the order of drawing is as good as random.
  return first + stratum.sort((a, b) => a - b)[place];
}

/** A path's share of a sample of whole groups. */
export function droughtWeight(path: number, count: number): number {
  return (PICKS[path % DROUGHT_GROUP].weight * DROUGHT_GROUP) / (CANDIDATES * count);
}
