import {
  emissionsOf,
  fuelResults,
  itemEarnings,
  withoutCarbon,
  figuresOf,
  QUANTITIES,
  type Estimate,
  type Breakdown,
  type Fan,
  type Simulation,
  type StudyResult,
} from '../engine/study';
import { hasEmissions, type Case } from '../engine/case';
import type { Language } from '../engine/basics';
import { toCsv, type CsvValue, type Rows } from './csv';
import { withoutDust } from './dust';
import { withStageDates } from './stage-dates';

export interface ResultFile {
  name: string;
  text: string;
}

const FAN_COLUMNS = ['mean', 'p5', 'p25', 'p50', 'p75', 'p95'] satisfies (keyof Fan)[];

/** The rows of every policy that has any, each led by the policy's name. */
function byPolicy<T>(policies: Partial<Record<string, T>>, rowsOf: (entry: T, policy: string) => Rows): Rows {
  return Object.entries(policies).flatMap(([policy, entry]) =>
    entry ? rowsOf(entry, policy).map((row) => [policy, ...row]) : [],
  );
}

function summary(theCase: Case, result: StudyResult): Rows {
  const { trainings, simulations, differences } = result;
  const figures: Record<string, Estimate | undefined> = figuresOf(result);
  const headline = (name: string, { mean, halfWidth }: Estimate) => [
    mean,
    halfWidth,
    figures[name]?.halfWidth ?? null,
  ];
  return [
    ['policy', 'measure', 'value', 'halfWidth', 'totalHalfWidth'],
    ...byPolicy(trainings, ({ lowerBound, iterations }) => [
      ['lowerBound', lowerBound, null, null],
      ['iterations', iterations, null, null],
    ]),
    ...byPolicy(simulations, ({ cost, fullCost, deficitProbability, breakdown }, policy) => [
      ['cost', ...headline(policy, cost)],
      ['fullCost', fullCost.mean, fullCost.halfWidth, null],
      ['deficitProbability', deficitProbability, null, null],
      ...(breakdown && hasEmissions(theCase)
        ? [['emissions', emissionsOf(theCase, breakdown), null, null]]
        : []),
    ]),
    ...Object.entries(differences ?? {}).map(([name, estimate]) => [null, name, ...headline(name, estimate)]),
  ];
}

function bounds({ trainings }: StudyResult): Rows {
  return [
    ['policy', 'method', 'iteration', 'measure', 'value', 'halfWidth'],
    ...byPolicy(trainings, ({ method, bounds, costs }) => [
      ...bounds.map(({ iteration, lowerBound }) => [method, iteration, 'lowerBound', lowerBound, null]),
      ...costs.map(({ iteration, mean, halfWidth }) => [method, iteration, 'fullCost', mean, halfWidth]),
    ]),
  ];
}

function stageRows(lead: CsvValue[], fan: Fan): Rows {
  return fan.mean.map((_, stage) => [...lead, stage + 1, ...FAN_COLUMNS.map((key) => fan[key][stage])]);
}

/** `fans` has one for each bus, and then the system's. */
function placeRows({ buses }: Case, name: string, fans: Fan[] = []): Rows {
  return fans.flatMap((fan, place) =>
    stageRows([name, ...(place < buses.length ? ['bus', buses[place].id] : ['system', null])], fan),
  );
}

function fanRows(theCase: Case, { fans, renewables, storedEnergy }: Simulation): Rows {
  return [
    ...QUANTITIES.flatMap((quantity) => placeRows(theCase, quantity, fans[quantity])),
    ...placeRows(theCase, 'renewable', renewables?.output),
    ...placeRows(theCase, 'curtailment', renewables?.curtailment),
    ...placeRows(theCase, 'storedEnergy', storedEnergy),
  ];
}

function blockPriceRows(theCase: Case, { blockPrices }: Simulation): Rows {
  return (theCase.horizon.blocks ?? []).flatMap(({ id }, block) =>
    placeRows(theCase, id, blockPrices?.[block]),
  );
}

function flowRows({ lines = [] }: Case, { meanFlows }: Simulation): Rows {
  return lines.flatMap(({ id, from, to }, line) =>
    meanFlows[line].map((flow, stage) => [id, from, to, stage + 1, flow]),
  );
}

function pathRows({ pathCosts, pathWeights }: Simulation): Rows {
  return Array.from(pathCosts, (cost, path) => [path + 1, pathWeights[path], cost]);
}

const TOTALS = ['energy', 'mustRunEnergy', 'capacityFactor', 'cost', 'mustRunCost'] as const;

function plantRows({ thermals }: Case, { plants }: Breakdown): Rows {
  return thermals.map(({ id, bus, fuel = null }, plant) => [
    id,
    bus,
    fuel,
    ...TOTALS.map((key) => plants[plant][key]),
  ]);
}

function fuelRows(theCase: Case, breakdown: Breakdown): Rows {
  return fuelResults(theCase, breakdown).map((fuel) => [fuel.group.name, ...TOTALS.map((key) => fuel[key])]);
}

function generationRows({ thermals }: Case, { plants }: Breakdown): Rows {
  return thermals.flatMap(({ id, fuel = null }, plant) =>
    plants[plant].generation.map((power, stage) => [id, fuel, stage + 1, power]),
  );
}

function reservoirRows({ hydros = [] }: Case, { reservoirs }: Breakdown): Rows {
  return reservoirs.flatMap(({ storage, release, spill }, hydro) =>
    storage.map((volume, stage) => [hydros[hydro].id, stage + 1, volume, release[stage], spill[stage]]),
  );
}

function costRows(theCase: Case, breakdown: Breakdown): Rows {
  return Object.entries(breakdown.costs).flatMap(([part, total]): Rows =>
    part === 'fuel'
      ? fuelResults(theCase, withoutCarbon(theCase, breakdown)).map(({ group, cost, mustRunCost }) => [
          part,
          group.name,
          cost - mustRunCost,
        ])
      : [[part, null, total]],
  );
}

const EARNINGS = ['revenue', 'margin', 'worth'] as const;

function earningRows(theCase: Case, breakdown: Breakdown): Rows {
  return itemEarnings(theCase, breakdown).map((item) => [
    item.kind,
    item.id,
    ...EARNINGS.map((key) => item[key]),
  ]);
}

function billRows({ buses }: Case, breakdown: Breakdown): Rows {
  return breakdown.buses.map(({ bill, price }, bus) => [buses[bus].id, bill, price]);
}

/** A run as tidy CSV files, one observation to a row, in the case's own units. Empty tables are left out. */
export function resultFiles(theCase: Case, result: StudyResult, language: Language = 'en'): ResultFile[] {
  const simulated = (header: string[], rowsOf: (simulation: Simulation) => Rows): Rows => [
    ['policy', ...header],
    ...byPolicy(result.simulations, rowsOf),
  ];
  const itemised = (header: string[], rowsOf: (theCase: Case, breakdown: Breakdown) => Rows) =>
    simulated(header, ({ breakdown }) => (breakdown ? rowsOf(theCase, breakdown) : []));
  const warningColumns = [
    'kind',
    'place',
    'firstStage',
    'lastStage',
    'largest',
    'probability',
    'stages',
  ] as const;
  const tables = {
    summary: summary(theCase, result),
    bounds: bounds(result),
    stages: simulated(['quantity', 'scope', 'bus', 'stage', ...FAN_COLUMNS], (run) => fanRows(theCase, run)),
    'block-prices': simulated(['block', 'scope', 'bus', 'stage', ...FAN_COLUMNS], (run) =>
      blockPriceRows(theCase, run),
    ),
    'outflow-shortfalls': simulated(['hydro', 'stage', ...FAN_COLUMNS], ({ outflowShortfalls = [] }) =>
      outflowShortfalls.flatMap(({ hydro, flow }) => stageRows([hydro], flow)),
    ),
    'final-shortfalls': simulated(['hydro', 'meanStorage', 'probability'], ({ finalShortfalls = [] }) =>
      finalShortfalls.map(({ hydro, storage, probability }) => [hydro, storage, probability]),
    ),
    flows: simulated(['line', 'from', 'to', 'stage', 'meanFlow'], (run) => flowRows(theCase, run)),
    paths: simulated(['path', 'probability', 'cost'], pathRows),
    plants: itemised(['plant', 'bus', 'fuel', ...TOTALS], plantRows),
    fuels: itemised(['fuel', ...TOTALS], fuelRows),
    generation: itemised(['plant', 'fuel', 'stage', 'meanPower'], generationRows),
    reservoirs: itemised(['hydro', 'stage', 'storage', 'release', 'spill'], reservoirRows),
    costs: itemised(['part', 'fuel', 'cost'], costRows),
    earnings: itemised(['kind', 'id', ...EARNINGS], earningRows),
    bills: itemised(['bus', 'bill', 'price'], billRows),
    warnings: simulated([...warningColumns], ({ warnings }) =>
      warnings.map((warning) => warningColumns.map((key) => warning[key] ?? null)),
    ),
  };
  return Object.entries(tables)
    .filter(([, rows]) => rows.length > 1)
    .map(([name, rows]) => ({
      name: `${name}.csv`,
      text: toCsv(withoutDust(withStageDates(theCase, rows)), language),
    }));
}
