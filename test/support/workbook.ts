import { strToU8, zipSync } from 'fflate';

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** A value, or `{ xml, type, style }` for a cell as it is stored. */
function cell(value, address) {
  if (value.xml) return `<c r="${address}" t="${value.type ?? 'n'}" s="${value.style ?? 0}">${value.xml}</c>`;
  if (value instanceof Date)
    return `<c r="${address}" s="1"><v>${value.getTime() / 86_400_000 + 25_569}</v></c>`;
  if (typeof value === 'number') return `<c r="${address}"><v>${value}</v></c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
}

export function sheetXml(rows, merged = []) {
  const xml = rows.map((cells, row) => {
    const inner = cells.map((value, column) => cell(value, String.fromCharCode(65 + column) + (row + 1)));
    return `<row r="${row + 1}">${inner.join('')}</row>`;
  });
  const ranges = merged.map((range) => `<mergeCell ref="${range}"/>`).join('');
  return `<worksheet ${MAIN}><sheetData>${xml.join('')}</sheetData>${ranges && `<mergeCells>${ranges}</mergeCells>`}</worksheet>`;
}

/**
 * A minimal .xlsx file from `{ sheetName: rows }`, or from a sheet's own XML in place of its rows.
 * Style 1 is a date, and style 2 has `format`. `settings` is XML for the workbook's own part.
 */
export function workbook(sheets, { hidden = [], settings = '', format = 'General' } = {}) {
  const names = Object.keys(sheets);
  const each = (write) => names.map(write).join('');
  const files = {
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}">${settings}<sheets>${each(
      (name, at) =>
        `<sheet name="${name}" sheetId="${at + 1}" state="${hidden.includes(name) ? 'hidden' : 'visible'}" r:id="r${at}"/>`,
    )}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="s" Type="${RELATIONS}/styles" Target="styles.xml"/>${each(
      (_, at) =>
        `<Relationship Id="r${at}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${at}.xml"/>`,
    )}</Relationships>`,
    'xl/styles.xml': `<styleSheet ${MAIN}><numFmts><numFmt numFmtId="164" formatCode="${format}"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
  };
  Object.values(sheets).forEach((rows, at) => {
    files[`xl/worksheets/sheet${at}.xml`] = typeof rows === 'string' ? rows : sheetXml(rows);
  });
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])), {
    mtime: '2020-01-02',
  });
}
