import type { Command } from 'commander';
import { driestWindow, recordWindows, type RecordWindow, type Replay } from '../engine/analysis';
import {
  matchHydros,
  recordByHydro,
  syntheticRecord,
  withinYears,
  checkYears,
  type InflowRecord,
} from '../engine/fit';
import { quote } from '../engine/basics';
import type { Case } from '../engine/case';
import type { StudyResult } from '../engine/study';
import { toCsv } from '../files/csv';
import { withoutDust } from '../files/dust';
import { replayRows } from '../files/policy-tables';
import type { RecordOptions } from '../library/fit';
import { refuseInEnglish } from '../library/options';
import { warningSentences } from '../library/warnings';
import { replayJobs } from '../workers/analysis/jobs';
import {
  analyse,
  analysisCommand,
  tableLines,
  trainingFields,
  trainPolicies,
  type AnalysisFlags,
} from './analysis';
import { addHistoryOptions, HISTORY_HELP, printNote, readHistory } from './history';
import { chooseMoney, paragraphs, trainingLines } from './text-report';
import { deliver, loadCase } from './train';

interface Findings extends ReturnType<typeof recordWindows> {
  theCase: Case;
  synthetic: boolean;
  result: StudyResult;
  replays: Replay[];
}

export function replayCommand(): Command {
  return addHistoryOptions(
    analysisCommand('replay', 'run the trained policies through each stretch of a record'),
  )
    .argument('[history...]', `${HISTORY_HELP}. With none, a record is made up from the case's model`)
    .action(replay);
}

async function replay(
  name: string,
  histories: string[],
  flags: AnalysisFlags & RecordOptions,
): Promise<void> {
  const theCase = loadCase(name);
  if (!theCase.hydros?.length)
    refuseInEnglish('the case has none, so there are no inflows to replay', 'hydros');
  const synthetic = histories.length === 0;
  const record = synthetic ? madeUp(theCase, flags) : byHydro(theCase, await readHistory(histories, flags));
  const found = recordWindows(theCase, record);
  const { windows } = found;
  if (windows.length === 0) {
    const { stages, reportStages = stages } = theCase.horizon;
    refuseInEnglish(
      `the record has no ${reportStages} unbroken months that start in the case's first season, after the months that its lags need`,
    );
  }

  const { result, policies, settings } = await trainPolicies(theCase, flags);
  const jobs = replayJobs(policies, settings, windows);
  const replays = await analyse(jobs, flags.workers, (api, job) => api.replay(job));
  const findings = { ...found, theCase, synthetic, result, replays };
  deliver(flags, policies, {
    json: () => asJson(findings),
    text: () => asText(findings),
    files: () => [
      { name: 'replay.csv', text: toCsv(withoutDust(replayRows(windows, replays, synthetic)), 'en') },
    ],
  });
}

function madeUp(theCase: Case, { from, to }: RecordOptions): InflowRecord {
  const record = syntheticRecord(theCase);
  checkYears(record, from, to);
  return withinYears(record, from, to);
}

/** Series are matched to hydros by name, as the page first guesses them. */
function byHydro({ hydros = [] }: Case, record: InflowRecord): InflowRecord {
  const matches = matchHydros(
    hydros.map(({ id }) => id),
    record,
    [],
  );
  for (const { hydro, series } of matches) {
    if (!series) {
      const names = record.series.map(({ name }) => quote(name)).join(', ');
      refuseInEnglish(
        `no series of the record matches the hydro ${quote(hydro)}: it has ${names}. Rename one, or add ${hydro}=FILE`,
      );
    }
    if (series !== hydro) printNote(`The hydro ${quote(hydro)} takes the series ${quote(series)}.`);
  }
  return recordByHydro(record, matches);
}

function asJson({ theCase, synthetic, windows, withHoles, withoutLags, result, replays }: Findings) {
  const policies = replays.map(({ policy, simulation }) => [
    policy,
    {
      ...trainingFields(result.trainings[policy === 'inconsistent' ? 'planning' : policy]),
      costs: [...simulation.pathCosts],
      meanCost: simulation.cost.mean,
      warnings: warningSentences(theCase, simulation),
    },
  ]);
  return {
    synthetic,
    windows: windows.map(({ firstYear, lastYear, inflowPower }) => ({ firstYear, lastYear, inflowPower })),
    leftOut: { withHoles, withoutLags },
    ...Object.fromEntries(policies),
  };
}

function asText({ theCase, synthetic, windows, withHoles, withoutLags, result, replays }: Findings): string {
  const money = chooseMoney(theCase, result);
  const driest = driestWindow(windows);
  const years = ({ firstYear, lastYear }: RecordWindow) => [...new Set([firstYear, lastYear])].join('–');
  const table = tableLines([
    ['years', ...replays.map(({ policy }) => policy)],
    ...windows.map((window, index) => [
      years(window) + (index === driest ? ' (driest)' : ''),
      ...replays.map(({ simulation }) => money.amount(simulation.pathCosts[index])),
    ]),
    ['mean', ...replays.map(({ simulation }) => money.amount(simulation.cost.mean))],
  ]);
  const leftOut = (why: string, firstYears: number[]) =>
    firstYears.length > 0 ? [`Left out ${why}: the windows that start in ${firstYears.join(', ')}.`] : [];
  return paragraphs([
    [theCase.name],
    synthetic ? ["These years are not history: they are made up from the case's own inflow model."] : [],
    [`Cost of each window of the record${money.inUnit}`, ...table],
    [...leftOut('for missing months', withHoles), ...leftOut('for want of earlier months', withoutLags)],
    trainingLines(result, money),
    replays.flatMap(({ policy, simulation }) =>
      warningSentences(theCase, simulation).map((sentence) => `Warning (${policy}). ${sentence}`),
    ),
  ]);
}
