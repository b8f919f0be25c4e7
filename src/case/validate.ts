import { InputError, type Problem } from '../text/message';
import { caseSchema, type Case } from './schema';

/** Everything wrong with a would-be case; empty when it is valid. */
export function findProblems(input: unknown): Problem[] {
  const issues = caseSchema.safeParse(input).error?.issues ?? [];
  return issues.map(({ path, message }) => ({
    path: path as Problem['path'],
    message: { en: message, pt: message },
  }));
}

/** Returns the input as a case, or throws an `InputError`. */
export function parseCase(input: unknown): Case {
  const problems = findProblems(input);
  if (problems.length > 0) throw new InputError(problems);
  return input as Case;
}
