import { capacityOf, mapSeries, plantsIn, type Case } from '../../../engine/case';
import { scaleCase, scalingKey, scalingsOf, times, type Scaling } from '../../../editing';
import { tidy } from '../../../engine/basics';
import { riskOf, withRisk } from '../../kit/analysis/risk-setting';

/** What a sweep varies. Its values are factors, but for the risk weight, whose values are the weight itself. */
export type SweptInput = Scaling | { of: 'plantCost'; plant: string } | { of: 'riskWeight' };

export interface SweepRange {
  from: number;
  to: number;
  points: number;
}

export const SWEEP_POINTS = { least: 2, most: 41 };

const USUAL_RANGES: Record<SweptInput['of'], [from: number, to: number]> = {
  cost: [0.5, 2],
  plantCost: [0.5, 2],
  demand: [0.85, 1.15],
  wind: [0.5, 2],
  inflow: [0.7, 1.3],
  storage: [0.25, 1.75],
  spread: [0, 1.5],
  riskWeight: [0, 0.9],
};

export function usualRange({ of }: SweptInput): SweepRange {
  const [from, to] = USUAL_RANGES[of];
  return { from, to, points: 7 };
}

export function sweptInputsOf(theCase: Case): SweptInput[] {
  // A plant without a fuel already has a scaling of its own.
  const plants = theCase.thermals.filter(({ fuel }) => fuel);
  return [
    ...scalingsOf(theCase),
    { of: 'riskWeight' },
    ...plants.map(({ id }): SweptInput => ({ of: 'plantCost', plant: id })),
  ];
}

/** The cost of the fuel with the most capacity, where plants name their fuels. */
export function usualInput(theCase: Case, inputs: SweptInput[]): SweptInput {
  const weightOf = (input: SweptInput) =>
    input.of === 'cost' && input.group.by === 'fuel'
      ? capacityOf(plantsIn(theCase, input.group), theCase.horizon)
      : 0;
  return inputs.reduce((best, input) => (weightOf(input) > weightOf(best) ? input : best));
}

export function sweptKey(input: SweptInput): string {
  if (input.of === 'plantCost') return `plant:${input.plant}`;
  return input.of === 'riskWeight' ? input.of : scalingKey(input);
}

/** Evenly spaced and rising, whichever end was given first. */
export function sweepValues({ from, to, points }: SweepRange): number[] {
  const [low, span] = [Math.min(from, to), Math.abs(to - from)];
  return [...new Set(Array.from({ length: points }, (_, at) => tidy(low + (span * at) / (points - 1))))];
}

/** The order in which points are found: up from the present value, and then down from it. */
export function sweepOrder(values: number[], present: number): number[] {
  return [
    ...values.filter((value) => value >= present),
    ...values.filter((value) => value < present).reverse(),
  ];
}

/** The value at which the swept case is the case itself. */
export function presentValue(theCase: Case, input: SweptInput): number {
  return input.of === 'riskWeight' ? riskOf(theCase).lambda : 1;
}

export function sweptCase(theCase: Case, input: SweptInput, value: number): Case {
  if (input.of === 'riskWeight') return withRisk(theCase, { ...riskOf(theCase), lambda: value });
  if (input.of !== 'plantCost') return scaleCase(theCase, input, value);
  const thermals = theCase.thermals.map((plant) => {
    if (plant.id !== input.plant) return plant;
    const scale = (cost: number) => times(cost, value);
    return { ...plant, cost: mapSeries(plant.cost, scale) };
  });
  return { ...theCase, thermals };
}
