import { InvalidArgumentError, type Command } from 'commander';
import { listYears, notableWindows, recordWindows, yearsOf, type Replay } from '../engine/analysis';
import {
  matchHydros,
  recordByHydro,
  syntheticRecord,
  fedFromUpstream,
  inStages,
  recordPeriod,
  seriesOf,
  unusedSeries,
  checkYears,
  type InflowRecord,
  type Match,
} from '../engine/fit';
import { quote, suggest } from '../engine/basics';
import { countStages, periodNoun, periodOf, type Case, type Period } from '../engine/case';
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
  /** Of the record's steps. */
  period: Period;
  synthetic: boolean;
  result: StudyResult;
  replays: Replay[];
}

export function replayCommand(): Command {
  return addHistoryOptions(
    analysisCommand('replay', 'run the trained policies through each stretch of a record'),
  )
    .argument('[history...]', `${HISTORY_HELP}. With none, a record is made up from the case's model`)
    .option(
      '--match <hydro=series>',
      'the series that a hydro takes: several joined by +, or none. May be repeated',
      addMatch,
    )
    .action(replay);
}

type ReplayFlags = AnalysisFlags & RecordOptions & { match?: [hydro: string, series: string][] };

function addMatch(text: string, earlier: ReplayFlags['match'] = []): ReplayFlags['match'] {
  const [, hydro, series] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (!hydro) throw new InvalidArgumentError('Write it as HYDRO=SERIES.');
  return [...earlier, [hydro, series]];
}

async function replay(name: string, histories: string[], flags: ReplayFlags): Promise<void> {
  const theCase = loadCase(name);
  if (!theCase.hydros?.length)
    refuseInEnglish('the case has none, so there are no inflows to replay', 'hydros');
  const synthetic = histories.length === 0;
  const record = synthetic
    ? syntheticRecord(theCase)
    : byHydro(theCase, await readHistory(histories, flags), flags);
  checkYears(record, flags);
  const period = recordPeriod(record);
  const found = recordWindows(theCase, record, flags);
  const { windows } = found;
  if (windows.length === 0) {
    const { stages, reportStages = stages } = theCase.horizon;
    refuseInEnglish(
      `the record has no ${reportStages} unbroken ${periodNoun(period, 'en', reportStages)} that start in the case's first season, after the ${period}s that its lags need`,
    );
  }

  const { result, policies, settings } = await trainPolicies(theCase, flags);
  const jobs = replayJobs(policies, settings, windows);
  const replays = await analyse(jobs, flags.workers, (api, job) => api.replay(job));
  const findings = { ...found, theCase, period, synthetic, result, replays };
  deliver(flags, policies, {
    json: () => asJson(findings),
    text: () => asText(findings),
    files: () => [
      {
        name: 'replay.csv',
        text: toCsv(withoutDust(replayRows(theCase, windows, replays, synthetic)), 'en'),
      },
    ],
  });
}

function chosenMatches(hydros: string[], { series }: InflowRecord, { match = [] }: ReplayFlags): Match[] {
  const names = series.map(({ name }) => name);
  const check = (name: string, known: string[], what: string) =>
    known.includes(name) ||
    refuseInEnglish(`--match: there is no ${what} ${quote(name)}${suggest(name, known).en}`);
  return match.toReversed().map(([hydro, text]) => {
    const [first = null, ...plus] = names.includes(text) ? [text] : text.split('+').filter(Boolean);
    check(hydro, hydros, 'hydro');
    const chosen = { hydro, series: first, plus, factor: 1 };
    for (const name of seriesOf(chosen)) check(name, names, 'series');
    return chosen;
  });
}

/** Series that the flags leave open are matched to hydros by name, as the page first guesses them. */
function byHydro(theCase: Case, source: InflowRecord, flags: ReplayFlags): InflowRecord {
  const { record, notes } = inStages(source, periodOf(theCase), theCase.horizon.hoursPerStage);
  const hydros = (theCase.hydros ?? []).map(({ id }) => id);
  const matches = matchHydros(hydros, record, chosenMatches(hydros, record, flags), fedFromUpstream(theCase));
  const open = matches.filter(({ series }) => series === undefined).map(({ hydro }) => hydro);
  const unused = unusedSeries(record, matches).map(quote).join(', ');
  if (open.length > 0) {
    refuseInEnglish(
      `no series of the record matches the hydro${open.length > 1 ? 's' : ''} ${open.map(quote).join(', ')}${unused && `; it also has ${unused}`}. Add --match ${open[0]}=SERIES, or ${open[0]}=FILE`,
    );
  }
  for (const note of notes) printNote(note.en);
  for (const match of matches) {
    const taken = seriesOf(match).map(quote).join(' + ');
    if (taken !== quote(match.hydro))
      printNote(`The hydro ${quote(match.hydro)} takes ${taken ? `the series ${taken}` : 'no inflow'}.`);
  }
  if (unused) printNote(`No hydro takes ${unused}.`);
  return recordByHydro(record, matches);
}

function asJson({ theCase, synthetic, windows, withHoles, withoutLags, result, replays }: Findings) {
  const firstYears = (indices: number[]) => indices.map((window) => windows[window].firstYear);
  const policies = replays.map((one) => {
    const { policy, simulation } = one;
    const { dearest, withDeficit } = notableWindows(windows, one);
    const fields = {
      ...trainingFields(result.trainings[policy === 'inconsistent' ? 'planning' : policy]),
      costs: [...simulation.pathCosts],
      meanCost: simulation.cost.mean,
      dearest: firstYears(dearest),
      withDeficit: firstYears(withDeficit),
      warnings: warningSentences(theCase, simulation),
    };
    return [policy, fields];
  });
  return {
    synthetic,
    windows: windows.map(({ firstYear, lastYear, inflowPower }) => ({ firstYear, lastYear, inflowPower })),
    driest: windows[notableWindows(windows, replays[0]).driest].firstYear,
    leftOut: { withHoles, withoutLags },
    ...Object.fromEntries(policies),
  };
}

function asText(findings: Findings): string {
  const { theCase, period, synthetic, windows, withHoles, withoutLags, result, replays } = findings;
  const { stages, reportStages = stages } = theCase.horizon;
  const money = chooseMoney(theCase, result);
  const notable = replays.map((one) => notableWindows(windows, one));
  const list = (indices: number[]) => indices.map((window) => yearsOf(windows[window])).join(', ') || 'none';
  function byPolicy(label: string, kind: 'dearest' | 'withDeficit'): string[] {
    const lists = notable.map((own) => list(own[kind]));
    if (new Set(lists).size === 1) return [`${label}: ${lists[0]}`];
    return lists.map((names, at) => `${label} (${replays[at].policy}): ${names}`);
  }
  const table = tableLines([
    ['years', ...replays.map(({ policy }) => policy)],
    ...windows.map((window, index) => [
      yearsOf(window) + (index === notable[0].driest ? ' (driest)' : ''),
      ...replays.map(({ simulation }) => money.amount(simulation.pathCosts[index])),
    ]),
    ['mean', ...replays.map(({ simulation }) => money.amount(simulation.cost.mean))],
  ]);
  const leftOut = (why: string, firstYears: number[]) =>
    firstYears.length > 0 ? [`Left out ${why}: the windows that start in ${listYears(firstYears)}.`] : [];
  return paragraphs([
    [theCase.name],
    synthetic ? ["These years are not history: they are made up from the case's own inflow model."] : [],
    [`Cost of each window of ${countStages(reportStages, period, 'en')}${money.inUnit}`, ...table],
    [
      `Driest: ${list([notable[0].driest])}`,
      ...byPolicy('Dearest', 'dearest'),
      ...byPolicy('With a deficit', 'withDeficit'),
    ],
    [
      ...leftOut(`for missing ${period}s`, withHoles),
      ...leftOut(`for want of earlier ${period}s`, withoutLags),
    ],
    trainingLines(result, money),
    replays.flatMap(({ policy, simulation }) =>
      warningSentences(theCase, simulation).map((sentence) => `Warning (${policy}). ${sentence}`),
    ),
  ]);
}
