import { openingCounts, treeSize, type Case } from '../../../../engine/case';
import { PICTURE_LIMITS } from '../../../kit/system/limits';

/** The most that the classroom's drawings and equations can show. */
export const CLASSROOM_LIMITS = { paths: 256, stages: 8, openings: 10, ...PICTURE_LIMITS };
type Limited = keyof typeof CLASSROOM_LIMITS;

/** The sizes in which a case is too large to draw. */
export function exceededLimits(theCase: Case): Limited[] {
  const { horizon, buses, hydros = [], thermals, inflows } = theCase;
  const branches = inflows ? openingCounts(inflows) : [];
  const sizes: Record<Limited, number> = {
    paths: treeSize(theCase),
    stages: horizon.stages,
    openings: Math.max(1, ...branches),
    buses: buses.length,
    hydros: hydros.length,
    thermals: thermals.length,
  };
  return (Object.keys(sizes) as Limited[]).filter((name) => sizes[name] > CLASSROOM_LIMITS[name]);
}
