/** A workbook counts its days from one of these years. */
export type Epoch = 1900 | 1904;

const DAY_SECONDS = 86_400;
/** The count from 1900 includes a 29 February that never was. */
const FIRST_OF_MARCH_1900 = 61;

/** The moment, in UTC, that a spreadsheet's day number stands for. */
export function dateOfDayNumber(days: number, epoch: Epoch = 1900): Date {
  const start =
    epoch === 1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, days < FIRST_OF_MARCH_1900 ? 31 : 30);
  // To the second, so that a sum which falls a hair short of midnight keeps its day.
  return new Date(start + Math.round(days * DAY_SECONDS) * 1000);
}
