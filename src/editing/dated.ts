import { isSame } from '../engine/basics';
import { type Horizon, type Series, seriesAt, withSpell, type Item, type ListName } from '../engine/case';
import { fieldValue, type Field } from './fields';
import { setField } from './items';

// Changes over time as people say them. Stages count from 0.

/** Both ends are included. */
export type Spell = [first: number, last: number];

/** What is 0 while an item is out of service, its capacity first. */
export const SERVICE_FIELDS: Record<ListName, Field[]> = {
  buses: [],
  lines: ['capacity', 'reverseCapacity'],
  hydros: ['maxTurbine'],
  thermals: ['max', 'min'],
  renewables: ['available'],
};

export const seriesOf = (item: object | undefined, field: Field) =>
  fieldValue(item, field) as Series | undefined;

export function stageValues(series: Series, horizon: Horizon): number[] {
  return Array.from({ length: horizon.stages }, (_, stage) => seriesAt(series, horizon, stage));
}

/** The shortest series with these values by stage. */
export function fromStageValues(values: number[]): Series {
  const length = values.findLastIndex((value) => value !== values.at(-1)) + 2;
  return length === 1 ? values[0] : { byStage: values.slice(0, length) };
}

/** The runs of stages that are marked. */
export function spellsIn(marked: boolean[]): Spell[] {
  return marked.flatMap((mark, first): Spell[] => {
    if (!mark || marked[first - 1]) return [];
    const next = marked.indexOf(false, first);
    return [[first, (next < 0 ? marked.length : next) - 1]];
  });
}

/** Whether the item is out of service, by stage. */
export function stagesOut(item: Item, list: ListName, horizon: Horizon): boolean[] {
  const limits = SERVICE_FIELDS[list].flatMap((field) => [seriesOf(item, field) ?? 0]);
  return Array.from(
    { length: horizon.stages },
    (_, stage) => limits.length > 0 && limits.every((limit) => seriesAt(limit, horizon, stage) === 0),
  );
}

/** Changes a draft in place. A plant's must-run power stops with it. */
export function takeOut(item: Item, list: ListName, horizon: Horizon, [first, last]: Spell): void {
  for (const field of SERVICE_FIELDS[list]) {
    const series = seriesOf(item, field);
    if (series) setField(item, field, withSpell(series, horizon, first, last, 0));
  }
}

/** Ends a spell out of service, with the limits that `earlier` has then, or else those next to the spell. */
export function putBack(item: Item, list: ListName, horizon: Horizon, spell: Spell, earlier?: Item): void {
  const [first, last] = spell;
  const wasOut = earlier && stagesOut(earlier, list, horizon);
  for (const field of SERVICE_FIELDS[list]) {
    const series = seriesOf(item, field);
    if (!series) continue;
    const was = seriesOf(earlier, field);
    const [now, then] = [series, was ?? 0].map((one) => stageValues(one, horizon));
    const beside = now[first - 1] ?? now[last + 1] ?? 0;
    const values = now.map((value, stage) => {
      if (stage < first || stage > last) return value;
      return was === undefined || wasOut?.[stage] ? beside : then[stage];
    });
    setField(item, field, was !== undefined && isSame(values, then) ? was : fromStageValues(values));
  }
}

/** The first `period` stages stay as they are, and each later period is `rate` above the one before. */
export function withGrowth(series: Series, horizon: Horizon, rate: number, period: number): Series {
  if (rate === 0) return series;
  return fromStageValues(
    stageValues(series, horizon).map((value, stage) =>
      stage < period ? value : Number((value * (1 + rate) ** Math.floor(stage / period)).toPrecision(7)),
    ),
  );
}
