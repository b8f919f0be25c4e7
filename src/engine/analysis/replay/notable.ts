import type { Replay } from './replay';
import type { RecordWindow } from './windows';

const MOST_DEAREST = 3;

/** The windows worth a look, by their indices. */
export interface NotableWindows {
  driest: number;
  /** From the dearest down: up to three, of those that cost more than the median. */
  dearest: number[];
  withDeficit: number[];
}

/** The index of the window with the least inflow. */
export function driestWindow(windows: RecordWindow[]): number {
  const powers = windows.map(({ inflowPower }) => inflowPower);
  return powers.indexOf(Math.min(...powers));
}

/** Under one policy. The driest need not be dear: what counts is when the rain fails, and where. */
export function notableWindows(windows: RecordWindow[], { simulation, hadDeficit }: Replay): NotableWindows {
  const costs = simulation.pathCosts;
  const byCost = [...windows.keys()].sort((a, b) => costs[b] - costs[a]);
  const median = costs[byCost[byCost.length >> 1]];
  return {
    driest: driestWindow(windows),
    dearest: byCost.slice(0, MOST_DEAREST).filter((window) => costs[window] > median * (1 + 1e-9)),
    withDeficit: [...windows.keys()].filter((window) => hadDeficit[window]),
  };
}

const span = (first: number, last: number) => (first === last ? `${first}` : `${first}–${last}`);

/** As in "2001–2005". */
export const yearsOf = ({ firstYear, lastYear }: RecordWindow) => span(firstYear, lastYear);

/** Rising years, with runs joined: "1979–1983, 1990". */
export function listYears(years: number[]): string {
  const firsts = years.filter((year) => !years.includes(year - 1));
  const lasts = years.filter((year) => !years.includes(year + 1));
  return firsts.map((first, run) => span(first, lasts[run])).join(', ');
}
