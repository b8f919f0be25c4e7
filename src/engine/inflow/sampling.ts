import type { StageInflows } from './inflow-model';

/** MurmurHash3's finaliser: every input bit affects every output bit. */
function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

const GOLDEN = 0x9e3779b9;

/**
 * A uniform number in [0, 1) that depends on its arguments alone. Unlike a generator's next number, any
 * worker can draw any path without drawing those before it.
 */
export function uniform(seed: number, stream: number, path: number, stage: number): number {
  const ofStream = scramble(scramble(seed + GOLDEN) + stream);
  return (scramble(scramble(ofStream ^ scramble(path + GOLDEN)) + Math.imul(stage, GOLDEN)) >>> 0) / 2 ** 32;
}

/** Separate random streams, so that no policy is judged on the paths that trained it. */
export const STREAMS = { residuals: -1, simulation: 0, training: 1, firstEvaluation: 2 };

/** The opening at a quantile of the stage's distribution: 0 is the driest, 1 the wettest. */
export function openingAt({ openings, dryToWet }: StageInflows, quantile: number): number {
  let below = 0;
  for (const opening of dryToWet) {
    below += openings[opening].probability;
    if (quantile < below) return opening;
  }
  return dryToWet[dryToWet.length - 1];
}
