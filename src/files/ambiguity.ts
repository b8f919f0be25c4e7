import { InputError, type Message } from '../engine/basics';
import type { DecimalMark } from './number';

export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** The user's answers to what a file leaves open. */
export interface ReadOptions {
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
  /** The heading of the column that holds the inflows, where long rows have several. */
  column?: string;
}

export interface Question {
  option: keyof ReadOptions;
  choices: { value: string; label: Message }[];
}

/** Input with more than one reading. Read it again with the option set to one of the choices. */
export class AmbiguousInput extends InputError {
  constructor(
    message: Message,
    readonly question: Question,
  ) {
    super([{ path: [], message }]);
  }
}
