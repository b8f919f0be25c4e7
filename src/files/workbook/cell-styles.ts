import { scanXml } from './xml';

/** The numbers of the built-in date formats, as ranges. The later ones are those of Asian locales. */
const BUILT_IN_DATES = [
  [14, 17],
  [22, 22],
  [27, 31],
  [36, 36],
  [50, 58],
];
const BUILT_IN_PERCENTS = [9, 10];
/** Quoted and escaped text, padding, and colours or locales in brackets. */
const LITERALS = /"[^"]*"|[\\_*].|\[[^[\]]*\]/g;

/** How a number is shown, where that changes what it means. */
export type CellStyle = 'date' | 'percent' | 'plain';

function builtInStyle(id: number): CellStyle {
  if (BUILT_IN_PERCENTS.includes(id)) return 'percent';
  return BUILT_IN_DATES.some(([first, last]) => id >= first && id <= last) ? 'date' : 'plain';
}

function customStyle(format: string): CellStyle {
  const codes = format.replace(LITERALS, '');
  if (codes.includes('%')) return 'percent';
  // Beside hours or seconds, `m` is minutes. Beside digits, a letter is a unit.
  const isDate = /dd|yy|mmm/i.test(codes) || (/[dmy]/i.test(codes) && !/[hs0#]/i.test(codes));
  return isDate ? 'date' : 'plain';
}

/** By the number of each style. Nothing else tells a date or a per cent from a plain number. */
export function readCellStyles(xml: string): CellStyle[] {
  const custom = new Map<number, CellStyle>();
  const formats: number[] = [];
  let inCellStyles = false;
  scanXml(xml, {
    open: {
      // Conditional formats, which come after the styles, reuse the numbers.
      numFmt: ({ numFmtId, formatCode = '' }) =>
        formats.length === 0 && custom.set(Number(numFmtId), customStyle(formatCode)),
      cellXfs: () => (inCellStyles = true),
      xf: ({ numFmtId }) => inCellStyles && formats.push(Number(numFmtId)),
    },
    close: { cellXfs: () => (inCellStyles = false) },
  });
  return formats.map((id) => custom.get(id) ?? builtInStyle(id));
}
