import { InputError } from '../../text/message';

/** The answer, or the `InputError` that refused it. Any other error is a fault of ours, and goes on. */
export function orRefusal<T>(answer: () => T): T | InputError {
  try {
    return answer();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
