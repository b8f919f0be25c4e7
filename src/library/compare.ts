// Comparisons as the library returns them and `--json` prints them. Part of the public contract.
import {
  checkComparable,
  compareRuns,
  explainEdit,
  type Basis,
  type CaseComparison,
  type CostChanges,
  type Explanation,
} from '../engine/analysis';
import { type Measure, POLICIES, type Estimate, type PolicyName } from '../engine/study';
import { InputError, orRefusal } from '../engine/basics';
import { parseCase, type Case } from '../engine/case';
import {
  checkOptions,
  refuseInEnglish,
  runOptionsSchema,
  settingsFrom,
  type Progress,
  type StudyOptions,
} from './options';
import { runOn, withPool } from './run';
import { warningSentences } from './warnings';

/** About what reading an edit's slopes takes, beside a run. It only paces the progress. */
const SLOPES_SHARE = 0.3;

export interface Scenario {
  name: string;
  /** This case's cost less the base's. The intervals allow for the training as well as the paths. */
  change: Record<PolicyName, Estimate>;
  /** The estimate with the greater weight in each change. */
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
  const { signal, onProgress } = options;
  for (const edited of edits) checkComparable(base, edited, settingsFrom('study', options));
  return withPool(options, async (pool) => {
    let done = 0;
    const whole = 1 + edits.length * (1 + SLOPES_SHARE);
    const report = (phase: Progress['phase'], part: number) => {
      if (!signal?.aborted)
        onProgress?.({ phase, fraction: Math.min(1, (done + part) / whole), trainings: [] });
    };
    async function run(theCase: Case) {
      const finished = await runOn(pool, 'study', theCase, {
        ...options,
        onProgress: ({ phase, fraction }) => report(phase, fraction),
      });
      done++;
      return finished;
    }
    const before = await run(base);
    const comparisons: CaseComparison[] = [];
    for (const edited of edits) {
      const work = { pool, onProgress: (fraction: number) => report('simulating', SLOPES_SHARE * fraction) };
      comparisons.push(await compareRuns(before, await run(edited), work));
      done += SLOPES_SHARE;
    }
    return comparisons;
  });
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
