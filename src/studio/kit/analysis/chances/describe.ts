import type { Chance, Simulation } from '../../../../engine/study';
import type { Format } from '../../words';
import { text } from './text';

/** "12%" and "11% to 13%", with a decimal where the interval or the chance is small. An exact one has no range. */
export function chanceParts(
  { probability, low, high }: Chance,
  format: Format,
): [chance: string, range: string] {
  const decimals = high - low < 0.03 ? 1 : 0;
  const percent = (share: number) => format.percent(share, share > 0 && share < 0.001 ? 3 : decimals);
  return [percent(probability), high > low ? text[format.language].range(percent(low), percent(high)) : ''];
}

export function writeChance(chance: Chance, format: Format): string {
  const [figure, range] = chanceParts(chance, format);
  return range ? `${figure} (${range})` : figure;
}

/** Of a deficit in some reported stage. Undefined if none of some simulations has any. */
export function rationingOf(simulation: Simulation | undefined, all: Simulation[]): Chance | undefined {
  if (!simulation || all.every(({ deficitProbability }) => deficitProbability === 0)) return undefined;
  const { deficitProbability: probability, deficitRange } = simulation;
  return { probability, low: probability, high: probability, ...deficitRange };
}
