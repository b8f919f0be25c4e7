import { InputError, type Message, type Problem } from '../basics/message';
import { blockProblems } from './block-rules';
import { LISTS, type ListName } from './lists';
import { inflowProblems } from './inflow-rules';
import { beginningOf, findOversize } from './limits';
import { valueAt } from '../basics/path';
import { CASE_FORMAT, caseSchema, type Case } from './schema';
import { ruleProblems } from './series-rules';
import { firstProblems, shapeProblems } from './shape-problems';
import { systemProblems } from './system-rules';
import { joinMessages, quote } from '../basics/wording';

const ITEM_NAMES: Record<ListName, Message> = {
  buses: { en: 'bus', pt: 'barra' },
  lines: { en: 'line', pt: 'linha' },
  hydros: { en: 'hydro', pt: 'hidrelétrica' },
  thermals: { en: 'plant', pt: 'usina' },
  renewables: { en: 'renewable', pt: 'renovável' },
};

/** What makes it pointless to look at the fields. */
function wholeCaseProblem(input: unknown): Problem | undefined {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    const message = {
      en: 'This is not a case: a case is one JSON object, with format, name, horizon, buses and thermals.',
      pt: 'Isto não é um caso: um caso é um objeto JSON, com format, name, horizon, buses e thermals.',
    };
    return { path: [], message };
  }
  const format = valueAt(input, ['format']);
  if (Number.isInteger(format) && Number(format) > CASE_FORMAT) {
    const message = {
      en: `the case is in format ${format}, and this version of Headwater reads format ${CASE_FORMAT}. Open it in a newer version`,
      pt: `o caso está no formato ${format}, e esta versão do Headwater lê o formato ${CASE_FORMAT}. Abra-o em uma versão mais nova`,
    };
    return { path: ['format'], message };
  }
  return findOversize(input);
}

/** People know a plant by its id, and not by its place in the list. */
function withItemId(problem: Problem, input: unknown): Problem {
  const [field, index, key] = problem.path;
  const list = LISTS.find((name) => name === field);
  const id = list && valueAt(input, [list, index, 'id']);
  if (!list || typeof id !== 'string' || key === 'id') return problem;
  const { en, pt } = ITEM_NAMES[list];
  const item = { en: ` (${en} ${quote(id)})`, pt: ` (${pt} ${quote(id)})` };
  return { ...problem, message: joinMessages([problem.message, item]) };
}

const FIRST_VALUES = 50_000;

/** Zod words every fault before it answers, so a huge case that is wrong throughout is judged by its beginning. */
function findMisshapen(input: unknown): Problem[] {
  for (const part of new Set([beginningOf(input, FIRST_VALUES), input])) {
    const problems = firstProblems(shapeProblems(caseSchema, part));
    if (problems.length > 0) return problems;
  }
  return [];
}

/** What is wrong with a would-be case (the first things, if there are many); empty when it is valid. */
export function findProblems(input: unknown): Problem[] {
  const fatal = wholeCaseProblem(input);
  if (fatal) return [fatal];
  const misshapen = findMisshapen(input);
  const problems =
    misshapen.length > 0
      ? misshapen
      : firstProblems(
          ruleProblems(input as Case),
          systemProblems(input as Case),
          blockProblems(input as Case),
          inflowProblems(input as Case),
        );
  return problems.map((problem) => withItemId(problem, input));
}

/** Returns the input as a case, or throws an `InputError`. */
export function parseCase(input: unknown): Case {
  const problems = findProblems(input);
  if (problems.length > 0) throw new InputError(problems);
  return input as Case;
}
