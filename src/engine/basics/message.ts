export const LANGUAGES = ['en', 'pt'] as const;
export type Language = (typeof LANGUAGES)[number];

/** A sentence for the user, in every language. Workers and readers don't know which one is shown. */
export type Message = Record<Language, string>;

/** One thing wrong with the user's input. */
export interface Problem {
  /** The field at fault, as keys from the root of the input; empty when it is the input as a whole. */
  path: (string | number)[];
  message: Message;
}

/** Input that we refuse, as opposed to a fault of ours. Shown to the user without a stack trace. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(readonly problems: Problem[]) {
    super(problems.map((problem) => describeProblem(problem, 'en')).join('\n'));
  }
}

export function refuse(message: Message, path: Problem['path'] = []): never {
  throw new InputError([{ path, message }]);
}

/** As in `thermals[3].max: must not be negative`. */
export function describeProblem({ path, message }: Problem, language: Language): string {
  return path.length > 0 ? `${describePath(path)}: ${message[language]}` : message[language];
}

export function describePath(path: Problem['path']): string {
  const keys = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`));
  return keys.join('').replace(/^\./, '');
}

/** The answer, or the `InputError` that refused it. Any other error is a fault of ours, and goes on. */
export function orRefusal<T>(answer: () => T): T | InputError {
  try {
    return answer();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
