import { Command } from 'commander';
import { caseCalendar, nameStage, type Case } from '../engine/case';
import { METHODS, scopeOf, SERIES_QUANTITIES, type Method, type SeriesName } from '../engine/study';
import { chanceRows, pathValueRows } from '../files/chance-tables';
import { toCsv } from '../files/csv';
import { withStageDates } from '../files/stage-dates';
import {
  chancesResult,
  checkQuestion,
  valuesByPolicy,
  type ChanceQuestion,
  type ChancesResult,
} from '../library/chances';
import { DEFAULT_METHODS } from '../library/options';
import { withPool } from '../library/run';
import { tableLines } from './analysis';
import { anyNumber, choice, wholeNumber } from './arguments';
import { addRunOptions, CASE_ARGUMENT, pathsOption, type RunFlags } from './run-options';
import { chanceText, paragraphs } from './text-report';
import { deliver, loadCase, train } from './train';

type ChanceFlags = RunFlags &
  Omit<ChanceQuestion, 'quantity'> & { of: SeriesName['quantity']; method: Method };

const NAMES: Partial<Record<SeriesName['quantity'], string>> = {
  spotPrice: 'the spot price',
  firstStageThermal: 'slow thermal output',
  secondStageThermal: 'flexible thermal output',
  hydro: 'hydro output',
  renewable: 'renewable output',
  storedEnergy: 'stored energy',
  percentFull: 'the % full',
  outflowShortfall: 'the shortfall in outflow',
};

export function chancesCommand(): Command {
  const stage = wholeNumber(1, Number.MAX_SAFE_INTEGER);
  const command = new Command('chances')
    .description('the chance that a price, a storage or an output passes a level')
    .argument(...CASE_ARGUMENT)
    .addOption(choice('--of <quantity>', 'what to look at', SERIES_QUANTITIES, 'spotPrice'))
    .option('--above <level>', 'the level to rise above', anyNumber)
    .option('--below <level>', 'the level to fall below', anyNumber)
    .option('--from <stage>', "the span's first stage, from 1", stage)
    .option('--to <stage>', 'its last', stage)
    .option('--bus <id>', 'at one bus, in place of the whole system')
    .option('--hydro <id>', 'of one hydro')
    .option('--block <id>', 'the price in one load block')
    .addOption(
      choice(
        '--method <name>',
        'method of the consistent policy; hd trains none',
        METHODS,
        DEFAULT_METHODS.study,
      ),
    )
    .addOption(pathsOption());
  return addRunOptions(command).action(findChances);
}

async function findChances(caseName: string, flags: ChanceFlags): Promise<void> {
  const theCase = loadCase(caseName);
  const { of: quantity, above, below, from, to, bus, hydro, block } = flags;
  const { name, threshold } = checkQuestion(
    theCase,
    { quantity, above, below, from, to, bus, hydro, block },
    flags,
  );
  const run = await train(scopeOf(flags.method), theCase, flags);
  const values = await withPool(flags, (pool) => valuesByPolicy(run, name, pool));
  const result = chancesResult(values, threshold);
  deliver(flags, run.policies, {
    json: () => result,
    text: () => describe(theCase, name, result),
    files: () =>
      Object.entries({ chances: chanceRows(result.policies), 'path-values': pathValueRows(values) }).map(
        ([table, rows]) => ({ name: `${table}.csv`, text: toCsv(withStageDates(theCase, rows), 'en') }),
      ),
  });
}

function describe(
  theCase: Case,
  { quantity, ...place }: SeriesName,
  { policies, side, level, from, to }: ChancesResult,
): string {
  const stageName = (stage: number) => nameStage(caseCalendar(theCase), stage, 'en', 'short');
  const all = Object.values(policies);
  const stages = [...all[0].byStage.keys()].slice(from - 1, to);
  return paragraphs([
    [theCase.name],
    [
      `Chance that ${[NAMES[quantity] ?? quantity, ...Object.values(place)].join(' of ')} is ${side} ${level.toLocaleString('en')}`,
      ...tableLines([
        ['', ...Object.keys(policies)],
        ['at any time', ...all.map(({ anyTime }) => chanceText(anyTime))],
        ...stages.map((stage) => [stageName(stage), ...all.map(({ byStage }) => chanceText(byStage[stage]))]),
      ]),
    ],
  ]);
}
