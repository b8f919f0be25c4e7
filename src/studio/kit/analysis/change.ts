import { signOf, type Difference, type Estimate } from '../../../engine/study';
import type { CaseFormat } from '../words';

export type Direction = ReturnType<typeof signOf>;
/** A sentence for each way in which a cost can have changed, given the size of the change. */
export type ByDirection = Record<Direction, (size: string) => string>;

export function directionOf({ before, after, change }: Difference): Direction {
  return signOf(change, Math.max(Math.abs(before.mean), Math.abs(after.mean)));
}

/** A figure with its plus sign, where it has one. */
export const signed = (value: number, written: string) => (value > 0 ? `+${written}` : written);

/** The change, with the solver's rounding taken for none. */
export function changeOf(difference: Difference): Estimate {
  return directionOf(difference) === 'zero' ? { mean: 0, halfWidth: 0 } : difference.change;
}

/** As in "R$ 120 ± 15 (8%)". Only a change within the noise has a sign: the words give any other's. */
export function sizeOf(difference: Difference, format: CaseFormat): string {
  const { before, change } = difference;
  if (directionOf(difference) === 'noise') return signed(change.mean, format.estimate(change));
  const size = Math.abs(change.mean);
  const share = before.mean > 0 ? ` (${format.percent(size / before.mean)})` : '';
  return format.estimate({ mean: size, halfWidth: change.halfWidth }) + share;
}
