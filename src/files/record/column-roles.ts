import { refuse } from '../../engine/basics';
import { AmbiguousInput } from '../ambiguity';
import { isCellError } from '../cell-errors';
import { plainHeading, textAt, type Row } from '../grid';
import { datePartNamed } from '../months';
import type { DatedRow } from './dates';
import { isMissing, isNumber, SERIES_HEADING, seriesKey } from './layout';
import { isWaterYearHeading } from './water-years';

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
/** Over whole numbers or text, these name a gauge too. */
const GAUGE_HEADING =
  /^((site|station|gauge|gage|stn|sta|grdc)(no|nr|id|num|number|code)?|(cod|codigo|code|id|no|num|numero)?(de|da)?(estacao|estacion|station|posto|stasjon)(codigo|id|nr)?|.*(stelle|pegel|stations)(nr|nummer))$/;
/** Over anything but fractions, these qualify a value. */
const FLAG_HEADING =
  /\d_cd$|[_ ](flag|qc)$|^(qc|tz|tz_cd|flags?|status|symbol|grade)$|^(quality|qualidade|calidad|qualit[eé]|approval)|consist[eê]ncia$/i;
const PLACE_HEADING = /^(dec)?(lat|latitude|lon|long|longitude|elevation|altitude)(va)?$/;
const ROW_NUMBER_HEADING = /^(|unnamed0|x|n|no|nr|id|index|row|rowid|rownames?|obs|linha|item)$/;
/** It says what the numbers are, in words or as the USGS's codes do, and not whose. */
const QUANTITY_HEADING =
  /^(\d+|(mean)?(value|valor|inflow|flow|streamflow|discharge|vazao|afluencia|caudal|debit|abfluss|q)(va|m3s|cfs)?)$/;

const isWhole = (text: string) => /^\d+([.,]0)?$/.test(text);

/** The columns that count the rows, as R and pandas write them. `firstUsed` is that of the dates. */
export function findRowNumbers(rows: Row[], header: Row, firstUsed: number): number[] {
  return [...(rows.at(0)?.cells.keys() ?? [])].filter((column) => {
    if (!rows.every((row) => isWhole(textAt(row, column)))) return false;
    const numbers = rows.map((row) => parseInt(textAt(row, column)));
    const [heading, leads] = [textAt(header, column), column < firstUsed];
    // The rows of a filtered table keep their numbers.
    if (leads && heading === '') return new Set(numbers).size === numbers.length;
    const countsUp = numbers.length > 2 && numbers.every((number, at) => number === numbers[0] + at);
    return countsUp && (ROW_NUMBER_HEADING.test(plainHeading(heading)) || (leads && numbers[0] <= 1));
  });
}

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

const textsIn = (rows: Row[], column: number) => rows.map((row) => textAt(row, column)).filter(Boolean);
const areCodes = (texts: string[]) => texts.every((text) => isWhole(text) || !isNumber(text));

/** It tells of the date, the place or the quality of a value, and is neither a series nor its name. */
function isRemark(heading: string, rows: Row[], column: number): boolean {
  const plain = plainHeading(heading);
  if (isWaterYearHeading(heading)) return true;
  if (PLACE_HEADING.test(plain)) return new Set(textsIn(rows, column)).size <= Math.ceil(rows.length / 12);
  return (
    (FLAG_HEADING.test(heading) || datePartNamed(plain) !== undefined) && areCodes(textsIn(rows, column))
  );
}

/** A station's number may start with a zero, as no amount does. */
function namesGauge(heading: string, rows: Row[], column: number): boolean {
  if (GAUGE_HEADING.test(plainHeading(heading))) return areCodes(textsIn(rows, column));
  return rows.every((row) => /^0\d{4,}$/.test(textAt(row, column)));
}

export function findRoles(
  dated: DatedRow[],
  header: Row,
  dateColumns: number[],
  wanted?: string,
): ColumnRoles {
  const rows = dated.map(({ row }) => row);
  const heading = (column: number) => textAt(header, column);
  const others = [...header.cells.keys()].filter((at) => !dateColumns.includes(at) && heading(at));
  const rowNumbers = others.length > 1 ? findRowNumbers(rows, header, Math.min(...dateColumns)) : [];
  const candidates = others.filter((at) => !rowNumbers.includes(at) && !isRemark(heading(at), rows, at));
  const gauges = candidates.filter((at) => namesGauge(heading(at), rows, at));
  const labels = candidates.filter(
    (at) => ID_HEADING.test(heading(at)) || gauges.includes(at) || holdsText(dated, at),
  );
  const numeric = candidates.filter((at) => !labels.includes(at));
  if (numeric.length === 0) refuse({ en: 'No column holds numbers.', pt: 'Nenhuma coluna contém números.' });
  const isNameless = numeric.every((at) => QUANTITY_HEADING.test(plainHeading(heading(at))));
  const series = findSeriesColumn(dated, header, labels) ?? (isNameless ? gauges.at(0) : undefined);
  const inflows = series === undefined ? numeric : [pickInflowColumn(header, numeric, wanted)];
  return { series, inflows, unused: others.filter((at) => at !== series && !inflows.includes(at)) };
}
