import { openingCounts, type Case } from '../../../engine/case';

export const PICTURE_LIMITS = { buses: 5, hydros: 4, thermals: 15 };
const MOST_LINES = 12;
/** The picture goes through every opening of every stage. */
const MOST_OUTCOMES = 20_000;

/** Whether the system is small enough for a picture, however many paths its tree has. */
export function fitsPicture(theCase: Case): boolean {
  const { horizon, buses, hydros = [], thermals, lines = [], inflows } = theCase;
  return (
    buses.length <= PICTURE_LIMITS.buses &&
    hydros.length <= PICTURE_LIMITS.hydros &&
    thermals.length <= PICTURE_LIMITS.thermals &&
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
