import { openingCounts, treeSize, type Case } from '../../../engine';

/** The most that the classroom's drawings and equations can show. */
export const CLASSROOM_LIMITS = { paths: 256, stages: 8, openings: 10, buses: 5, hydros: 4, thermals: 15 };
export type Limited = keyof typeof CLASSROOM_LIMITS;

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

const MOST_LINES = 12;
/** The picture goes through every opening of every stage. */
const MOST_OUTCOMES = 20_000;

/** Whether the system is small enough for a picture, however many paths its tree has. */
export function fitsPicture(theCase: Case): boolean {
  const { horizon, inflows, lines = [] } = theCase;
  return (
    !exceededLimits(theCase).some((name) => ['buses', 'hydros', 'thermals'].includes(name)) &&
    lines.length <= MOST_LINES &&
    horizon.stages * (inflows ? Math.max(...openingCounts(inflows)) : 1) <= MOST_OUTCOMES
  );
}

const MOST_IN_ONE_ROW = 8;

/** Whether the picture takes several rows even on a wide screen. */
export function hasTallPicture(theCase: Case): boolean {
  const { buses, hydros = [], thermals, renewables = [] } = theCase;
  const parts = buses.length + hydros.length + thermals.length + renewables.length;
  return parts > MOST_IN_ONE_ROW && fitsPicture(theCase);
}
