import { inWords, refuse } from '../engine/basics';

const MB = 1_000_000;

/** The most bytes that each kind of input may take, packed or unpacked. */
export const SIZE_LIMITS = {
  case: 20 * MB,
  table: 20 * MB,
  link: 5 * MB,
  record: 50 * MB,
  workbook: 200 * MB,
  policy: 500 * MB,
  backup: 500 * MB,
};
export type InputKind = keyof typeof SIZE_LIMITS;

/** Call it with a file's size before reading the file. */
export function checkSize(bytes: number, kind: InputKind): void {
  if (bytes <= SIZE_LIMITS[kind]) return;
  const name = {
    case: { en: 'a case file', pt: 'um arquivo de caso' },
    table: { en: 'a table', pt: 'uma tabela' },
    link: { en: 'a link, once unpacked,', pt: 'um link descompactado' },
    record: { en: 'a record file', pt: 'um arquivo de histórico' },
    workbook: { en: 'a workbook, once unpacked,', pt: 'uma planilha descompactada' },
    policy: { en: 'a policy, once unpacked,', pt: 'uma política descompactada' },
    backup: { en: 'a backup', pt: 'um backup' },
  }[kind];
  refuse(
    inWords((n) => ({
      en: `Too large: the limit for ${name.en} is ${n(SIZE_LIMITS[kind] / MB)} MB.`,
      pt: `Grande demais: o limite para ${name.pt} é ${n(SIZE_LIMITS[kind] / MB)} MB.`,
    })),
  );
}

const MOST_CELLS = 5_000_000;
/** As in a spreadsheet. */
const MOST_COLUMNS = 16_384;

export function checkColumnCount(columns: number): void {
  if (columns <= MOST_COLUMNS) return;
  refuse(
    inWords((n) => ({
      en: `Too wide: the limit for a table is ${n(MOST_COLUMNS)} columns.`,
      pt: `Larga demais: o limite para uma tabela é ${n(MOST_COLUMNS)} colunas.`,
    })),
  );
}

export function checkCellCount(cells: number): void {
  if (cells <= MOST_CELLS) return;
  refuse(
    inWords((n) => ({
      en: `Too large: the limit for a table is ${n(MOST_CELLS)} cells.`,
      pt: `Grande demais: o limite para uma tabela é ${n(MOST_CELLS)} células.`,
    })),
  );
}
