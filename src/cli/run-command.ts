import { Command } from 'commander';
import { CONSISTENT_METHODS, METHODS, type Scope } from '../engine/study';
import { resultFiles } from '../files/result-tables';
import { DEFAULT_METHODS } from '../library/options';
import { solveResult, studyResult } from '../library/results';
import { choice } from './arguments';
import { addRunOptions, CASE_ARGUMENT, pathsOption, type RunFlags } from './run-options';
import { textReport } from './text-report';
import { deliver, loadCase, train } from './train';

const COMMANDS = {
  solve: {
    description: 'train one method and simulate it',
    method: () => choice('--method <name>', 'method to train', METHODS, DEFAULT_METHODS.solve),
    report: solveResult,
  },
  study: {
    description: 'compare the planning, inconsistent and consistent policies',
    method: () =>
      choice('--method <name>', 'method of the consistent policy', CONSISTENT_METHODS, DEFAULT_METHODS.study),
    report: studyResult,
  },
};

export function runCommand(scope: Scope): Command {
  const { description, method, report } = COMMANDS[scope];
  const command = new Command(scope).description(description).argument(...CASE_ARGUMENT);
  return addRunOptions(command.addOption(method()).addOption(pathsOption())).action(
    async (name: string, flags: RunFlags) => {
      const theCase = loadCase(name);
      const { result, policies } = await train(scope, theCase, flags);
      deliver(flags, policies, {
        json: () => report(theCase, result),
        text: () => textReport(theCase, result),
        files: () => resultFiles(theCase, result),
      });
    },
  );
}
