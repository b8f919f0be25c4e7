// What the commands that train have in common: files and Ctrl+C around the library's run.
import { dirname, join } from 'node:path';
import { BUNDLED_CASES, GALLERY_CASES, type BundledName, type Case, type GalleryName } from '../engine/case';
import type { Scope, TrainedPolicies } from '../engine/study';
import { readCaseFile } from '../files/case-file';
import { readPolicyFile, writePolicyFile } from '../files/policy-file';
import type { ResultFile } from '../files/result-tables';
import { runCase } from '../library/run';
import { isFile, makeFolder, readUserFile, writeUserFile } from './disk';
import { onFirstInterrupt } from './interrupt';
import { progressPrinter } from './progress-printer';
import type { RunFlags } from './run-options';

export function loadCase(name: string): Case {
  if (Object.hasOwn(BUNDLED_CASES, name)) return BUNDLED_CASES[name as BundledName];
  // The user's own file comes first, as it may well be called "wind".
  if (Object.hasOwn(GALLERY_CASES, name) && !isFile(name)) return GALLERY_CASES[name as GalleryName];
  return readCaseFile(readUserFile(name, 'case'));
}

export async function train(scope: Scope, theCase: Case, flags: RunFlags) {
  const reuse = flags.policy === undefined ? undefined : readPolicyFile(readUserFile(flags.policy, 'policy'));
  if (flags.out !== undefined) makeFolder(flags.out);
  if (flags.savePolicy !== undefined) makeFolder(dirname(flags.savePolicy));

  const progress = progressPrinter();
  const onStart = (stop: () => void) =>
    onFirstInterrupt(() => {
      progress.clear();
      console.error('Stopping, to report what was learnt. Press Ctrl+C again to abort.');
      stop();
    });
  const options = { ...flags, onProgress: progress.print };
  const trained = await runCase(scope, theCase, options, { reuse, onStart }).finally(progress.clear);
  if (reuse && !trained.result.reused)
    console.error("The policy's cuts are no bounds for this case and method, so training started afresh.");
  return trained;
}

interface Report {
  json(): unknown;
  text(): string;
  files(): ResultFile[];
}

/** Prints and writes what the flags ask for. */
export function deliver(flags: RunFlags, policies: TrainedPolicies, report: Report): void {
  console.log(flags.json ? JSON.stringify(report.json(), null, 2) : report.text());
  if (flags.savePolicy !== undefined) writeUserFile(flags.savePolicy, writePolicyFile(policies));
  if (flags.out === undefined) return;
  for (const { name, text } of report.files()) writeUserFile(join(flags.out, name), text);
}
