import * as z from 'zod';
import { findProblems, firstProblems, parseShape, type Case } from '../engine/case';
import { InputError, refuse, valueAt, type Problem } from '../engine/basics';
import { settingsSchema } from '../engine/study';
import { recordProblems, recordSchema, type BackedUpRecord } from './backup-record';
import { decodeText } from './decode';
import { formatJson, parseJson } from './json';
import { checkSize } from './limits';
import { scenariosSchema, withOwnNames, type NamedScenario } from './scenarios';

/** Format 2 adds scenarios, 3 the inflow record, and 4 a weekly or daily one, or sums of its series. The lowest that will do is written, for older studios. */
const BACKUP_FORMAT = 4;
/** The last moment that a `Date` can hold. */
const END_OF_TIME = 8.64e15;

const entrySchema = z.strictObject({
  key: z.string().min(1),
  savedAt: z.number().min(0).max(END_OF_TIME),
  settings: settingsSchema,
  current: z.unknown(),
  /** Left out where it is the same as `current`. */
  original: z.unknown().optional(),
  bundled: z.enum(['example', 'brazil', 'gallery']).optional(),
  built: z.boolean().optional(),
  deleted: z.array(z.string()).optional(),
  scenarios: scenariosSchema.optional(),
  sliders: z.record(
    z.string(),
    z.strictObject({ factor: z.number().min(0), base: z.record(z.string(), z.number().optional()) }),
  ),
});
const backupSchema = z.strictObject({
  backupFormat: z.literal([1, 2, 3, BACKUP_FORMAT]),
  cases: z.array(entrySchema),
  record: recordSchema.optional(),
});

type Entry = z.infer<typeof entrySchema>;
export type BackedUpCase = Omit<Entry, 'scenarios'> & {
  current: Case;
  original: Case;
  scenarios?: NamedScenario[];
};

export interface Backup {
  cases: BackedUpCase[];
  record?: BackedUpRecord;
}

export function writeBackupFile({ cases, record }: Backup): string {
  const entries = cases.map((entry) =>
    entry.original === entry.current ? { ...entry, original: undefined } : entry,
  );
  const isNewest = record?.period || record?.matches.some(({ plus }) => plus);
  const backupFormat = isNewest
    ? BACKUP_FORMAT
    : record
      ? 3
      : cases.some(({ scenarios }) => scenarios)
        ? 2
        : 1;
  return `${formatJson({ backupFormat, cases: entries, record })}\n`;
}

function checkKind(content: unknown): void {
  const format = valueAt(content, ['backupFormat']);
  if (Number.isInteger(format) && Number(format) > BACKUP_FORMAT) {
    refuse({
      en: 'This backup was made by a newer version of Headwater. Update the studio to restore it.',
      pt: 'Este backup foi feito por uma versão mais nova do Headwater. Atualize o estúdio para restaurá-lo.',
    });
  }
  if (format !== undefined) return;
  if (valueAt(content, ['buses']) !== undefined) {
    refuse({
      en: 'This is a single case, not a backup. Import it as a case.',
      pt: 'Isto é um único caso, e não um backup. Importe-o como caso.',
    });
  }
  refuse({
    en: 'This is not a Headwater backup: it has no backupFormat.',
    pt: 'Isto não é um backup do Headwater: falta o campo backupFormat.',
  });
}

function* problemsOf(entries: Entry[], record?: BackedUpRecord): Generator<Problem> {
  if (record) yield* recordProblems(record);
  for (const [index, entry] of entries.entries()) {
    for (const field of ['current', 'original'] as const) {
      if (field === 'original' && entry.original === undefined) continue;
      for (const { path, message } of findProblems(entry[field]))
        yield { path: ['cases', index, field, ...path], message };
    }
    for (const [at, scenario] of withOwnNames(entry.scenarios ?? []).entries()) {
      for (const { path, message } of findProblems(scenario.case))
        yield { path: ['cases', index, 'scenarios', at, 'case', ...path], message };
    }
  }
}

/** A valid backup, or an `InputError`. */
export function readBackupFile(bytes: Uint8Array): Backup {
  checkSize(bytes.length, 'backup');
  const content = parseJson(decodeText(bytes));
  checkKind(content);
  const { cases, record } = parseShape(backupSchema, content);
  const problems = firstProblems(problemsOf(cases, record));
  if (problems.length > 0) throw new InputError(problems);
  return {
    cases: cases.map((entry) => ({ ...entry, original: entry.original ?? entry.current }) as BackedUpCase),
    record,
  };
}
