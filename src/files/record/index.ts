import { InputError, joinMessages, quote, refuse, type Message } from '../../engine/basics';
import type { InflowRecord } from '../../engine/fit';
import { AmbiguousInput, type ReadOptions } from '../ambiguity';
import { checkCellErrors, UNSAVED_FORMULA } from '../cell-errors';
import { plainHeading, type Grid } from '../grid';
import { checkSize } from '../limits';
import { describeHidden, readSheets } from '../spreadsheet';
import { describeCodes } from './codes';
import { Collector } from './collector';
import { readDatedRows } from './dated-rows';
import type { Sheet } from './layout';
import { withoutPreamble } from './preamble';
import { readYearTable } from './year-table';

export interface RecordFile {
  /** For messages. */
  name: string;
  bytes: Uint8Array;
  /** The name for the file's only series, whatever the file calls it. */
  id?: string;
  /** The name for its series if the file gives none. */
  defaultId?: string;
}

export interface ImportedRecord {
  record: InflowRecord;
  files: { name: string; layout: Sheet['layout'] }[];
  /** What was left out, averaged or assumed on the way. */
  notes: Message[];
}

/** A heading that says what the numbers are, and not whose. */
const NAMELESS = /^(value|valor|inflow|flow|vazao|afluencia|ena|q)$/;

const NO_LAYOUT: Message = {
  en: 'No inflow record was found. It needs a row for each year under the months or weeks, a column of dates such as 1989-01, or columns headed year and month or week.',
  pt: 'Nenhum histórico de afluências foi encontrado. É preciso uma linha por ano sob os meses ou as semanas, uma coluna de datas como 01/1989, ou colunas de ano e de mês ou semana.',
};

const within = (place: string, message: Message) => joinMessages([{ en: place, pt: place }, message], ': ');

/** Runs `read`, and puts the name of a file or sheet before whatever it refuses. */
async function inside<T>(place: string, read: () => Promise<T> | T): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = within(place, error.problems[0].message);
    throw error instanceof AmbiguousInput
      ? new AmbiguousInput(message, error.question)
      : new InputError([{ path: [], message }]);
  }
}

/** The name that replaces the sheet's own, if any. */
function seriesName(
  names: string[],
  { name, id, defaultId }: RecordFile,
  { sheet }: Grid,
): string | undefined {
  if (id !== undefined) {
    if (names.length === 1) return id;
    refuse({
      en: `It names ${names.length} series of its own, so give it without ${quote(`${id}=`)}.`,
      pt: `Ele já nomeia ${names.length} séries; informe-o sem ${quote(`${id}=`)}.`,
    });
  }
  if (names.length > 1 || (names[0] !== '' && !NAMELESS.test(plainHeading(names[0])))) return undefined;
  return (
    (sheet ?? defaultId ?? names[0]) ||
    refuse({
      en: `It names no series. Give it as ID=FILE, such as SE=${name}`,
      pt: `Ele não nomeia a série. Informe-o como ID=ARQUIVO, por exemplo SE=${name}`,
    })
  );
}

function readSheet(grid: Grid, file: RecordFile, options: ReadOptions, collector: Collector) {
  const table = withoutPreamble(grid);
  const sheet = readYearTable(table, options) ?? readDatedRows(table, options);
  if (!sheet) return undefined;
  const { observations } = sheet;
  const names = [...new Set(observations.map(({ series }) => series))];
  const filled = new Set(observations.filter(({ value }) => value !== null).map(({ series }) => series));
  if (filled.size === 0) refuse({ en: 'It holds no inflows.', pt: 'Ele não contém afluências.' });
  const name = seriesName(names, file, grid);
  for (const observation of observations)
    collector.add({ ...observation, series: name ?? observation.series });
  const empty = names
    .filter((own) => !filled.has(own))
    .map(quote)
    .join(', ');
  const emptyNote = {
    en: `Left out for having no values: ${empty}.`,
    pt: `Ficou de fora por não ter valores: ${empty}.`,
  };
  return {
    layout: sheet.layout,
    notes: [...sheet.notes, ...describeCodes(observations), ...(empty ? [emptyNote] : [])],
  };
}

/** The record may be there all the same, in formulas that have no values or in a hidden sheet. */
function refuseLayout(grids: Grid[], hidden: string[]): never {
  const unsaved = grids.flatMap(({ rows }) => rows).find(({ cells }) => cells.includes(UNSAVED_FORMULA));
  if (unsaved) checkCellErrors(unsaved);
  refuse(joinMessages([NO_LAYOUT, hidden.length > 0 ? describeHidden(hidden) : undefined], ' '));
}

async function readFile(file: RecordFile, options: ReadOptions, collector: Collector) {
  checkSize(file.bytes.length, 'record');
  let layout: Sheet['layout'] | undefined;
  const { grids, hidden } = await readSheets(file.bytes);
  const notes = hidden.length > 0 ? [describeHidden(hidden)] : [];
  for (const grid of grids) {
    const read = () => readSheet(grid, file, options, collector);
    const sheet = grid.sheet === undefined ? read() : await inside(quote(grid.sheet), read);
    const name = quote(grid.sheet ?? '');
    const unused = { en: `The sheet ${name} holds no record.`, pt: `A aba ${name} não contém histórico.` };
    notes.push(...(sheet?.notes ?? [unused]));
    layout ??= sheet?.layout;
  }
  return { name: file.name, layout: layout ?? refuseLayout(grids, hidden), notes };
}

/** One record from one or more files. Series of the same name are joined, as from a file per year. */
export async function readRecord(files: RecordFile[], options: ReadOptions = {}): Promise<ImportedRecord> {
  const collector = new Collector();
  const read: Awaited<ReturnType<typeof readFile>>[] = [];
  for (const file of files) read.push(await inside(file.name, () => readFile(file, options, collector)));
  const { record, notes } = collector.finish();

  // What holds for every file is said once.
  const shared = (note: Message) => read.every((file) => file.notes.some(({ en }) => en === note.en));
  const fileNotes = read.flatMap((file) =>
    file.notes.map((note) => (shared(note) ? note : within(file.name, note))),
  );
  const distinct = new Map([...fileNotes, ...notes].map((note) => [note.en, note]));
  return { record, files: read.map(({ name, layout }) => ({ name, layout })), notes: [...distinct.values()] };
}
