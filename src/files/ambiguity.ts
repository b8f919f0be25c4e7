import { InputError, type Message } from '../engine/basics';
import type { DecimalMark } from './number';

export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];
export const YEAR_ENDS = ['start', 'end'] as const;
export const LATE_STAMPS = ['same-day', 'next-day'] as const;
export const CODE_MEANINGS = ['missing', 'zero'] as const;

/** The user's answers to what a file leaves open. */
export interface ReadOptions {
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
  /** The heading of the column that holds the inflows, where long rows have several. */
  column?: string;
  /** The calendar year that names a year which starts in another month than January. */
  yearNamedBy?: (typeof YEAR_ENDS)[number];
  /** The day of a late time, which may be the next day's local midnight written in UTC. */
  lateStamps?: (typeof LATE_STAMPS)[number];
  /** What words that we don't know stand for, in place of values. */
  codes?: (typeof CODE_MEANINGS)[number];
  /** Whether an imported name that differs from an item's only in its capitals is that item. */
  lookalikes?: 'same' | 'new';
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
