import { create } from 'zustand';
import { useShallow } from 'zustand/shallow';
import type { Case } from '../../../../engine/case';
import type { Language, Problem } from '../../../../engine/basics';
import { useCaseStore } from '../../../state/case';
import { attempt } from '../../../kit/attempt';
import { type Column, enterCell, parseCell, type Sheet } from './sheet';

/** Text in a cell that is not in the case yet. */
export interface Typing {
  text: string;
  /** Why it was refused; empty while it is being typed. */
  problems: Problem[];
}

interface Entry extends Typing {
  sheet: string;
  rowName: string;
  column: string;
}

// Kept outside the cells, which come and go as the table scrolls, and outside the screen.
const useEntries = create<Entry[]>(() => []);
const setEntries = (entries: Entry[]) => useEntries.setState(entries, true);

useCaseStore.subscribe((now, before) => {
  if (now.documentId !== before.documentId) setEntries([]);
});

function isAt(sheet: Sheet, row: number, column: Column) {
  return (entry: Entry) =>
    entry.sheet === sheet.key && entry.rowName === sheet.rowNames[row] && entry.column === column.key;
}

/** What is typed in each column of a row. */
export function useTypings(sheet: Sheet, row: number): (Typing | undefined)[] {
  return useEntries(
    useShallow((entries) => sheet.columns.map((column) => entries.find(isAt(sheet, row, column)))),
  );
}

/** Without `typing`, drops what was typed. */
export function setTyping(sheet: Sheet, row: number, column: Column, typing?: Typing): void {
  const others = useEntries.getState().filter((entry) => !isAt(sheet, row, column)(entry));
  const place = { sheet: sheet.key, rowName: sheet.rowNames[row], column: column.key };
  setEntries(typing ? [...others, { ...typing, ...place }] : others);
}

/**
 * Puts a cell's text into the case. Text refused earlier goes in with it if the two are right together:
 * a minimum and its new maximum, or probabilities that add up again.
 */
export function commitTyping(
  sheet: Sheet,
  row: number,
  column: Column,
  text: string,
  language: Language,
): boolean {
  setTyping(sheet, row, column);
  const own = { row, column, text };
  const refused = useEntries.getState().flatMap((entry) => {
    const cell = {
      row: sheet.rowNames.indexOf(entry.rowName),
      column: sheet.columns.find(({ key }) => key === entry.column),
    };
    return entry.sheet === sheet.key && cell.row >= 0 && cell.column
      ? [{ ...cell, column: cell.column, text: entry.text }]
      : [];
  });

  let problems: Problem[] = [];
  const inRow = refused.filter((cell) => cell.row === row);
  for (const companions of [refused, inRow].filter(({ length }) => length > 0).concat([[]])) {
    const writeAll = (start: Case) =>
      [...companions, own].reduce(
        (theCase, cell) =>
          enterCell(theCase, sheet, cell.row, cell.column, parseCell(cell.text, cell.column, language)),
        start,
      );
    problems = attempt(writeAll);
    if (problems.length > 0) continue;
    for (const cell of companions) setTyping(sheet, cell.row, cell.column);
    return true;
  }
  setTyping(sheet, row, column, { text, problems });
  return false;
}
