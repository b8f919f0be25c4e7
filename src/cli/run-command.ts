import { dirname, join } from 'node:path';
import { Command } from 'commander';
import { BUNDLED_CASES, Run, type BundledName, type Case, type Scope } from '../engine';
import { readCaseFile } from '../files/case-file';
import { readPolicyFile, writePolicyFile } from '../files/policy-file';
import { resultFiles } from '../files/result-tables';
import { createNodePool } from '../workers/node';
import { makeFolder, readUserFile, writeUserFile } from './disk';
import { onFirstInterrupt } from './interrupt';
import { jsonReport } from './json-report';
import { progressPrinter } from './progress-printer';
import { addRunOptions, settingsFrom, type RunFlags } from './run-options';
import { textReport } from './text-report';

const DESCRIPTIONS = {
  solve: 'train one method and simulate it',
  study: 'compare the planning, inconsistent and consistent policies',
};

export function runCommand(scope: Scope): Command {
  const command = new Command(scope)
    .description(DESCRIPTIONS[scope])
    .argument('<case>', 'a case file, or "example" or "brazil"');
  return addRunOptions(command, scope).action((name: string, flags: RunFlags) =>
    runCase(scope, loadCase(name), flags),
  );
}

function loadCase(name: string): Case {
  if (Object.hasOwn(BUNDLED_CASES, name)) return BUNDLED_CASES[name as BundledName];
  return readCaseFile(readUserFile(name, 'case'));
}

async function runCase(scope: Scope, theCase: Case, flags: RunFlags): Promise<void> {
  const reuse = flags.policy === undefined ? undefined : readPolicyFile(readUserFile(flags.policy, 'policy'));
  if (flags.out !== undefined) makeFolder(flags.out);
  if (flags.savePolicy !== undefined) makeFolder(dirname(flags.savePolicy));

  const pool = createNodePool(flags.workers);
  const progress = progressPrinter();
  const run = new Run(theCase, settingsFrom(flags), pool, { scope, reuse, onUpdate: progress.print });
  onFirstInterrupt(() => {
    progress.clear();
    console.error('Stopping, to report what was learnt. Press Ctrl+C again to abort.');
    run.stop();
  });
  const result = await run.start().finally(() => {
    progress.clear();
    pool.dispose();
  });

  if (reuse && !result.reused)
    console.error("The policy's cuts are no bounds for this case and method, so training started afresh.");
  console.log(
    flags.json ? JSON.stringify(jsonReport(scope, theCase, result), null, 2) : textReport(theCase, result),
  );
  if (flags.savePolicy !== undefined) writeUserFile(flags.savePolicy, writePolicyFile(run.policies()));
  if (flags.out === undefined) return;
  for (const { name, text } of resultFiles(theCase, result)) writeUserFile(join(flags.out, name), text);
}
