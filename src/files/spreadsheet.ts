import { InputError, quote, refuse, type Message } from '../engine/basics';
import { decodeText, startsWithBytes } from './decode';
import { parseGrid, type Sheets } from './grid';

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLD_EXCEL = [0xd0, 0xcf, 0x11, 0xe0];

async function openWorkbook(bytes: Uint8Array): Promise<Sheets> {
  const { readWorkbook } = await import('./workbook');
  try {
    return readWorkbook(bytes);
  } catch (error) {
    if (error instanceof InputError) throw error;
    refuse({
      en: 'This is not an .xlsx workbook, or it is damaged. Save it again as .xlsx or CSV.',
      pt: 'Isto não é uma planilha .xlsx, ou ela está danificada. Salve-a novamente como .xlsx ou CSV.',
    });
  }
}

export function describeHidden(sheets: string[]): Message {
  const names = sheets.map(quote).join(', ');
  return { en: `Hidden sheets were not read: ${names}.`, pt: `As abas ocultas não foram lidas: ${names}.` };
}

/** The table in a CSV file, or each filled and visible sheet of an .xlsx workbook. Never none. */
export async function readSheets(bytes: Uint8Array): Promise<Sheets> {
  if (startsWithBytes(bytes, OLD_EXCEL)) {
    refuse({
      en: 'This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.',
      pt: 'Esta é uma planilha .xls antiga, ou protegida por senha. Salve-a como .xlsx ou CSV.',
    });
  }
  const { grids, hidden } = startsWithBytes(bytes, ZIP)
    ? await openWorkbook(bytes)
    : { grids: [parseGrid(decodeText(bytes))], hidden: [] };
  if (grids[0]?.rows.length) return { grids, hidden };
  if (hidden.length === 0) refuse({ en: 'The file is empty.', pt: 'O arquivo está vazio.' });
  const { en, pt } = describeHidden(hidden);
  return refuse({ en: `The visible sheets are empty. ${en}`, pt: `As abas visíveis estão vazias. ${pt}` });
}
