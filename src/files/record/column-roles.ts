import { refuse } from '../../engine/basics';
import { AmbiguousInput } from '../ambiguity';
import { isCellError } from '../cell-errors';
import { plainHeading, textAt, type Row } from '../grid';
import type { DatedRow } from './dates';
import { isMissing, isNumber, SERIES_HEADING, seriesKey } from './layout';

/** What the columns beside the dates are for. */
export interface ColumnRoles {
  /** The column that names each row's series, in long rows. */
  series?: number;
  inflows: number[];
  unused: number[];
}

/** A column that names things even when it holds numbers. */
const ID_HEADING = /^((id|cod|num)[_ ].*|id|code|c[oó]digo|posto|station)$/i;
/** Among the system operator's columns, the natural inflow energy in MW. */
const OPERATOR_INFLOW = /^enabruta.*mwmed$/;
const CALENDAR_PART = /^(year|ano|month|mes|day|dia)$/;

function holdsText(dated: DatedRow[], column: number): boolean {
  const texts = dated.map(({ row }) => textAt(row, column));
  return !texts.some(isNumber) && !texts.every((text) => isMissing(text) || isCellError(text));
}

/** The column that best tells apart the rows of one date, with the fewest names; or one that names a lone series. */
function findSeriesColumn(dated: DatedRow[], header: Row, labels: number[]): number | undefined {
  const distinct = (keyOf: (row: DatedRow) => string) => new Set(dated.map(keyOf)).size;
  const dateCount = distinct(({ text }) => text);
  const ranked = labels
    .map((column) => ({
      column,
      pairs: distinct(({ row, text }) => `${text} ${seriesKey(textAt(row, column))}`),
      names: distinct(({ row }) => seriesKey(textAt(row, column))),
      isId: ID_HEADING.test(textAt(header, column)),
    }))
    .sort((a, b) => b.pairs - a.pairs || a.names - b.names || Number(b.isId) - Number(a.isId));
  return ranked.find(({ column, pairs, names, isId }) => {
    const namesSeries = isId || SERIES_HEADING.test(plainHeading(textAt(header, column)));
    return pairs > dateCount || (names === 1 && namesSeries && textAt(dated[0].row, column) !== '');
  })?.column;
}

function pickInflowColumn(header: Row, numeric: number[], wanted?: string): number {
  const headings = numeric.map((column) => textAt(header, column));
  const fits = (heading: string) =>
    wanted === undefined
      ? OPERATOR_INFLOW.test(plainHeading(heading))
      : plainHeading(heading) === plainHeading(wanted);
  const place =
    wanted !== undefined && headings.includes(wanted) ? headings.indexOf(wanted) : headings.findIndex(fits);
  if (place >= 0 || numeric.length === 1) return numeric[Math.max(place, 0)];
  throw new AmbiguousInput(
    {
      en: 'Several columns hold numbers. Which of them is the inflow?',
      pt: 'Várias colunas contêm números. Qual delas é a afluência?',
    },
    { option: 'column', choices: headings.map((value) => ({ value, label: { en: value, pt: value } })) },
  );
}

export function findRoles(
  dated: DatedRow[],
  header: Row,
  dateColumns: number[],
  wanted?: string,
): ColumnRoles {
  const others = [...header.cells.keys()].filter((at) => !dateColumns.includes(at) && textAt(header, at));
  const candidates = others.filter((at) => !CALENDAR_PART.test(plainHeading(textAt(header, at))));
  const labels = candidates.filter((at) => ID_HEADING.test(textAt(header, at)) || holdsText(dated, at));
  const numeric = candidates.filter((at) => !labels.includes(at));
  if (numeric.length === 0) refuse({ en: 'No column holds numbers.', pt: 'Nenhuma coluna contém números.' });
  const series = findSeriesColumn(dated, header, labels);
  const inflows = series === undefined ? numeric : [pickInflowColumn(header, numeric, wanted)];
  return { series, inflows, unused: others.filter((at) => at !== series && !inflows.includes(at)) };
}
