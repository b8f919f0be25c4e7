import {
  isMonthly,
  stagesPerYear,
  type Case,
  type Series,
  isDated,
  seasonOf,
  itemsOf,
  type Item,
  type ListName,
} from '../engine/case';
import { isSame } from '../engine/basics';
import { SERVICE_FIELDS, seriesOf, spellsIn, stagesOut, stageValues, type Spell } from './dated';
import type { Field } from './fields';

type Pattern =
  | { is: 'out'; spells: Spell[] }
  | { is: 'value'; value: number; spell: Spell }
  | { is: 'growth'; rate: number; yearly: boolean; /** Of the first period. */ factor: number };

/** What it takes to name a stage. */
export interface Calendar {
  stages: number;
  /** The month of stage 1, from 0, in a monthly case. */
  firstMonth?: number;
}

export const calendarOf = (theCase: Case): Calendar => ({
  stages: theCase.horizon.stages,
  firstMonth: isMonthly(theCase) ? seasonOf(theCase.horizon, 0) % 12 : undefined,
});

/** Dated values that follow a pattern which can be said in a few words. */
export interface DatedChange extends Calendar {
  kind: 'dated';
  list: ListName;
  ids: string[];
  fields: Field[];
  /** Whether it reached all of several items that have the field. */
  all: boolean;
  pattern: Pattern;
}

/** Grown values are rounded to seven digits. */
const GROWTH_TOLERANCE = 1e-5;
const rounded = (value: number) => Number(value.toFixed(6));

function outage(was: Item, is: Item, list: ListName, { horizon }: Case): Pattern | undefined {
  if (!SERVICE_FIELDS[list].some((field) => isDated(seriesOf(is, field)))) return undefined;
  const [wasOut, out] = [was, is].map((item) => stagesOut(item, list, horizon));
  const explains = SERVICE_FIELDS[list].every((field) => {
    const [then, now] = [was, is].map((item) => stageValues(seriesOf(item, field) ?? 0, horizon));
    return now.every((value, stage) => out[stage] || value === then[stage]);
  });
  const spells = spellsIn(out.map((isOut, stage) => isOut && !wasOut[stage]));
  return explains && spells.length > 0 ? { is: 'out', spells } : undefined;
}

function patternOf(was: Series, is: Series, theCase: Case): Pattern | undefined {
  const [then, now] = [was, is].map((series) => stageValues(series, theCase.horizon));
  const [spell, ...others] = spellsIn(now.map((value, stage) => value !== then[stage]));
  if (!spell) return undefined;
  const year = stagesPerYear(theCase);
  const [period, factor] = [year ?? 1, now[0] / then[0]];
  const ratio = now[period] / then[period] / factor;
  const grown = then.map((value, stage) => value * factor * ratio ** Math.floor(stage / period));
  if (rounded(ratio) !== 1 && ratio > 0 && isSame(grown, now, GROWTH_TOLERANCE))
    return { is: 'growth', rate: rounded(ratio - 1), yearly: year !== undefined, factor: rounded(factor) };
  const [value, ...otherValues] = new Set(now.slice(spell[0], spell[1] + 1));
  return others.length + otherValues.length === 0 ? { is: 'value', value, spell } : undefined;
}

/** Items that changed in the same way share one change. */
export function datedChanges(before: Case, after: Case, list: ListName): DatedChange[] {
  const earlier = new Map(itemsOf(before, list).map((item) => [item.id, item]));
  const changes = new Map<string, DatedChange>();
  const calendar = calendarOf(after);

  function note(id: string, fields: Field[], pattern?: Pattern) {
    if (!pattern) return;
    const key = JSON.stringify([fields, pattern]);
    if (!changes.has(key))
      changes.set(key, { kind: 'dated', list, ids: [], fields, all: false, pattern, ...calendar });
    changes.get(key)?.ids.push(id);
  }

  for (const item of itemsOf(after, list)) {
    const was = earlier.get(item.id);
    if (!was || was === item) continue;
    const out = outage(was, item, list, after);
    note(item.id, SERVICE_FIELDS[list], out);
    for (const [field, value] of Object.entries(item) as [Field, unknown][]) {
      const series = seriesOf(was, field);
      if (isDated(value) && series !== undefined && !(out && SERVICE_FIELDS[list].includes(field)))
        note(item.id, [field], patternOf(series, value, after));
    }
  }
  return [...changes.values()].map((change) => {
    const holders = itemsOf(after, list).filter((item) => seriesOf(item, change.fields[0]));
    return { ...change, all: holders.length > 1 && holders.length === change.ids.length };
  });
}
