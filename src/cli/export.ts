import { Command } from 'commander';
import { METHODS, type Method } from '../engine/study';
import { writeTreeLp } from '../engine/analysis';
import { choice } from './arguments';
import { CASE_ARGUMENT } from './run-options';
import { loadCase } from './train';

export function exportCommand(): Command {
  return new Command('export')
    .description("print a small case's whole tree as one linear program, for any solver")
    .argument(...CASE_ARGUMENT)
    .addOption(choice('--format <name>', '"lp" is the CPLEX LP format', ['lp'], 'lp'))
    .addOption(choice('--method <name>', 'whose optimum the program has', METHODS, 'hd'))
    .action((caseName: string, { method }: { method: Method }) => {
      process.stdout.write(writeTreeLp(loadCase(caseName), method));
    });
}
