import { QUANTITIES, type Case, type Fan, type Language, type Simulation, type StudyResult } from '../engine';
import { toCsv, type CsvValue } from './csv';
import { withoutDust } from './dust';

type Rows = CsvValue[][];

export interface ResultFile {
  name: string;
  text: string;
}

const FAN_COLUMNS = ['mean', 'p5', 'p25', 'p50', 'p75', 'p95'] satisfies (keyof Fan)[];

/** The rows of every policy that has any, each led by the policy's name. */
function byPolicy<T>(policies: Partial<Record<string, T>>, rowsOf: (entry: T) => Rows): Rows {
  return Object.entries(policies).flatMap(([policy, entry]) =>
    entry ? rowsOf(entry).map((row) => [policy, ...row]) : [],
  );
}

function summary({ trainings, simulations, differences }: StudyResult): Rows {
  return [
    ['policy', 'measure', 'value', 'halfWidth'],
    ...byPolicy(trainings, ({ lowerBound, iterations }) => [
      ['lowerBound', lowerBound, null],
      ['iterations', iterations, null],
    ]),
    ...byPolicy(simulations, ({ cost, fullCost, deficitProbability }) => [
      ['cost', cost.mean, cost.halfWidth],
      ['fullCost', fullCost.mean, fullCost.halfWidth],
      ['deficitProbability', deficitProbability, null],
    ]),
    ...Object.entries(differences ?? {}).map(([name, { mean, halfWidth }]) => [null, name, mean, halfWidth]),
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

function fanRows({ buses }: Case, { fans }: Simulation): Rows {
  return QUANTITIES.flatMap((quantity) =>
    fans[quantity].flatMap((fan, place) => {
      const where = place < buses.length ? ['bus', buses[place].id] : ['system', null];
      return fan.mean.map((_, stage) => [
        quantity,
        ...where,
        stage + 1,
        ...FAN_COLUMNS.map((key) => fan[key][stage]),
      ]);
    }),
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

/** A run as tidy CSV files, one observation to a row, in the case's own units. Empty tables are left out. */
export function resultFiles(theCase: Case, result: StudyResult, language: Language = 'en'): ResultFile[] {
  const simulated = (header: string[], rowsOf: (simulation: Simulation) => Rows): Rows => [
    ['policy', ...header],
    ...byPolicy(result.simulations, rowsOf),
  ];
  const warningColumns = ['kind', 'place', 'firstStage', 'lastStage', 'largest', 'probability'] as const;
  const tables = {
    summary: summary(result),
    bounds: bounds(result),
    stages: simulated(['quantity', 'scope', 'bus', 'stage', ...FAN_COLUMNS], (run) => fanRows(theCase, run)),
    flows: simulated(['line', 'from', 'to', 'stage', 'meanFlow'], (run) => flowRows(theCase, run)),
    paths: simulated(['path', 'probability', 'cost'], pathRows),
    warnings: simulated([...warningColumns], ({ warnings }) =>
      warnings.map((warning) => warningColumns.map((key) => warning[key])),
    ),
  };
  return Object.entries(tables)
    .filter(([, rows]) => rows.length > 1)
    .map(([name, rows]) => ({ name: `${name}.csv`, text: toCsv(withoutDust(rows), language) }));
}
