import type { Case } from './schema';

const HOURS_IN_MONTH = { least: 672, most: 744 };
const HOURS = { day: 24, year: 8760 };

export function isMonthly({ horizon: { hoursPerStage = 1 }, inflows }: Case): boolean {
  const monthLong = hoursPerStage >= HOURS_IN_MONTH.least && hoursPerStage <= HOURS_IN_MONTH.most;
  return monthLong || inflows?.seasons.length === 12;
}

/** The stages in a year, if the case tells how long they are and goes on for longer than that. */
export function stagesPerYear(theCase: Case): number | undefined {
  const { stages, hoursPerStage = 1 } = theCase.horizon;
  if (!isMonthly(theCase) && hoursPerStage < HOURS.day) return undefined;
  const count = isMonthly(theCase) ? 12 : Math.round(HOURS.year / hoursPerStage);
  return count >= 1 && count < stages ? count : undefined;
}
