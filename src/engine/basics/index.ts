// The door to what every layer shares: messages, refusals and small helpers for plain data.

export { isSame } from './is-same';
export {
  describeProblem,
  InputError,
  LANGUAGES,
  orRefusal,
  refuse,
  type Language,
  type Message,
  type Problem,
} from './message';
export { clamp, tidy } from './numbers';
export { setAt, valueAt, type Path } from './path';
export { entryOf, mapValues, withEntry } from './records';
export { inWords, joinMessages, quote, simplify, suggest } from './wording';
