import { quote } from '../../case/wording';
import { refuse, type Message } from '../../text/message';
import { AmbiguousInput, type ReadOptions } from '../ambiguity';
import { atRow, checkHeadings, plainHeading, textAt, type Grid, type Row } from '../grid';
import { findDateColumns, type DateColumns } from './date-columns';
import { settleDates, type DatedRow } from './dates';
import {
  checkUndated,
  describeSkipped,
  describeUnused,
  inflowReader,
  isMissing,
  isNumber,
  type Observation,
  type Sheet,
} from './layout';

/** A column that tells series apart even when it holds numbers. */
const ID_HEADING = /^((id|cod|num)[_ ].*|id|code|c[oó]digo|posto|station|s[eé]ries?)$/i;
/** Among the system operator's columns, the natural inflow energy in MW. */
const OPERATOR_INFLOW = /^enabruta.*mwmed$/;
const CALENDAR_PART = /^(year|ano|month|mes|day|dia)$/;

const SHORT_YEARS: Message = {
  en: 'Two-digit years were read as 1930 to 2029.',
  pt: 'Anos de dois dígitos foram lidos como de 1930 a 2029.',
};

function holdsText(rows: Row[], column: number): boolean {
  const filled = rows.map((row) => textAt(row, column)).filter((text) => !isMissing(text));
  return filled.length > 0 && !filled.some(isNumber);
}

/** In long rows, the column that names the series: the one that tells most of them apart. */
function findSeriesColumn(dated: DatedRow[], header: Row, labels: number[]): number | undefined {
  const datesRepeat = new Set(dated.map(({ text }) => text)).size < dated.length;
  const isId = (column: number) => Number(ID_HEADING.test(textAt(header, column)));
  return labels
    .map((column) => ({ column, names: new Set(dated.map(({ row }) => textAt(row, column))) }))
    .filter(({ names }) => datesRepeat || (names.size === 1 && !names.has('')))
    .sort((a, b) => b.names.size - a.names.size || isId(b.column) - isId(a.column))[0]?.column;
}

function pickInflowColumn(header: Row, numeric: number[], wanted?: string): number {
  const headed = (test: (heading: string) => boolean) =>
    numeric.find((at) => test(plainHeading(textAt(header, at))));
  if (numeric.length === 1) return numeric[0];
  const column =
    wanted === undefined
      ? headed((heading) => OPERATOR_INFLOW.test(heading))
      : (numeric.find((at) => textAt(header, at) === wanted) ??
        headed((heading) => heading === plainHeading(wanted)));
  if (column !== undefined) return column;
  const choices = numeric
    .map((at) => textAt(header, at))
    .map((value) => ({ value, label: { en: value, pt: value } }));
  const message = {
    en: 'Several columns hold numbers. Which of them is the inflow?',
    pt: 'Várias colunas contêm números. Qual delas é a afluência?',
  };
  throw new AmbiguousInput(message, { option: 'column', choices });
}

function separateDated({ body, columns, read }: DateColumns) {
  const dated: DatedRow[] = [];
  const undated: Omit<DatedRow, 'date'>[] = [];
  for (const row of body) {
    const [date, text] = [
      read(row),
      columns
        .map((column) => textAt(row, column))
        .join(' ')
        .trim(),
    ];
    if (date) dated.push({ row, text, date });
    else undated.push({ row, text });
  }
  return { dated, undated };
}

/** Without headings, only a lone column of inflows can be understood. */
function blankHeader({ body, columns }: DateColumns): Row {
  const wide = body.find(({ cells }) => cells.length > 2);
  if (!wide) return { number: 0, cells: columns[0] === 0 ? ['date', 'inflow'] : ['inflow', 'date'] };
  return refuse(
    atRow(wide.number, {
      en: 'the columns need a row of headings above them, to name the series',
      pt: 'as colunas precisam de uma linha de cabeçalhos acima delas, com os nomes das séries',
    }),
  );
}

function checkDistinct(header: Row, names: string[]): void {
  const twin = names.find((name, index) => names.indexOf(name) < index);
  if (twin === undefined) return;
  refuse(
    atRow(header.number, {
      en: `${quote(twin)} heads two columns`,
      pt: `${quote(twin)} aparece em duas colunas`,
    }),
  );
}

/** A row for each date, with a column per series or a column that names it; undefined without dates. */
export function readDatedRows(grid: Grid, options: ReadOptions): Sheet | undefined {
  const found = findDateColumns(grid);
  if (!found) return undefined;
  const header = found.header ?? blankHeader(found);
  const { dated, undated } = separateDated(found);
  const rows = dated.map(({ row }) => row);
  for (const row of rows) checkHeadings(row, header, found.columns);

  const others = [...header.cells.keys()].filter(
    (at) => !found.columns.includes(at) && textAt(header, at) !== '',
  );
  const candidates = others.filter((at) => !CALENDAR_PART.test(plainHeading(textAt(header, at))));
  const labels = candidates.filter((at) => ID_HEADING.test(textAt(header, at)) || holdsText(rows, at));
  const numeric = candidates.filter((at) => !labels.includes(at));
  if (numeric.length === 0) refuse({ en: 'No column holds numbers.', pt: 'Nenhuma coluna contém números.' });
  const seriesColumn = findSeriesColumn(dated, header, labels);
  const columns = seriesColumn === undefined ? numeric : [pickInflowColumn(header, numeric, options.column)];
  const headings = columns.map((column) => (found.header ? textAt(header, column) : ''));
  checkDistinct(header, headings);
  for (const { row, text } of undated) checkUndated(row, text, columns);

  const dates = settleDates(dated, options.dateOrder);
  const readInflow = inflowReader(grid, { header, rows, columns }, options.decimal);
  const nameOf = (row: Row) =>
    seriesColumn === undefined
      ? undefined
      : textAt(row, seriesColumn) ||
        refuse(
          atRow(row.number, { en: 'the name is missing', pt: 'falta o nome' }, textAt(header, seriesColumn)),
        );
  const observations = rows.flatMap((row, index) =>
    columns.flatMap((column, place): Observation[] => {
      const value = readInflow(row, column);
      return value === null
        ? []
        : [{ series: nameOf(row) ?? headings[place], date: dates[index], value, row: row.number }];
    }),
  );
  const notes = [
    ...describeUnused(
      header,
      others.filter((at) => !columns.includes(at) && at !== seriesColumn),
    ),
    ...describeSkipped(undated.map(({ row }) => row)),
    ...(dated.some(({ date }) => date.shortYear) ? [SHORT_YEARS] : []),
  ];
  if (seriesColumn === undefined) return { layout: 'wide', names: headings, observations, notes };
  const source = quote(headings[0]);
  notes.unshift({ en: `Inflows were read from ${source}.`, pt: `As afluências foram lidas de ${source}.` });
  return {
    layout: 'long',
    names: [...new Set(rows.map((row) => textAt(row, seriesColumn)))],
    observations,
    notes,
  };
}
