import { explainEdit, type CaseComparison, type CostChanges, type Shift } from '../engine/analysis';
import { POLICIES } from '../engine/study';
import type { Language } from '../engine/basics';
import { toCsv, type CsvValue } from './csv';
import { withoutDust } from './dust';
import type { ResultFile } from './result-tables';

type Rows = CsvValue[][];

function changeRows({ changes, riskAdjusted = {} }: CaseComparison): Rows {
  const rows = (cost: string, all: CostChanges) =>
    Object.entries(all).map(([measure, { mean, halfWidth, basis }]) => [
      cost,
      measure,
      mean,
      halfWidth,
      basis,
    ]);
  return [...rows('expected', changes), ...rows('riskAdjusted', riskAdjusted)];
}

function shiftRows({ before, after }: CaseComparison): Rows {
  return POLICIES.flatMap((policy) => {
    const explanation = explainEdit(before, after, policy);
    if (!explanation) return [];
    const row = (figure: string, item: string | null, shift: Shift) => [
      policy,
      figure,
      item,
      shift.before,
      shift.after,
      shift.change,
      shift.noise,
    ];
    return [
      ...explanation.fuels.map((fuel) => row('fuelEnergy', fuel.name, fuel)),
      ...explanation.plants.map((plant) => row('plantEnergy', plant.name, plant)),
      row('hydroEnergy', null, explanation.hydro),
      ...explanation.buses.flatMap(({ name, price, bill }) => [
        row('price', name, price),
        row('bill', name, bill),
      ]),
      ...Object.entries(explanation.costs).map(([part, shift]) => row('cost', part, shift)),
    ];
  });
}

/** Comparisons with one base as tidy CSV files: the changes in cost, and who runs and who pays. */
export function comparisonFiles(comparisons: CaseComparison[], language: Language = 'en'): ResultFile[] {
  const file = (name: string, header: string[], rowsOf: (comparison: CaseComparison) => Rows) => {
    const rows = comparisons.flatMap((one) => rowsOf(one).map((row) => [one.after.case.name, ...row]));
    return { name, text: toCsv(withoutDust([['scenario', ...header], ...rows]), language) };
  };
  return [
    file('changes.csv', ['cost', 'measure', 'change', 'halfWidth', 'basis'], changeRows),
    file('shifts.csv', ['policy', 'figure', 'item', 'baseline', 'now', 'change', 'noise'], shiftRows),
  ];
}
