import { caseCalendar, dateOfStage, type Case } from '../engine/case';
import type { Rows } from './csv';

/** Ends each row of a table that has a `stage` column with that stage's date, if the case has a calendar. */
export function withStageDates(theCase: Case, table: Rows): Rows {
  const [header, ...rows] = table;
  const calendar = caseCalendar(theCase);
  const column = header.indexOf('stage');
  const parts = Object.keys(dateOfStage(calendar, 0) ?? {});
  if (column < 0 || parts.length === 0) return table;
  const dates = Array.from({ length: calendar.stages }, (_, stage) =>
    Object.values(dateOfStage(calendar, stage) ?? {}),
  );
  const undated = parts.map(() => null);
  return [
    [...header, ...parts],
    ...rows.map((row) => [...row, ...(dates[Number(row[column]) - 1] ?? undated)]),
  ];
}
