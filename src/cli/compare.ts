import { dirname } from 'node:path';
import { Command } from 'commander';
import { CONSISTENT_METHODS } from '../engine/study';
import {
  boundOf,
  explainEdit,
  type Basis,
  type CaseComparison,
  type CostChanges,
  type Shift,
} from '../engine/analysis';
import { InputError, orRefusal } from '../engine/basics';
import { unitsOf, type Case } from '../engine/case';
import { comparisonFiles } from '../files/comparison-tables';
import { compareAll, compareResult } from '../library/compare';
import { DEFAULT_METHODS, refuseInEnglish, type StudyOptions } from '../library/options';
import { warningSentences } from '../library/warnings';
import { tableLines } from './analysis';
import { choice } from './arguments';
import { makeFolder } from './disk';
import { progressPrinter } from './progress-printer';
import { addRunOptions, CASE_ARGUMENT, pathsOption, type RunFlags } from './run-options';
import { chooseMoney, paragraphs } from './text-report';
import { deliver, loadCase } from './train';

const BASES: Record<Basis, string> = {
  exact: 'exact',
  slopes: 'by slopes',
  anchored: 'anchored on slopes',
  difference: 'by difference',
};

export function compareCommand(): Command {
  const command = new Command('compare')
    .description('what each case costs, less a base case')
    .argument('<base>', CASE_ARGUMENT[1])
    .argument('<case...>', 'the edited cases, likewise')
    .addOption(
      choice('--method <name>', 'method of the consistent policy', CONSISTENT_METHODS, DEFAULT_METHODS.study),
    )
    .addOption(pathsOption());
  return addRunOptions(command).action(compare);
}

async function compare(baseName: string, names: string[], flags: RunFlags & StudyOptions): Promise<void> {
  if (flags.policy !== undefined) refuseInEnglish('a comparison trains every case from nothing', '--policy');
  const [base, ...edits] = [baseName, ...names].map(loadNamedCase);
  if (flags.out !== undefined) makeFolder(flags.out);
  if (flags.savePolicy !== undefined) makeFolder(dirname(flags.savePolicy));
  const progress = progressPrinter();
  const comparisons = await compareAll(base, edits, { ...flags, onProgress: progress.print }).finally(
    progress.clear,
  );
  deliver(flags, comparisons[0].before.policies, {
    json: () => compareResult(comparisons),
    text: () => paragraphs(comparisons.flatMap(describe)),
    files: () => comparisonFiles(comparisons),
  });
}

/** With several files, an error must say which one it is about. */
function loadNamedCase(name: string): Case {
  const theCase = orRefusal(() => loadCase(name));
  if (!(theCase instanceof InputError)) return theCase;
  return refuseInEnglish(theCase.message.replace(/^/gm, () => `${name}: `));
}

function describe({ changes, riskAdjusted, before, after }: CaseComparison): string[][] {
  const money = chooseMoney(before.case, before.result);
  const changeLines = (heading: string, all: CostChanges) => [
    `${heading}${money.inUnit}`,
    ...Object.entries(all).map(([measure, change]) => {
      const [mean, interval] = money.parts(change);
      const figure =
        change.isReal || change.halfWidth === 0
          ? `${`${change.mean > 0 ? '+' : ''}${mean}`.padStart(16)}${interval}`
          : `too small to tell: under ${money.parts(boundOf(change))[0]} either way`;
      return `  ${measure.padEnd(14)}${figure}  (${BASES[change.basis]})`;
    }),
  ];
  const explanation = explainEdit(before, after, 'consistent');
  const { format } = new Intl.NumberFormat('en', { maximumSignificantDigits: 4 });
  const rows = (label: string, shift: Shift, show: (value: number) => string = format) =>
    shift.isReal ? [[label, show(shift.before), show(shift.after)]] : [];
  const { energy, price } = unitsOf(before.case, 'en');
  const inUnits = energy && price && ` (energy in ${energy}, prices in ${price})`;
  const shifts = explanation && [
    ...explanation.fuels.flatMap((fuel) => rows(`energy: ${fuel.name}`, fuel)),
    ...rows('energy: hydro', explanation.hydro),
    ...rows('tonnes emitted', explanation.emissions),
    ...rows("the carbon price's part", explanation.costs.carbon, money.amount),
    ...rows('must-run cost', explanation.costs.mustRun, money.amount),
    ...explanation.buses.flatMap(({ name, price, bill }) => [
      ...rows(`price: ${name}`, price),
      ...rows(`bill: ${name}`, bill, money.amount),
    ]),
  ];
  return [
    [`${after.case.name}, against ${before.case.name}`],
    changeLines('Change in expected cost', changes),
    riskAdjusted ? changeLines('Change in risk-adjusted cost', riskAdjusted) : [],
    shifts?.length
      ? [
          `What moves${changes.consistent?.basis === 'exact' ? '' : ' beyond noise'}, under the consistent policy${inUnits}`,
          ...tableLines([['', 'base', 'now'], ...shifts]),
        ]
      : [],
    warningSentences(after.case, after.result.simulations.consistent).map(
      (sentence) => `Warning. ${sentence}`,
    ),
  ];
}
