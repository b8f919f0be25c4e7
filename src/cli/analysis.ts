// What `replay` and `water-values` have in common: both question trained policies, and simulate no model paths.
import { Command } from 'commander';
import type { Remote } from 'comlink';
import { METHODS, scopeOf, type Method, type StudyResult } from '../engine/study';
import type { Case } from '../engine/case';
import { DEFAULT_METHODS, refuseInEnglish } from '../library/options';
import { withWorkers } from '../library/threads';
import type { AnalysisApi } from '../workers/analysis/api';
import { WorkerBridge } from '../workers/bridge';
import { choice } from './arguments';
import { addRunOptions, CASE_ARGUMENT, type RunFlags } from './run-options';
import { train } from './train';

export type AnalysisFlags = RunFlags & { method: Method };

export function analysisCommand(name: string, description: string): Command {
  const help = 'method of the consistent policy; hd trains none';
  const method = choice('--method <name>', help, METHODS, DEFAULT_METHODS.study);
  return addRunOptions(
    new Command(name)
      .description(description)
      .argument(...CASE_ARGUMENT)
      .addOption(method),
  );
}

export async function trainPolicies(theCase: Case, flags: AnalysisFlags) {
  const trained = await train(scopeOf(flags.method), theCase, { ...flags, paths: 0 });
  const { planning } = trained.policies;
  if (!planning) refuseInEnglish('training was stopped before its first iteration');
  return { ...trained, planning };
}

/** The answers in the jobs' order, from up to `workers` threads. */
export function analyse<Job, Answer>(
  jobs: Job[],
  workers: number,
  send: (api: Remote<AnalysisApi>, job: Job) => Promise<Answer>,
): Promise<Answer[]> {
  return withWorkers((spawn) => {
    const bridges = Array.from({ length: workers }, () => new WorkerBridge<AnalysisApi>(spawn));
    return Promise.all(jobs.map((job, index) => bridges[index % workers].call((api) => send(api, job))));
  });
}

/** The JSON fields that say how well the policy was trained. */
export function trainingFields(training: StudyResult['trainings']['planning']) {
  return { method: training?.method, iterations: training?.iterations, stopReason: training?.stopReason };
}

/** Columns of text: the first aligned left, and the others right. */
export function tableLines(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number) => cell[column === 0 ? 'padEnd' : 'padStart'](widths[column]);
  return rows.map((row) => `  ${row.map(pad).join('  ')}`);
}
