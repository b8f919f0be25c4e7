import { strFromU8, unzipSync } from 'fflate';
import { InputError, refuse } from '../text/message';
import { decodeText, startsWithBytes } from './decode';
import { filledRows, parseGrid, type Cell, type Grid } from './grid';
import { checkCellCount, checkSize } from './limits';

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLD_EXCEL = [0xd0, 0xcf, 0x11, 0xe0];

function toCell(value: unknown): Cell {
  if (typeof value === 'number') return value;
  return value instanceof Date ? value.toISOString().slice(0, 10) : String(value ?? '');
}

/** The column and row of a cell that isn't empty. */
const ADDRESS = /<(?:\w+:)?c\s[^<>]*?\br=["']([A-Z]+)(\d+)["'](?![^<>]*\/>)/g;

/** The reader fills in every cell up to the farthest one, so a stray value in a corner could exhaust memory. */
function checkExtent(bytes: Uint8Array): void {
  let [unpacked, cells] = [0, 0];
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      checkSize((unpacked += originalSize), 'workbook');
      return name.endsWith('.xml');
    },
  });
  for (const part of Object.values(parts)) {
    let [rows, columns] = [0, 1];
    for (const [, letters, digits] of strFromU8(part).matchAll(ADDRESS)) {
      const column = [...letters].reduce((number, letter) => 26 * number + parseInt(letter, 36) - 9, 0);
      [rows, columns] = [Math.max(rows, Number(digits)), Math.max(columns, column)];
    }
    checkCellCount((cells += rows * columns));
  }
}

async function readWorkbook(bytes: Uint8Array): Promise<Grid[]> {
  const { default: readExcelFile } = await import('read-excel-file/universal');
  try {
    checkExtent(bytes);
    const sheets = await readExcelFile(new Uint8Array(bytes).buffer);
    const grids = sheets
      .map(({ sheet, data }) => ({ sheet, rows: filledRows(data.map((cells) => cells.map(toCell))) }))
      .filter(({ rows }) => rows.length > 0);
    return grids.length === 1 ? [{ rows: grids[0].rows }] : grids;
  } catch (error) {
    if (error instanceof InputError) throw error;
    refuse({
      en: 'This is not an .xlsx workbook, or it is damaged. Save it again as .xlsx or CSV.',
      pt: 'Isto não é uma planilha .xlsx, ou ela está danificada. Salve-a novamente como .xlsx ou CSV.',
    });
  }
}

/** The table in a CSV file, or each filled sheet of an .xlsx workbook. Never none. */
export async function readGrids(bytes: Uint8Array): Promise<Grid[]> {
  if (startsWithBytes(bytes, OLD_EXCEL)) {
    refuse({
      en: 'This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.',
      pt: 'Esta é uma planilha .xls antiga, ou protegida por senha. Salve-a como .xlsx ou CSV.',
    });
  }
  const grids = startsWithBytes(bytes, ZIP) ? await readWorkbook(bytes) : [parseGrid(decodeText(bytes))];
  if (!grids[0]?.rows.length) refuse({ en: 'The file is empty.', pt: 'O arquivo está vazio.' });
  return grids;
}
