import { useCaseFormat, useText, withUnit } from '../../../kit/words';
import { isClose, snap } from '../solving/numbers';
import { labelOf } from '../wording';
import type { ExerciseName, Question } from './questions';
import { dearestOf, type Sheet } from './solve';
import { text } from './text';

/** How a sheet's numbers, questions and tasks are written, on the screen and on paper. */
export function useWording({ stage, outcomes, reservoirs }: Sheet) {
  const t = useText(text);
  const format = useCaseFormat(stage);
  const { money, power, storage, price } = format.units;
  const perStorage = money && storage ? `${money}/${storage}` : money;
  const units = { waterValue: price, slope: perStorage, slowOutput: power };
  const unitOf = (asks: Question['asks']) => (asks in units ? units[asks as keyof typeof units] : money);

  const number = (value: number) => format.number(snap(value), Math.abs(value) < 1 ? undefined : 2);
  const isEven = outcomes.every(({ probability }) => isClose(probability, 1 / outcomes.length));
  const named = (word: string, index: number) =>
    labelOf(word, reservoirs.length > 1 ? reservoirs[index].name : undefined);
  const terms = reservoirs.map(
    (_, index) => `${named(t.asks.slope.toLowerCase(), index)} × ${named(t.storage, index)}`,
  );
  const tasks: Record<ExerciseName, string> = {
    waterValue: t.tasks.waterValue(dearestOf(outcomes) + 1, format.units.energy),
    cut: t.tasks.cut(`${t.futureCost} ≥ ${[t.asks.intercept.toLowerCase(), ...terms].join(' + ')}`),
    gap: t.tasks.gap,
  };
  return {
    t,
    format,
    tasks,
    number,
    named,
    unitOf,
    label: ({ asks, of }: Pick<Question, 'asks' | 'of'>) => withUnit(labelOf(t.asks[asks], of), unitOf(asks)),
    chance: (opening: number) =>
      isEven && outcomes.length > 1
        ? `1/${outcomes.length}`
        : format.percent(outcomes[opening].probability, 2),
  };
}
