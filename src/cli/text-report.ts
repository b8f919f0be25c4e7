import {
  operationTotals,
  discountedYears,
  distanceOf,
  emissionsOf,
  itemEarnings,
  type Chance,
  figuresOf,
  roundToInterval,
  verdictOf,
  POLICIES,
  type OperationTotals,
  type Estimate,
  type StopReason,
  type StudyResult,
} from '../engine/study';
import { countStages, hasEmissions, periodOf, type Case } from '../engine/case';
import { tableLines } from './analysis';
import { clamp } from '../engine/basics';
import { warningSentences } from '../library/warnings';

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

const DIFFERENCES: Record<string, string> = {
  gap: 'gap (inconsistent − planning)',
  benefit: 'benefit (inconsistent − consistent)',
  evosai: 'EVOSAI (consistent − planning)',
};

const MOST_EARNERS = 8;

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
    verdictLines(theCase, result, money),
    costLines(theCase, result, money),
    policyLines(theCase, result, money),
    totalLines(theCase, result),
    earningLines(theCase, result, money),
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
  const all = Object.values(trainings);
  const size = Math.max(...all.map(({ lowerBound }) => lowerBound));
  // Exact figures keep their cents for longer.
  const inMillions = size >= (all.every(({ stopReason }) => stopReason === 'boundsMet') ? 1e9 : 1e7);
  const scale = inMillions ? 1e6 : 1;
  const fixed = (decimals: number) => ({ minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  const write = (value: number, digits: Intl.NumberFormatOptions) =>
    (value / scale).toLocaleString('en', { ...digits, signDisplay: 'negative' });
  const amount = (value: number) =>
    write(value, size > 0 && size < 1 ? { maximumSignificantDigits: 6 } : fixed(2));
  const unit = [inMillions && 'million', units?.money].filter(Boolean).join(' ');

  /** The mean and its " ± …", with the digits that the interval allows. */
  function parts(estimate: Estimate): [mean: string, interval: string] {
    const { mean, halfWidth, step } = roundToInterval(estimate);
    if (step === undefined) return [amount(mean), ''];
    const digits = fixed(clamp(Math.round(Math.log10(scale / step)), 0, 20));
    return [write(mean, digits), ` ± ${write(halfWidth, digits)}`];
  }
  const meanOf = (estimate: Estimate) => `${parts(estimate)[0]} ${unit}`.trim();
  const roughly = (value: number) => write(value, { maximumSignificantDigits: 3 });
  return { amount, roughly, parts, meanOf, inUnit: unit && `, in ${unit}` };
}

const percent = (share: number, decimals = 1) => `${(100 * Math.abs(share)).toFixed(decimals)}%`;

function verdictLines(theCase: Case, result: StudyResult, { meanOf }: Money): string[] {
  if (result.quality === 'preview' && Object.keys(result.simulations).length > 0)
    return [
      'A PREVIEW ONLY: the run was stopped before it had a whole result, so draw no conclusion from it.',
    ];
  const verdict = verdictOf(theCase, result, { language: 'en', meanOf, percent });
  return verdict ? [verdict] : [];
}

function costLines(theCase: Case, result: StudyResult, money: Money): string[] {
  const { horizon } = theCase;
  const [first] = Object.values(result.simulations);
  if (!first) return [];
  const figures = Object.entries(figuresOf(result));
  const { length } = first.pathCosts;
  const paths = `${first.exact ? (length > 1 ? 'all ' : 'its ') : ''}${countOf(length, 'path')}`;
  const isExact = figures.every(([, { halfWidth }]) => halfWidth === 0);
  const basis =
    first.exact && isExact
      ? `exact over ${paths}`
      : `${paths}; the 95% intervals allow for unfinished training`;
  return [
    `Expected cost of ${countStages(horizon.reportStages ?? horizon.stages, periodOf(theCase), 'en')}${money.inUnit} (${basis})`,
    ...figures.map(([name, estimate]) => {
      const [mean, interval] = money.parts(estimate);
      const noise =
        name in DIFFERENCES && Math.abs(estimate.mean) < estimate.halfWidth ? '  too small to tell yet' : '';
      return `  ${(DIFFERENCES[name] ?? name).padEnd(36)}${mean.padStart(16)}${interval}${noise}`;
    }),
  ];
}

export function chanceText({ probability, low, high }: Chance): string {
  return percent(probability) + (high > low ? ` (${(100 * low).toFixed(1)} to ${percent(high)})` : '');
}

/** Rationing and carbon, where the case has any. */
function policyLines(theCase: Case, { simulations }: StudyResult, money: Money): string[] {
  const all = Object.values(simulations);
  const breakdowns = all.flatMap(({ breakdown }) => breakdown ?? []);
  const tonnes = new Intl.NumberFormat('en', { maximumSignificantDigits: 4 }).format;
  const rationing = all.map(({ deficitProbability: probability, deficitRange }) =>
    chanceText({ probability, low: probability, high: probability, ...deficitRange }),
  );
  const rows = [
    all.some(({ deficitProbability }) => deficitProbability > 0) && ['chance of rationing', ...rationing],
    hasEmissions(theCase) &&
      breakdowns.length > 0 && [
        'tonnes emitted',
        ...breakdowns.map((one) => tonnes(emissionsOf(theCase, one))),
      ],
    breakdowns.some(({ costs }) => costs.carbon) && [
      "the carbon price's part of the cost",
      ...breakdowns.map(({ costs }) => (all[0].exact ? money.amount : money.roughly)(costs.carbon ?? 0)),
    ],
  ].filter((row) => row !== false);
  return rows.length > 0 ? tableLines([['', ...Object.keys(simulations)], ...rows]) : [];
}

/** Under the last policy, the plants and lines that earn most. */
function earningLines(theCase: Case, { simulations }: StudyResult, money: Money): string[] {
  const [policy, { breakdown } = { breakdown: undefined }] = Object.entries(simulations).at(-1) ?? [];
  const years = discountedYears(theCase);
  const items = breakdown ? itemEarnings(theCase, breakdown).sort((a, b) => b.margin - a.margin) : [];
  // A sample's earnings have no interval, and few digits that mean anything.
  const perYear = (total: number) => {
    const amount = total / (years ?? 1);
    return Object.values(simulations)[0].exact ? money.amount(amount) : money.roughly(amount);
  };
  const perUnit = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 }).format;
  const rows = items
    .slice(0, MOST_EARNERS)
    .map(({ kind, id, revenue, margin, worth }) => [
      `${kind} ${id}`,
      ...[revenue, margin].map((amount) => perYear(amount)),
      [perUnit(worth / (years ?? 1)), theCase.units?.money].filter(Boolean).join(' '),
    ]);
  const heading = `${items.length > rows.length ? 'The largest earnings' : 'Earnings'}${years ? ' a year' : ''} under the ${policy} policy${money.inUnit}`;
  return rows.length > 0
    ? [
        heading,
        ...tableLines([['', 'revenue', 'margin', `one more ${theCase.units?.power ?? 'unit'}`], ...rows]),
      ]
    : [];
}

function totalFigures(totals: OperationTotals): [label: string, value: number][] {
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
function totalLines(theCase: Case, { simulations }: StudyResult): string[] {
  const columns = Object.values(simulations).map((simulation) =>
    totalFigures(operationTotals(theCase, simulation)),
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
    const noise = distance.halfWidth > 0 ? ` ± ${percent(distance.halfWidth)}` : '';
    return [
      heading,
      `${bound}, simulated ${money.parts(cost).join('')}: ${percent(distance.mean)}${noise} apart`,
    ];
  });
  return [`Training, over the whole horizon${money.inUnit}`, ...lines];
}
