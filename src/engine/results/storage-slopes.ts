import { StateLayout } from '../model/state';
import { System } from '../model/system';
import type { TrainedPolicy } from './policy';

// A policy file has a slope for every hydro's storage, as do runs that earlier releases saved. Training keeps
// one only for the hydros that can store.

/** A policy's cuts as the file lays them out, with a slope of zero for each run-of-river plant. */
export function withEveryStorage(policy: TrainedPolicy): TrainedPolicy {
  const { kept, fullWidth } = columnsOf(policy);
  if (policy.cutWidth === fullWidth) return policy;
  const cuts = policy.cuts.map((narrow) => {
    const full = new Float64Array((narrow.length / kept.length) * fullWidth);
    narrow.forEach(
      (value, at) => (full[Math.floor(at / kept.length) * fullWidth + kept[at % kept.length]] = value),
    );
    return full;
  });
  return { ...policy, cutWidth: fullWidth, cuts };
}

/** The reverse. A run-of-river plant's level never changes, so its term becomes part of the intercept. */
export function withoutFixedStorages(policy: TrainedPolicy): TrainedPolicy {
  const { kept, fullWidth, reservoirs } = columnsOf(policy);
  if (policy.cutWidth !== fullWidth || kept.length === fullWidth) return policy;
  const cuts = policy.cuts.map((full) => {
    const narrow = new Float64Array((full.length / fullWidth) * kept.length);
    for (let from = 0, to = 0; from < full.length; from += fullWidth, to += kept.length) {
      kept.forEach((column, at) => (narrow[to + at] = full[from + column]));
      reservoirs.forEach(({ coordinate, initialStorage }, hydro) => {
        if (coordinate < 0) narrow[to] += full[from + 1 + hydro] * initialStorage;
      });
    }
    return narrow;
  });
  return { ...policy, cutWidth: kept.length, cuts };
}

/** The places, in a cut with every storage, of the numbers that training keeps. */
function columnsOf({ case: theCase, method }: TrainedPolicy) {
  const system = new System(theCase);
  const { reservoirs, storing } = system;
  const fullWidth = 1 + new StateLayout(system, method).size - storing.length + reservoirs.length;
  const kept = [...Array(fullWidth).keys()].filter((column) => reservoirs[column - 1]?.coordinate !== -1);
  return { kept, fullWidth, reservoirs };
}
