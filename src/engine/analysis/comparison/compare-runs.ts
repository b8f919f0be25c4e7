import { isSame } from '../../basics/is-same';
import { refuse } from '../../basics/message';
import { mapValues } from '../../basics/records';
import { joinArrays } from '../../basics/typed-arrays';
import { withoutLabels } from '../../case/labels';
import type { Case } from '../../case/schema';
import { isSmallTree } from '../../case/tree-size';
import { STREAMS } from '../../inflow/sampling';
import { mustRunCost } from '../../model/state';
import { System } from '../../model/system';
import { coverSamePeriod } from '../../results/cost-difference';
import { boundsOf, trainingError } from '../../results/figures';
import { trainingOf, type PolicyName } from '../../results/results';
import type { RunSettings } from '../../results/settings';
import { estimate } from '../../results/statistics';
import type { PathSet } from '../../simulation/paths';
import { pathsOfRun, revisit, type FinishedRun, type Revisiting } from '../revisit';
import { costChange, policiesOf, type CostChanges } from './measures';
import { carryOverShare, hasSlopes } from './structure';
import { changesBySlopes, weighChanges, type End, type Slopes } from './weigh';

/** A path that is drawn by risk weights solves every opening of each stage. */
const RISK_WEIGHTED_PATHS = 200;

export interface CaseComparison {
  /** In the expected cost of the reported stages, for each measure that the runs have. */
  changes: CostChanges;
  /**
   * In the risk-adjusted cost, for an edit with slopes of a large risk-averse case. The policies minimise that,
   * so their expected cost has no such slopes, and its change is a plain difference.
   */
  riskAdjusted?: CostChanges;
  before: FinishedRun;
  after: FinishedRun;
}

/** What an edit costs, from the runs that its two cases make from nothing under the same settings. */
export async function compareRuns(
  before: FinishedRun,
  after: FinishedRun,
  work: Revisiting,
): Promise<CaseComparison> {
  const runs = [before, after];
  const changes = weighChanges([before.result, after.result]);
  if (isSame(withoutLabels(before.case), withoutLabels(after.case)))
    return {
      changes: mapValues(changes, () => costChange({ mean: 0, halfWidth: 0 }, 'exact')),
      before,
      after,
    };

  const { riskAverse } = before.result;
  const isExact = Object.values(changes).every(({ basis }) => basis === 'exact');
  const [paths, otherPaths] = runs.map(pathsOfRun);
  if (isExact || !isSame(paths, otherPaths) || !hasSlopes(before.case, after.case))
    return { changes, before, after };
  if (!riskAverse)
    return {
      changes: weighChanges([before.result, after.result], await slopesOf(runs, paths, work)),
      before,
      after,
    };
  if (isSmallTree(before.case)) return { changes, before, after };
  const count = Math.min(Math.max(2, paths.count), RISK_WEIGHTED_PATHS);
  const slopes = await slopesOf(runs, { kind: 'sample', count, stream: STREAMS.simulation }, work);
  return { changes, riskAdjusted: changesBySlopes(slopes), before, after };
}

async function slopesOf(runs: FinishedRun[], paths: PathSet, work: Revisiting): Promise<Slopes> {
  const [{ result }] = runs;
  const edit: [Case, Case] = [runs[0].case, runs[1].case];
  const policies = policiesOf(result).filter((policy) => !result.riskAverse || policy !== 'inconsistent');
  const ends: End[][] = [];
  for (const run of runs) {
    const onProgress = (fraction: number) => work.onProgress?.((ends.length + fraction) / runs.length);
    const answers = await revisit(run, { policies, paths }, ['slopes', (chunk) => ({ ...chunk, edit })], {
      ...work,
      onProgress,
    });
    ends.push(
      answers.map((chunks, at) => {
        const [byPath, stakes, sizes] = (['costs', 'stakes', 'sizes'] as const).map((part) =>
          joinArrays(chunks.map((chunk) => chunk[part])),
        );
        const weights = result.riskAverse
          ? byPath.map(() => 1 / paths.count)
          : Object.values(result.simulations)[0].pathWeights;
        const [stake, size] = [stakes, sizes].map((values) => estimate(values, weights, true).mean);
        return {
          byPath,
          error: Math.hypot(doubtOf(run, policies[at]) * stake, carryOverShare(run.case) * size),
        };
      }),
    );
  }
  return Object.fromEntries(policies.map((policy, at) => [policy, ends.map((end) => end[at])]));
}

/**
 * Slopes are those of an optimal policy. The share by which one may be out is that by which its policy may exceed
 * the cost that can be avoided. The inconsistent policy is further from optimal by the whole of its gap.
 */
function doubtOf({ case: theCase, result }: FinishedRun, policy: PolicyName): number {
  const gap = policy === 'inconsistent' ? Math.abs(result.differences?.gap.mean ?? 0) : 0;
  const error = trainingError(result, policy) + gap;
  const { lowerBound = 0 } = boundsOf(result, trainingOf(policy)) ?? {};
  return error && error / Math.max(error, lowerBound - mustRunCost(new System(theCase)));
}

/** Throws an `InputError` unless the two cases' costs can be subtracted. */
export function checkComparable(base: Case, edited: Case, { paths }: RunSettings): void {
  if (paths === 0) {
    refuse({ en: 'a comparison needs simulated paths', pt: 'uma comparação precisa de séries simuladas' }, [
      'paths',
    ]);
  }
  if (coverSamePeriod(base, edited)) return;
  refuse({
    en: `“${edited.name}” and its base must have the same horizon.reportStages, horizon.firstSeason and units.money`,
    pt: `“${edited.name}” e sua base devem ter os mesmos horizon.reportStages, horizon.firstSeason e units.money`,
  });
}
