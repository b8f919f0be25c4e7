// Comparisons as the library returns them and `--json` prints them. Part of the public contract.
import {
  checkComparable,
  compareCases,
  explainEdit,
  type Basis,
  type CaseComparison,
  type ComparisonProgress,
  type CostChanges,
  type Explanation,
  type FinishedRun,
} from '../engine/analysis';
import { type Measure, POLICIES, type Estimate, type PolicyName } from '../engine/study';
import { InputError, orRefusal } from '../engine/basics';
import { parseCase, type Case } from '../engine/case';
import { createPool } from '../workers/pool';
import { checkOptions, refuseInEnglish, runOptionsSchema, settingsFrom, type StudyOptions } from './options';
import { defaultWorkers, withWorkers } from './threads';
import { warningSentences } from './warnings';

export interface Scenario {
  name: string;
  /** This case's cost less the base's. The intervals allow for the training as well as the paths. */
  change: Record<PolicyName, Estimate>;
  /** How each change was found. */
  basis: Record<PolicyName, Basis>;
  /** The changes in the differences between the policies. */
  differences: Record<'gap' | 'benefit' | 'evosai', Estimate>;
  /** The changes in the risk-adjusted cost, where slopes give them: on a large risk-averse case. */
  riskAdjusted: Record<'planning' | 'consistent', Estimate> | null;
  /** Who runs and who pays under the consistent policy. */
  explanation: Explanation;
  /** Of this case's own run. */
  warnings: string[];
}

export interface CompareResult {
  scenarios: Scenario[];
}

/** Valid cases with valid options, on workers of their own. */
export function compareAll(base: Case, edits: Case[], options: StudyOptions): Promise<CaseComparison[]> {
  const { workers = defaultWorkers(), signal } = options;
  const settings = settingsFrom('study', options);
  for (const edited of edits) checkComparable(base, edited, settings);
  return withWorkers(async (spawn) => {
    const pool = createPool(workers, spawn);
    const known: FinishedRun[] = [];
    const onRun = (run: FinishedRun) => void (run.case === base && known.push(run));
    const comparisons: CaseComparison[] = [];
    for (const [index, edited] of edits.entries()) {
      const onProgress = ({ phase, fraction }: ComparisonProgress) => {
        if (!signal?.aborted)
          options.onProgress?.({ phase, fraction: (index + fraction) / edits.length, trainings: [] });
      };
      comparisons.push(
        await compareCases(base, edited, settings, pool, { scope: 'study', known, onRun, onProgress }),
      );
    }
    return comparisons;
  }, signal);
}

export function compareResult(comparisons: CaseComparison[]): CompareResult {
  return { scenarios: comparisons.map(scenarioOf) };
}

function scenarioOf({ changes, riskAdjusted, before, after }: CaseComparison): Scenario {
  // A study has every measure.
  const estimates = <Name extends Measure>(from: CostChanges, names: readonly Name[]) =>
    Object.fromEntries(
      names.map((name) => [name, { mean: from[name]?.mean, halfWidth: from[name]?.halfWidth }]),
    ) as Record<Name, Estimate>;
  return {
    name: after.case.name,
    change: estimates(changes, POLICIES),
    basis: Object.fromEntries(
      POLICIES.map((policy) => [policy, changes[policy]?.basis]),
    ) as Scenario['basis'],
    differences: estimates(changes, ['gap', 'benefit', 'evosai']),
    riskAdjusted: riskAdjusted ? estimates(riskAdjusted, ['planning', 'consistent']) : null,
    explanation: explainEdit(before, after, 'consistent') as Explanation,
    warnings: warningSentences(after.case, after.result.simulations.consistent),
  };
}

/** A copy, since the caller may edit its own while this runs. An error says which case is at fault. */
function checkedCopy(input: Case, ...place: (string | number)[]): Case {
  const theCase = orRefusal(() => parseCase(input));
  if (!(theCase instanceof InputError)) return structuredClone(theCase);
  throw new InputError(theCase.problems.map(({ path, message }) => ({ path: [...place, ...path], message })));
}

/** What each of some cases costs, less the base. The answer depends on the cases and the options alone. */
export async function compare(
  base: Case,
  cases: Case | Case[],
  options: StudyOptions = {},
): Promise<CompareResult> {
  const baseCopy = checkedCopy(base, 'base');
  const edits = [cases].flat().map((edited, index) => checkedCopy(edited, 'cases', index));
  if (edits.length === 0) refuseInEnglish('must hold at least one case', 'cases');
  const checked = checkOptions(runOptionsSchema, options);
  const comparisons = await compareAll(baseCopy, edits, checked);
  checked.onProgress?.({ phase: 'simulating', fraction: 1, secondsLeft: 0, trainings: [] });
  checked.signal?.throwIfAborted();
  return compareResult(comparisons);
}
