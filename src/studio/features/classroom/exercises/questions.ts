import { readingsOf, withoutUnit } from '../../../../files/number';
import { snap, sum } from '../solving/numbers';
import {
  dearestOf,
  expected,
  slowOutputIn,
  waterValueOf,
  type Commitment,
  type NoGap,
  type Outcome,
  type Sheet,
} from './solve';

/** The shares by which an answer may be off and be right, or be called close. */
const TOLERANCE = 0.005;
const NEAR = 0.03;

export const EXERCISES = ['waterValue', 'cut', 'gap'] as const;
export type ExerciseName = (typeof EXERCISES)[number];
type Missing = NoGap | 'noReservoir';

type Mistake =
  | 'valueSign'
  | 'slopeSign'
  | 'gapSign'
  | 'oneRate'
  | 'perVolume'
  | 'wrongPlant'
  | 'notAveraged'
  | 'notWeighted'
  | 'oneOpening'
  | 'notShifted'
  | 'shiftedDown'
  | 'notForecast'
  | 'notSubtracted'
  | 'againstForecast';

export interface Question {
  asks: 'cost' | 'waterValue' | 'expectedCost' | 'slope' | 'intercept' | 'slowOutput' | 'gap';
  /** The reservoir, where there are several. */
  of?: string;
  answer: number;
  /** What each typical mistake would give. */
  mistakes: [Mistake, number][];
}

type Verdict = 'right' | 'near' | 'wrong' | 'empty' | 'notANumber' | 'otherUnit' | Mistake;

export const keyOf = ({ asks, of = '' }: Question) => `${asks}:${of}`;

const all = (mistake: Mistake, values: number[]) =>
  values.map((value): [Mistake, number] => [mistake, value]);
const nameAmong = ({ reservoirs }: Sheet, index: number) =>
  reservoirs.length > 1 ? reservoirs[index].name : undefined;

function waterValueQuestions(sheet: Sheet): Question[] {
  const opening = dearestOf(sheet.outcomes);
  const { cost, thermals } = sheet.outcomes[opening];
  const prices = sheet.stage.thermals.map((plant) => Number(plant.cost));
  const atOneRate = prices.map((price) => price * sum(thermals) * (sheet.stage.horizon.hoursPerStage ?? 1));
  return [
    { asks: 'cost', answer: cost, mistakes: all('oneRate', atOneRate) },
    ...sheet.reservoirs.map((reservoir, index): Question => {
      const value = waterValueOf(reservoir, opening);
      const mistakes = [
        ...all('valueSign', [-value]),
        ...all('perVolume', [reservoir.worths[opening].saving]),
        ...all('wrongPlant', prices),
      ];
      return { asks: 'waterValue', of: nameAmong(sheet, index), answer: value, mistakes };
    }),
  ];
}

/** The cut at the sheet's storages: the stage's expected cost there, and the line through it. */
export function cutOf({ outcomes, reservoirs }: Sheet) {
  const height = expected(outcomes);
  const slopes = reservoirs.map(({ worths }) => -expected(outcomes, (opening) => worths[opening].saving));
  return {
    height,
    slopes,
    intercept: height - sum(reservoirs.map(({ storage }, at) => slopes[at] * storage)),
  };
}

function cutQuestions(sheet: Sheet): Question[] {
  const { height, slopes, intercept } = cutOf(sheet);
  const badMeans = (values: number[]) => [
    ...all('oneOpening', values),
    ...all('notAveraged', [sum(values)]),
    ...all('notWeighted', [sum(values) / values.length]),
  ];
  return [
    { asks: 'expectedCost', answer: height, mistakes: badMeans(sheet.outcomes.map(({ cost }) => cost)) },
    ...sheet.reservoirs.map(({ worths }, index): Question => ({
      asks: 'slope',
      of: nameAmong(sheet, index),
      answer: slopes[index],
      mistakes: [['slopeSign', -slopes[index]], ...badMeans(worths.map(({ saving }) => -saving))],
    })),
    {
      asks: 'intercept',
      answer: intercept,
      mistakes: [
        ['notShifted', height],
        ['shiftedDown', 2 * height - intercept],
      ],
    },
  ];
}

function gapQuestions({ stage, outcomes: free }: Sheet, { forecast, outcomes }: Commitment): Question[] {
  const slowOutput = (outcome: Outcome) => slowOutputIn(stage, outcome);
  const [planning, inconsistent] = [expected(free), expected(outcomes)];
  const meanOutput = expected(free, (opening) => slowOutput(free[opening]));
  return [
    {
      asks: 'slowOutput',
      answer: slowOutput(forecast),
      mistakes: all('notForecast', [meanOutput, ...free.map(slowOutput)]),
    },
    {
      asks: 'gap',
      answer: inconsistent - planning,
      mistakes: [
        ['gapSign', planning - inconsistent],
        ['notSubtracted', inconsistent],
        ['againstForecast', inconsistent - forecast.cost],
      ],
    },
  ];
}

/** An exercise's questions, or why the case can't give it. */
export function questionsOf(sheet: Sheet, exercise: ExerciseName): Question[] | Missing {
  const { commitment, reservoirs } = sheet;
  if (exercise === 'gap')
    return typeof commitment === 'string' ? commitment : gapQuestions(sheet, commitment);
  if (reservoirs.length === 0) return 'noReservoir';
  return exercise === 'cut' ? cutQuestions(sheet) : waterValueQuestions(sheet);
}

/** A small answer may also be rounded to two decimals, unless that would leave little of it. */
function isWithin(value: number, target: number, share: number): boolean {
  const size = Math.abs(snap(target));
  return Math.abs(value - target) <= Math.max(share * size, Math.min(0.005, size / 20), 1e-6);
}

const numbersIn = (text: string) => Object.values(readingsOf(text)).filter((value) => value !== undefined);

/** What a number or a fraction may mean. "1.350" can be read with either decimal mark. */
function meaningsOf(text: string): number[] {
  const [above, below = '1', ...more] = text.replace(/^\s*([-−–])\s+/, '$1').split('/');
  if (more.length > 0) return [];
  return numbersIn(above)
    .flatMap((one) => numbersIn(below).map((other) => one / other))
    .filter(Number.isFinite);
}

/** An answer may bear the question's `unit`, and gets the benefit of any doubt about its decimal mark. */
export function mark({ answer, mistakes }: Question, typed: string, unit = ''): Verdict {
  if (typed.trim() === '') return 'empty';
  const plain = withoutUnit(typed, unit);
  const readings = meaningsOf(plain);
  if (readings.length === 0)
    return meaningsOf(plain.replace(/\/?\s*\p{L}.*/u, '')).length > 0 && unit ? 'otherUnit' : 'notANumber';
  const gives = (target: number, share = TOLERANCE) =>
    readings.some((value) => isWithin(value, target, share));
  if (gives(answer)) return 'right';
  return mistakes.find(([, value]) => gives(value))?.[0] ?? (gives(answer, NEAR) ? 'near' : 'wrong');
}
