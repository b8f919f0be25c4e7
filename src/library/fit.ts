import * as z from 'zod';
import {
  checkYears,
  DEFAULT_FIT,
  describeFit,
  describeMissing,
  fitInflows,
  HIGHEST_ORDER,
  inPeriod,
  needsAdditiveNoise,
  recordPeriod,
  seasonCount,
  usualPeriod,
  withinYears,
  type InflowRecord,
} from '../engine/fit';
import { InputError, orRefusal } from '../engine/basics';
import { PERIODS, SEASONS_PER_YEAR, type Inflows } from '../engine/case';
import {
  AmbiguousInput,
  CODE_MEANINGS,
  DATE_ORDERS,
  LATE_STAMPS,
  YEAR_ENDS,
  type DateOrder,
} from '../files/ambiguity';
import { DECIMAL_MARKS, type DecimalMark } from '../files/number';
import { readRecord, type RecordFile } from '../files/record';
import { checkOptions, refuseInEnglish } from './options';

/** An inflow record: the text of a CSV file, or the bytes of a CSV or xlsx file. */
export type History =
  | string
  | Uint8Array
  | {
      content: string | Uint8Array;
      /** The hydro whose inflows these are, for a file that names no series. */
      id?: string;
      /** The file's name, for messages. */
      name?: string;
    };

export interface RecordOptions {
  /** The first year to use. */
  from?: number;
  /** The last year to use. */
  to?: number;
  /** Settles numbers such as 1.350. */
  decimal?: DecimalMark;
  /** Settles dates such as 01/02/1989. */
  dateOrder?: DateOrder;
  /** The heading of the inflow column, where long rows have several. */
  column?: string;
  /** Settles a year that starts in another month than January: the calendar year that names it. */
  yearNamedBy?: 'start' | 'end';
  /** Settles times such as 1988-12-31 12:00 UTC, which may be the next day's local midnight. */
  lateStamps?: 'same-day' | 'next-day';
  /** Settles words such as "dry" in place of values. */
  codes?: 'missing' | 'zero';
  /** Called with each sentence on what was missing, left out or assumed. */
  onNote?: (note: string) => void;
}

export interface FitOptions extends RecordOptions {
  /** Lags, from 0 to 12, or `auto` to pick them by season. Default: 1. */
  order?: number | 'auto';
  /** Default: `multiplicative`. */
  noise?: 'multiplicative' | 'additive';
  /** PAR(p), or the years as they were. Default: `par`. */
  model?: 'par' | 'scenarios';
  /** The length of the case's stages. Default: `week` for a weekly record, and otherwise `month`. */
  period?: 'month' | 'week' | 'day';
  /** The month, week or day of the case's first stage. Default: 1. */
  firstSeason?: number;
  /** The year of that stage, so that it follows that year's inflows. Default: the latest. */
  firstYear?: number;
  /** What comes before that stage. Default: `record`. */
  start?: 'record' | 'mean';
  signal?: AbortSignal;
}

export const LAST_YEAR = 9999;

const year = z.int().min(1).max(LAST_YEAR);
const optionsSchema = z
  .strictObject({
    from: year,
    to: year,
    decimal: z.enum(DECIMAL_MARKS),
    dateOrder: z.enum(DATE_ORDERS),
    column: z.string(),
    yearNamedBy: z.enum(YEAR_ENDS),
    lateStamps: z.enum(LATE_STAMPS),
    codes: z.enum(CODE_MEANINGS),
    period: z.enum(PERIODS),
    firstYear: year,
    order: z.union([z.int().min(0).max(HIGHEST_ORDER), z.literal('auto')]),
    noise: z.enum(['multiplicative', 'additive']),
    model: z.enum(['par', 'scenarios']),
    firstSeason: z.int().min(1).max(SEASONS_PER_YEAR.day),
    start: z.enum(['record', 'mean']),
    onNote: z.unknown(),
    signal: z.unknown(),
  })
  .partial();

/** Writes an option as its user would give it, for an error that suggests one. */
export type Spell = (option: string, value: string | number) => string;

/** The whole record, which must have some of the chosen years. A question that the page would ask becomes the options that answer it. */
export async function readWhole(
  files: RecordFile[],
  options: RecordOptions,
  spell: Spell,
): Promise<InflowRecord> {
  const { onNote } = options;
  const { record, notes } = await readRecord(files, options).catch((error: unknown) => {
    if (!(error instanceof AmbiguousInput)) throw error;
    const { option, choices } = error.question;
    return refuseInEnglish(
      `${error.message} Add ${choices.map(({ value }) => spell(option, value)).join(' or ')}`,
    );
  });
  for (const note of notes) onNote?.(note.en);
  checkYears(record, options);
  return record;
}

export function fitRecord(source: InflowRecord, given: FitOptions, spell: Spell): Inflows {
  const options = { ...DEFAULT_FIT, ...given };
  const { record, notes } = inPeriod(source, options.period ?? usualPeriod(source));
  for (const note of notes) options.onNote?.(note.en);
  if (Number(options.firstSeason) > seasonCount(record))
    refuseInEnglish(
      `${spell('firstSeason', Number(options.firstSeason))} is past the end of a year of ${seasonCount(record)} ${recordPeriod(record)}s`,
    );
  const used = withinYears(record, options);
  const missing = describeMissing(used);
  if (missing) options.onNote?.(missing.en);
  const fitted = orRefusal(() => fitInflows(record, options, options));
  if (fitted instanceof InputError) {
    const hint = needsAdditiveNoise(used, options) ? ` Add ${spell('noise', 'additive')}` : '';
    refuseInEnglish(fitted.message + hint);
  }
  for (const note of describeFit(record, options, fitted)) options.onNote?.(note.en);
  return fitted.inflows;
}

function asFile(history: History, index: number): RecordFile {
  const place = `history[${index}]`;
  const isBare = typeof history === 'string' || history instanceof Uint8Array;
  const { content, id, name = place } = isBare ? { content: history } : { ...history };
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  if (!(bytes instanceof Uint8Array))
    refuseInEnglish('must be text, a Uint8Array, or an object with one of those as its content', place);
  if (id !== undefined && (typeof id !== 'string' || id === ''))
    refuseInEnglish('must be a name', place, 'id');
  // A series that is left with the file's place for a name had none of its own.
  return { name: String(name), bytes, id, defaultId: place };
}

/** Fits an inflow model to one or more records. The result is a case's `inflows`. */
export async function fit(history: History | History[], options: FitOptions = {}): Promise<Inflows> {
  const checked = checkOptions(optionsSchema, options);
  checked.signal?.throwIfAborted();
  const files = [history].flat().map(asFile);
  if (files.length === 0) refuseInEnglish('must not be empty', 'history');
  const spell: Spell = (option, value) => `${option}: ${JSON.stringify(value)}`;
  const record = await readWhole(files, checked, spell);
  checked.signal?.throwIfAborted();
  const nameless = record.series.find(({ name }) => files.some(({ defaultId }) => defaultId === name));
  if (nameless) refuseInEnglish('names no series. Give it as { id, content }', nameless.name);
  return fitRecord(record, checked, spell);
}
