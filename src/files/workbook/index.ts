import { unzipSync } from 'fflate';
import { decodeText } from '../decode';
import { filledRows, type Grid, type Sheets } from '../grid';
import { checkSize } from '../limits';
import type { CellContext } from './cells';
import { readCellStyles } from './cell-styles';
import { readSheet } from './sheet';
import { elementsNamed, isOn, richText, scanXml } from './xml';

// The libraries that read .xlsx give an empty cell or 0 for a formula with no saved value, so the XML is read here.

/** The workbook's XML files, by their paths in lower case. */
type Parts = Map<string, Uint8Array>;

function unpack(bytes: Uint8Array): Parts {
  let unpacked = 0;
  const files = unzipSync(bytes, {
    filter({ name, originalSize }) {
      checkSize((unpacked += originalSize), 'workbook');
      return /\.(xml|rels)$/i.test(name);
    },
  });
  return new Map(
    Object.entries(files).map(([name, part]) => [name.replaceAll('\\', '/').toLowerCase(), part]),
  );
}

/** A part is given once, so that naming it many times can't get round the size limit. */
function take(parts: Parts, path = ''): string {
  const part = parts.get(path);
  if (!part) throw new RangeError('A part of the workbook is missing');
  parts.delete(path);
  const isUtf16 = part[0] >= 0xfe;
  return isUtf16 ? decodeText(part) : new TextDecoder().decode(part);
}

/** The parts that the one at `path` refers to; an empty path is the package itself. */
function linksOf(parts: Parts, path: string) {
  const list = path.replace(/[^/]*$/, '_rels/$&.rels');
  const links = parts.has(list) ? elementsNamed(take(parts, list), 'Relationship') : [];
  return links.map(({ Id, Type = '', Target = '' }) => ({
    id: Id,
    kind: Type.split('/').at(-1),
    path: decodeURI(new URL(Target, `file:///${path}`).pathname)
      .slice(1)
      .toLowerCase(),
  }));
}

function readStrings(xml: string): string[] {
  const strings: string[] = [];
  const { open, close, take: takeText } = richText();
  scanXml(xml, { open, close: { ...close, si: () => strings.push(takeText()) } });
  return strings;
}

/** The filled sheets that a spreadsheet would show. A damaged file throws an error that is no `InputError`. */
export function readWorkbook(bytes: Uint8Array): Sheets {
  const parts = unpack(bytes);
  const path = linksOf(parts, '').find(({ kind }) => kind === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const [book, links] = [take(parts, path), linksOf(parts, path)];
  const linked = (wanted: string) => {
    const link = links.find(({ kind }) => kind === wanted);
    return link && parts.has(link.path) ? take(parts, link.path) : '<none/>';
  };
  const isSet = (element: string, flag: string) =>
    elementsNamed(book, element).some((own) => isOn(own[flag]));
  const context: CellContext = {
    strings: readStrings(linked('sharedStrings')),
    styles: readCellStyles(linked('styles')),
    epoch: isSet('workbookPr', 'date1904') ? 1904 : 1900,
    uncalculated: isSet('calcPr', 'fullCalcOnLoad'),
  };

  const sheets = elementsNamed(book, 'sheet');
  if (sheets.length === 0) throw new RangeError('The package is not a workbook');
  const linksById = new Map(links.map((link) => [link.id, link]));
  const grids: Grid[] = [];
  const hidden: string[] = [];
  let cellCount = 0;
  for (const { name = '', id, state = 'visible' } of sheets) {
    const link = linksById.get(id);
    // Charts, dialogs and macros have tabs too.
    if (!id || (link && link.kind !== 'worksheet')) continue;
    if (state !== 'visible') {
      hidden.push(name);
      continue;
    }
    const { cells, percents, extent } = readSheet(take(parts, link?.path), context, cellCount);
    cellCount += extent;
    const rows = filledRows(cells).map((row) => {
      const own = percents.get(row.number - 1);
      return own ? { ...row, percents: own } : row;
    });
    if (rows.length > 0) grids.push({ rows, sheet: name, epoch: context.epoch });
  }
  const isAlone = grids.length === 1 && hidden.length === 0;
  return { grids: isAlone ? [{ ...grids[0], sheet: undefined }] : grids, hidden };
}
