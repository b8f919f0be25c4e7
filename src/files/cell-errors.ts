import { quote, refuse } from '../engine/basics';
import { atRow, textAt, type Row } from './grid';

/** Stands in a grid for a formula whose result the workbook doesn't hold. */
export const UNSAVED_FORMULA = '#FORMULA!';

/** As `#DIV/0!`, `#NAME?` and `#N/A`, in any language; and LibreOffice's `Err:502`. */
const ERROR = /^(#[\p{Lu}/0_]+[!?]|#N\/[AD]|#GETTING_DATA|Erro?:\d{3})$/u;

const UNSAVED = {
  en: 'the formula has no saved value. Open the workbook in a spreadsheet, recalculate it and save it again',
  pt: 'a fórmula não tem valor salvo. Abra o arquivo em um editor de planilhas, recalcule e salve de novo',
};

export function isCellError(text: string): boolean {
  return ERROR.test(text);
}

/** Refuses a spreadsheet's error in any of the columns, where it would pass for a name or for a remark. */
export function checkCellErrors(row: Row, header?: Row, columns: Iterable<number> = row.cells.keys()): void {
  for (const column of columns) {
    const text = textAt(row, column);
    if (!isCellError(text)) continue;
    const error = {
      en: `${quote(text)} is a spreadsheet error. Correct the formula, or type a value`,
      pt: `${quote(text)} é um erro de planilha. Corrija a fórmula, ou digite um valor`,
    };
    const heading = (header && textAt(header, column)) || String(column + 1);
    refuse(atRow(row.number, text === UNSAVED_FORMULA ? UNSAVED : error, heading));
  }
}
