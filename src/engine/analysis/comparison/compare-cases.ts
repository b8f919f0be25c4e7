import type { Case } from '../../case/schema';
import { isSmallTree } from '../../case/tree-size';
import { refuse } from '../../basics/message';
import { isRiskAverse } from '../../case/risk';
import type { EnginePool } from '../../worker/engine';
import type { StudyResult } from '../../results/results';
import type { RunSettings } from '../../results/settings';
import { blend } from './blend';
import { changesByDifference, changesOfTrees, independentSeeds } from './by-difference';
import {
  addStretches,
  carryOverShare,
  changesBySlopes,
  integrate,
  MOST_CARRY_OVER,
  type Stretch,
} from './by-slopes';
import { coverSamePeriod } from '../../results/cost-difference';
import { costChange, pathCostsByMeasure, type CostChanges } from './measures';
import { Runner, type ComparisonOptions, type FinishedRun } from './runner';

export interface CaseComparison {
  /** In the expected cost of the reported stages, for each measure that the runs have. */
  changes: CostChanges;
  /**
   * In the risk-adjusted cost, for an edit with slopes of a large risk-averse case. The policies minimise that,
   * so their expected cost has no such slopes, and its change is a plain difference.
   */
  riskAdjusted?: CostChanges;
  /** Each case's run from nothing with the settings' own seed. */
  before: FinishedRun;
  after: FinishedRun;
}

/** What an edit costs. The answer depends on the two cases and the settings alone. */
export async function compareCases(
  base: Case,
  edited: Case,
  settings: RunSettings,
  pool: EnginePool,
  options: ComparisonOptions = {},
): Promise<CaseComparison> {
  const [, comparison] = await compareSeries([base, edited], 0, settings, pool, options);
  return comparison;
}

/**
 * Each of a row of cases against the one at `baseIndex`. Slopes are added up from neighbour to neighbour, so
 * the curve has the right direction at every step. `onPoint` hears of each comparison as it is finished.
 */
export async function compareSeries(
  cases: Case[],
  baseIndex: number,
  settings: RunSettings,
  pool: EnginePool,
  options: ComparisonOptions & { onPoint?(index: number, comparison: CaseComparison): void } = {},
): Promise<CaseComparison[]> {
  const base = cases[baseIndex];
  for (const theCase of cases) checkComparable(base, theCase, settings);
  const runner = new Runner(settings, pool, options);
  const seeds = independentSeeds(settings.seed);
  const ways = cases.map((theCase) => chooseWay(base, theCase));
  runner.foresee(cases);
  cases.forEach((theCase, index) => {
    if (index !== baseIndex && ways[index].needsTrainings)
      for (const seed of seeds) runner.foresee([base, theCase], seed);
  });

  const before = await runner.run(base);
  const comparisons: CaseComparison[] = [];
  const finish = (index: number, comparison: CaseComparison) => {
    comparisons[index] = comparison;
    options.onPoint?.(index, comparison);
  };
  finish(baseIndex, { changes: noChanges(before.result), before, after: before });

  for (const direction of [1, -1]) {
    let reached: { run: FinishedRun; stretch?: Stretch } = { run: before };
    for (let index = baseIndex + direction; index in cases; index += direction) {
      const { hasSlopes, needsTrainings } = ways[index];
      const after = await runner.run(cases[index]);
      let bySlopes: CostChanges | undefined;
      if (hasSlopes) {
        const start = blend(reached.run.case, after.case, 0) ? reached : { run: before };
        const step = await integrate(runner, start.run, after);
        const stretch = start.stretch ? addStretches(start.stretch, step) : step;
        reached = { run: after, stretch };
        bySlopes = changesBySlopes(stretch);
      }
      if (needsTrainings) {
        const pairs: [StudyResult, StudyResult][] = [];
        for (const seed of seeds)
          pairs.push([(await runner.run(base, seed)).result, (await runner.run(after.case, seed)).result]);
        finish(index, {
          changes: changesByDifference(pairs),
          ...(bySlopes && { riskAdjusted: bySlopes }),
          before,
          after,
        });
      } else
        finish(index, { changes: bySlopes ?? changesOfTrees([before.result, after.result]), before, after });
    }
  }
  return comparisons;
}

/** Two small trees need neither slopes nor further trainings. */
function chooseWay(base: Case, edited: Case): Record<'hasSlopes' | 'needsTrainings', boolean> {
  if (isSmallTree(base) && isSmallTree(edited)) return { hasSlopes: false, needsTrainings: false };
  const hasSlopes = blend(base, edited, 0) !== undefined && carryOverShare(base) <= MOST_CARRY_OVER;
  return { hasSlopes, needsTrainings: !hasSlopes || isRiskAverse(base) };
}

function noChanges(result: StudyResult): CostChanges {
  return Object.fromEntries(
    [...pathCostsByMeasure(result).keys()].map((measure) => [
      measure,
      costChange({ mean: 0, halfWidth: 0 }, 'exact'),
    ]),
  );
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
