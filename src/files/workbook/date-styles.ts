import { scanXml } from './xml';

/** The numbers of the built-in date formats, as ranges. The later ones are those of Asian locales. */
const BUILT_IN = [
  [14, 17],
  [22, 22],
  [27, 31],
  [36, 36],
  [50, 58],
];
/** Quoted and escaped text, padding, and colours or locales in brackets. */
const LITERALS = /"[^"]*"|[\\_*].|\[[^[\]]*\]/g;

function showsDate(format: string): boolean {
  const codes = format.replace(LITERALS, '');
  // Beside hours or seconds, `m` is minutes. Beside digits, a letter is a unit.
  return /dd|yy|mmm/i.test(codes) || (/[dmy]/i.test(codes) && !/[hs0#]/i.test(codes));
}

/** Whether each cell style shows a date. Nothing else tells a date from a number. */
export function readDateStyles(xml: string): boolean[] {
  const custom = new Map<number, boolean>();
  const formats: number[] = [];
  let inCellStyles = false;
  scanXml(xml, {
    open: {
      // Conditional formats, which come after the styles, reuse the numbers.
      numFmt: ({ numFmtId, formatCode = '' }) =>
        formats.length === 0 && custom.set(Number(numFmtId), showsDate(formatCode)),
      cellXfs: () => (inCellStyles = true),
      xf: ({ numFmtId }) => inCellStyles && formats.push(Number(numFmtId)),
    },
    close: { cellXfs: () => (inCellStyles = false) },
  });
  return formats.map((id) => custom.get(id) ?? BUILT_IN.some(([first, last]) => id >= first && id <= last));
}
