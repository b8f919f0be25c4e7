import { describeGroup } from '../../../../editing';
import {
  fuelResults,
  withoutCarbon,
  type Breakdown,
  type FuelResult,
  type PolicyName,
  type Simulation,
} from '../../../../engine/study';
import type { Case } from '../../../../engine/case';
import { clamp, type Language } from '../../../../engine/basics';
import { fuelColours } from '../../../kit/charts/fuel-colours';
import type { CaseFormat } from '../../../kit/words';
import { text } from './text';

/** What each part of the breakdown is drawn from. */
export interface PartProps {
  theCase: Case;
  policy: PolicyName;
  simulation: Simulation;
  breakdown: Breakdown;
}

export const NEUTRAL = 'var(--line-strong)';
export const DEFICIT = 'var(--danger)';
/** More colours than this can't be told apart. */
const MOST_FUELS = 10;

export const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);
export const addByStage = (rows: number[][]) =>
  rows[0].map((_, stage) => total(rows.map((row) => row[stage])));

export type Fuel = FuelResult & { label: string; color: string };

/** In the colours of the editor's merit order. */
export function fuelsOf(theCase: Case, breakdown: Breakdown, language: Language): Fuel[] {
  const fuels = fuelResults(theCase, breakdown);
  const colourOf = fuelColours(fuels.map(({ group }) => ({ fuel: group.name })));
  return fuels.map((fuel) => ({
    ...fuel,
    label: describeGroup(fuel.group)[language],
    color: colourOf(fuel.group.name),
  }));
}

/** The largest first, without those that are nothing. If there are too many, the smallest are merged. */
export function largest<T>(items: T[], size: (item: T) => number, merge: (rest: T[]) => T): T[] {
  const sorted = items.filter((item) => size(item) > 0).sort((a, b) => size(b) - size(a));
  if (sorted.length <= MOST_FUELS) return sorted;
  return [...sorted.slice(0, MOST_FUELS - 1), merge(sorted.slice(MOST_FUELS - 1))];
}

/** The parts of a policy's cost, which add up to it. */
export function costParts(theCase: Case, breakdown: Breakdown, language: Language) {
  const t = text[language];
  const { mustRun, carbon = 0, deficit, slacks, other } = breakdown.costs;
  const fuels = largest(
    fuelsOf(theCase, withoutCarbon(theCase, breakdown), language).map(
      ({ label, color, cost, mustRunCost }) => ({
        label: mustRunCost > 0 ? t.aboveMinimum(label) : label,
        color,
        value: cost - mustRunCost,
      }),
    ),
    ({ value }) => value,
    (rest) => ({ label: t.otherFuels, color: NEUTRAL, value: total(rest.map(({ value }) => value)) }),
  );
  const ifAny = (label: string, color: string, value: number) => (value > 0 ? [{ label, color, value }] : []);
  return [
    ...ifAny(t.mustRun, 'var(--ink-soft)', mustRun),
    ...fuels,
    ...ifAny(t.carbon, 'var(--series-5)', carbon),
    { label: t.deficit, color: DEFICIT, value: deficit },
    ...ifAny(t.slacks, DEFICIT, slacks),
    ...ifAny(t.otherCosts, NEUTRAL, other),
  ];
}

const WATT_HOURS = ['Wh', 'kWh', 'MWh', 'GWh', 'TWh'];

/** A unit in which energies up to `most` are short to write, and their writer. */
export function energyScale(most: number, format: CaseFormat) {
  const own = WATT_HOURS.indexOf(format.units.energy);
  const wanted = Math.floor(Math.log10(Math.max(1, most / 100)) / 3);
  const steps = own < 0 ? 0 : Math.min(wanted, WATT_HOURS.length - 1 - own);
  const decimals = most / 1000 ** steps < 1000 ? 1 : 0;
  return {
    unit: WATT_HOURS[own + steps] ?? format.units.energy,
    write: (energy: number) => format.fixed(energy / 1000 ** steps, decimals),
  };
}

/** "12.3 Mt". */
export function tonnesOf(tonnes: number, format: CaseFormat): string {
  const steps = clamp(Math.floor(Math.log10(tonnes) / 3), 0, 3);
  return `${format.number(Number((tonnes / 1000 ** steps).toPrecision(3)))}\u00a0${['t', 'kt', 'Mt', 'Gt'][steps]}`;
}

export const withUnit = (heading: string, unit: string) => [heading, unit].filter(Boolean).join(', ');

/** Flows have no label of their own. Where each unit of flow gives a unit of power, they are in the power's. */
export function flowUnit({ hydros = [] }: Case, format: CaseFormat): string {
  const isPower = hydros.every(({ productivity = 1 }) => productivity === 1);
  return isPower ? format.units.power : text[format.language].flowUnits;
}
