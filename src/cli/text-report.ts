import {
  addedTotals,
  distanceOf,
  POLICIES,
  type AddedTotals,
  type Estimate,
  type StopReason,
  type StudyResult,
} from '../engine/study';
import type { Case } from '../engine/case';
import { warningSentences } from '../library/warnings';
import { describeDistance, settlingLines } from './settling-lines';

const STOPS: Record<StopReason, string> = {
  boundsMet: 'the bounds met',
  iterations: 'the iteration limit',
  time: 'the time limit',
  gap: 'the gap target',
  stable: 'bound and cost settled',
  close: 'the bounds are close',
  memory: 'the memory limit',
  user: 'stopped by you',
};

const DIFFERENCES = {
  gap: 'gap (inconsistent − planning)',
  benefit: 'benefit (inconsistent − consistent)',
  evosai: 'EVOSAI (consistent − planning)',
};

const count = (value: number) => value.toLocaleString('en');
const countOf = (value: number, noun: string) => `${count(value)} ${noun}${value === 1 ? '' : 's'}`;

/** The result for a person to read. */
export function textReport(theCase: Case, result: StudyResult): string {
  const money = chooseMoney(theCase, result);
  const warnings = POLICIES.flatMap((policy) =>
    warningSentences(theCase, result.simulations[policy]).map(
      (sentence) => `Warning (${policy}). ${sentence}`,
    ),
  );
  const { fastPath, highs, precise } = result.solves;
  const exactly = precise ? `, ${count(precise)} in exact arithmetic` : '';
  const effort = `${countOf(fastPath, 'LP')} on the fast path${exactly} and ${count(highs)} on HiGHS, in ${result.seconds.toFixed(1)} s`;
  return paragraphs([
    [theCase.name],
    settlingLines(result, money.withUnit),
    costLines(theCase, result, money),
    addedLines(theCase, result),
    trainingLines(result, money),
    warnings,
    [effort],
  ]);
}

export function paragraphs(blocks: string[][]): string {
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

type Money = ReturnType<typeof chooseMoney>;

export function chooseMoney({ units }: Case, { trainings }: StudyResult) {
  const size = Math.max(...Object.values(trainings).map(({ lowerBound }) => lowerBound));
  const inMillions = size >= 1e9;
  const digits =
    size > 0 && size < 1
      ? { maximumSignificantDigits: 6 }
      : { minimumFractionDigits: 2, maximumFractionDigits: 2 };
  const { format } = new Intl.NumberFormat('en', { ...digits, signDisplay: 'negative' });
  const amount = (value: number) => format(inMillions ? value / 1e6 : value);
  const unit = [inMillions && 'million', units?.money].filter(Boolean).join(' ');
  const interval = ({ halfWidth }: Estimate) => (halfWidth > 0 ? ` ± ${amount(halfWidth)}` : '');
  const withUnit = (value: number) => `${amount(value)} ${unit}`.trim();
  return { amount, withUnit, interval, inUnit: unit && `, in ${unit}` };
}

function costLines({ horizon }: Case, { simulations, differences }: StudyResult, money: Money): string[] {
  const [first] = Object.values(simulations);
  if (!first) return [];
  const row = (label: string, estimate: Estimate) =>
    `  ${label.padEnd(36)}${money.amount(estimate.mean).padStart(16)}${money.interval(estimate)}`;
  const { length } = first.pathCosts;
  const paths = countOf(length, 'path');
  const basis = first.exact ? `exact over ${length > 1 ? 'all' : 'its'} ${paths}` : `${paths}, 95% intervals`;
  return [
    `Expected cost of ${countOf(horizon.reportStages ?? horizon.stages, 'stage')}${money.inUnit} (${basis})`,
    ...Object.entries(simulations).map(([policy, { cost }]) => row(policy, cost)),
    ...Object.entries(differences ?? {}).map(([name, estimate]) => {
      const noise = Math.abs(estimate.mean) < estimate.halfWidth ? '  within noise' : '';
      return row(DIFFERENCES[name as keyof typeof DIFFERENCES], estimate) + noise;
    }),
  ];
}

function addedFigures(totals: AddedTotals): [label: string, value: number][] {
  const { renewables, blockPrices = [], outflowShortfalls = [], finalShortfalls = [] } = totals;
  const figure = (label: string, value: number): [string, number] => [label, value];
  return [
    ...(renewables ? [figure('wind and sun curtailed, %', 100 * renewables.curtailedShare)] : []),
    ...blockPrices.map(({ block, price }) => figure(`spot price in block ${block}`, price)),
    ...outflowShortfalls.map(({ hydro, flow }) => figure(`flow short of the minimum at ${hydro}`, flow)),
    ...finalShortfalls.map(({ hydro, storage }) =>
      figure(`storage short of the target at ${hydro}`, storage),
    ),
  ];
}

/** A column for each policy; nothing for a case without renewables, load blocks or soft limits. */
function addedLines(theCase: Case, { simulations }: StudyResult): string[] {
  const columns = Object.values(simulations).map((simulation) =>
    addedFigures(addedTotals(theCase, simulation)),
  );
  if (!columns[0]?.length) return [];
  const { format } = new Intl.NumberFormat('en', {
    minimumFractionDigits: 2,
    maximumFractionDigits: 2,
    signDisplay: 'negative',
  });
  const row = (label: string, cells: string[]) =>
    label.padEnd(40) + cells.map((cell) => cell.padStart(14)).join('');
  return [
    row('On average', Object.keys(simulations)),
    ...columns[0].map(([label], at) =>
      row(
        `  ${label}`,
        columns.map((column) => format(column[at][1])),
      ),
    ),
  ];
}

export function trainingLines(result: StudyResult, money: Money): string[] {
  const { trainings, simulations, riskAverse } = result;
  const lines = (['planning', 'consistent'] as const).flatMap((name) => {
    const training = trainings[name];
    if (!training) return [];
    const { method, iterations, lowerBound, stopReason = 'user' } = training;
    const heading = `  ${method}: ${countOf(iterations, 'iteration')} (${STOPS[stopReason]})`;
    const bound = `    ${riskAverse ? 'risk-adjusted ' : ''}lower bound ${money.amount(lowerBound)}`;
    const cost = simulations[name]?.fullCost;
    const distance = distanceOf(result, name);
    if (!cost || !distance) return [heading, bound];
    return [
      heading,
      `${bound}, simulated ${money.amount(cost.mean)}${money.interval(cost)}: ${describeDistance(distance)}`,
    ];
  });
  return [`Training, over the whole horizon${money.inUnit}`, ...lines];
}
