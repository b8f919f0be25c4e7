import type { RecordWindow } from '../../../engine/analysis';

const span = (first: number, last: number) => (first === last ? `${first}` : `${first}–${last}`);

/** As in "2001–2005". */
export const yearsOf = ({ firstYear, lastYear }: RecordWindow) => span(firstYear, lastYear);

/** Rising years, with runs joined: "1979–1983, 1990". */
export function listYears(years: number[]): string {
  const firsts = years.filter((year) => !years.includes(year - 1));
  const lasts = years.filter((year) => !years.includes(year + 1));
  return firsts.map((first, run) => span(first, lasts[run])).join(', ');
}
