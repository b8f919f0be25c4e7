import * as z from 'zod';
import { InputError, type Message, type Problem } from '../basics/message';
import { tooManyEntries } from './limits';
import { type Path, valueAt } from '../basics/path';
import { inWords, joinMessages, quote, suggest } from '../basics/wording';

type Issue = z.core.$ZodIssue;

/** Past this many, a list of problems helps nobody. */
export const MOST_PROBLEMS = 20;

const KINDS: Partial<Record<string, Message>> = {
  number: { en: 'a number', pt: 'um número' },
  int: { en: 'a whole number', pt: 'um número inteiro' },
  string: { en: 'text in quotes', pt: 'um texto entre aspas' },
  boolean: { en: 'true or false', pt: 'true ou false' },
  array: { en: 'a list in [ ]', pt: 'uma lista entre [ ]' },
};
const OBJECT: Message = { en: 'an object in { }', pt: 'um objeto entre { }' };
const MISSING: Message = { en: 'is missing', pt: 'está faltando' };

function describeValue(value: unknown): Message {
  if (typeof value === 'string') return { en: `the text ${quote(value)}`, pt: `o texto ${quote(value)}` };
  if (typeof value === 'number') return inWords((n) => ({ en: n(value), pt: n(value) }));
  if (Array.isArray(value)) return { en: 'a list', pt: 'uma lista' };
  if (typeof value === 'object' && value !== null) return { en: 'an object', pt: 'um objeto' };
  return { en: String(value), pt: String(value) };
}

function mustBe(wanted: Message, value: unknown): Message {
  if (value === undefined) return MISSING;
  const found = describeValue(value);
  return { en: `must be ${wanted.en}, not ${found.en}`, pt: `deve ser ${wanted.pt}, e não ${found.pt}` };
}

function oneOf(choices: readonly unknown[]): Message {
  const names = choices.map((choice) => (typeof choice === 'string' ? quote(choice) : String(choice)));
  return { en: names.join(' or '), pt: names.join(' ou ') };
}

function tooSmall({ minimum, inclusive }: z.core.$ZodIssueTooSmall, value: unknown): Message {
  if (typeof value !== 'number') return { en: 'must not be empty', pt: 'não pode ficar vazio' };
  if (minimum === 0 && inclusive) return { en: 'must not be negative', pt: 'não pode ser negativo' };
  const bound = Number(minimum);
  return inWords((n) =>
    inclusive
      ? { en: `must be at least ${n(bound)}`, pt: `deve ser no mínimo ${n(bound)}` }
      : { en: `must be above ${n(bound)}`, pt: `deve ser maior que ${n(bound)}` },
  );
}

function tooBig({ maximum, inclusive }: z.core.$ZodIssueTooBig, value: unknown): Message {
  const bound = Number(maximum);
  if (Array.isArray(value)) return tooManyEntries(value.length, bound);
  return inWords((n) => {
    if (typeof value === 'string') {
      return {
        en: `must have at most ${n(bound)} characters`,
        pt: `deve ter no máximo ${n(bound)} caracteres`,
      };
    }
    return inclusive
      ? { en: `must be at most ${n(bound)}`, pt: `deve ser no máximo ${n(bound)}` }
      : { en: `must be below ${n(bound)}`, pt: `deve ser menor que ${n(bound)}` };
  });
}

function causeOf(issue: Issue, value: unknown): Message {
  switch (issue.code) {
    case 'invalid_type':
      return mustBe(KINDS[issue.expected] ?? OBJECT, value);
    case 'invalid_value':
      return mustBe(oneOf(issue.values), value);
    case 'invalid_union':
      return 'options' in issue && issue.options
        ? mustBe(oneOf(issue.options), value)
        : mustBe(KINDS.number ?? OBJECT, value);
    case 'too_small':
      return tooSmall(issue, value);
    case 'too_big':
      return tooBig(issue, value);
    default:
      return { en: 'is not valid', pt: 'não é válido' };
  }
}

/** Zod names the unknown keys but not the known ones, so each object's fields are noted as it fails. */
function noteKnownFields(issue: z.core.$ZodRawIssue): string {
  return issue.code === 'unrecognized_keys' && issue.inst instanceof z.ZodObject
    ? Object.keys(issue.inst.shape).join(' ')
    : ' ';
}

function* explain(issue: Issue, input: unknown, base: Path): Generator<Problem> {
  const path = [...base, ...(issue.path as Path)];
  const value = valueAt(input, path);
  if (issue.code === 'unrecognized_keys') {
    for (const key of issue.keys) {
      const unknown = { en: `unknown field ${quote(key)}`, pt: `campo desconhecido ${quote(key)}` };
      yield { path, message: joinMessages([unknown, suggest(key, issue.message.split(' '))]) };
    }
    return;
  }
  const meant = issue.code === 'invalid_union' && meantForm(issue.errors);
  if (meant) for (const inner of unknownFirst(meant)) yield* explain(inner, input, path);
  else yield { path, message: causeOf(issue, value) };
}

/** Of the faults under each form that a series may take, those of the form that knows most of its fields. */
function meantForm(forms: Issue[][]): Issue[] | undefined {
  const isStrange = (issue: Issue) => issue.code === 'unrecognized_keys' && issue.path.length === 0;
  const strangers = (issues: Issue[]) =>
    issues.flatMap((issue) => (isStrange(issue) && 'keys' in issue ? issue.keys : [])).length;
  return forms
    .filter(([first]) => first.path.length > 0 || isStrange(first))
    .sort((a, b) => strangers(a) - strangers(b))[0];
}

/** Unknown fields explain missing ones. */
function unknownFirst(issues: Issue[]): Issue[] {
  const rank = (issue: Issue) => (issue.code === 'unrecognized_keys' ? 0 : 1);
  return issues.toSorted((a, b) => rank(a) - rank(b));
}

/** Where an input departs from a schema, in plain words. */
export function* shapeProblems(schema: z.ZodType, input: unknown): Generator<Problem> {
  const issues = schema.safeParse(input, { error: noteKnownFields }).error?.issues ?? [];
  for (const issue of unknownFirst(issues)) yield* explain(issue, input, []);
}

export function firstProblems(...sources: Iterable<Problem>[]): Problem[] {
  const problems: Problem[] = [];
  for (const source of sources) {
    for (const problem of source) if (problems.push(problem) === MOST_PROBLEMS) return problems;
  }
  return problems;
}

/** The input as the schema's type, or an `InputError`. */
export function parseShape<T>(schema: z.ZodType<T>, input: unknown): T {
  const problems = firstProblems(shapeProblems(schema, input));
  if (problems.length > 0) throw new InputError(problems);
  return input as T;
}
