import { isSame } from '../engine/basics';
import {
  asRuled,
  baseOf,
  hasRules,
  withParts,
  type PlainSeries,
  type Series,
  type Spell,
} from '../engine/case';
import type { Field } from './fields';
import { setField } from './items';

// A series' growth and spells, as people say them. A holder is an item, or the case for its own series; these
// functions change a draft of it in place. Stages count from 1, as in the case.

export type Span = Pick<Spell, 'from' | 'to'>;

/** An outage is a spell of 0 in all of an item's limits at once. */
export type Rule =
  | ({ is: 'outage' } & Span)
  | ({ is: 'spell'; field: Field } & Spell)
  | { is: 'growth'; field: Field; rate: number; every: number };

/** What is 0 while a plant or a line is out of service, its capacity first. */
const LIMITS: Field[][] = [['max', 'min'], ['capacity', 'reverseCapacity'], ['maxTurbine'], ['available']];

/** None for what can't be out of service. */
export const limitsOf = (holder: object): Field[] => LIMITS.find(([capacity]) => capacity in holder) ?? [];

const seriesOf = (holder: object, field: Field): Series | undefined => Reflect.get(holder, field);
const spellsOf = (holder: object, field: Field) => asRuled(seriesOf(holder, field) ?? 0).spells ?? [];

const spanOf = ({ from, to }: Span): Span => (to === undefined ? { from } : { from, to });
const spellFor = (rule: Span & { value?: number }): Spell => ({ ...spanOf(rule), value: rule.value ?? 0 });

/** The limits that an outage must reach: one that is 0 or left out needs none. */
const liveLimits = (holder: object) => limitsOf(holder).filter((field) => seriesOf(holder, field));

function outagesOf(holder: object): Spell[] {
  const [capacity, ...others] = liveLimits(holder);
  if (capacity !== limitsOf(holder)[0]) return [];
  return spellsOf(holder, capacity).filter(
    (spell) =>
      spell.value === 0 && others.every((field) => spellsOf(holder, field).some((one) => isSame(one, spell))),
  );
}

function outageTest(holder: object, field: Field): (spell: Spell) => boolean {
  const outages = limitsOf(holder).includes(field) ? outagesOf(holder) : [];
  return (spell) => outages.some((outage) => isSame(outage, spell));
}

export function rulesOf(holder: object): Rule[] {
  const own = (Object.entries(holder) as [Field, unknown][]).flatMap(([field, series]): Rule[] => {
    if (!hasRules(series)) return [];
    const { growth, spells = [] } = series;
    const isOutage = outageTest(holder, field);
    return [
      ...(growth?.rate ? [{ is: 'growth' as const, field, ...growth }] : []),
      ...spells
        .filter((spell) => !isOutage(spell))
        .map((spell) => ({ is: 'spell' as const, field, ...spell })),
    ];
  });
  return [...own, ...outagesOf(holder).map((spell): Rule => ({ is: 'outage', ...spanOf(spell) }))];
}

export const bearsOn = (holder: object, rule: Rule, field: Field) =>
  rule.is === 'outage' ? limitsOf(holder).includes(field) : rule.field === field;

/** The outage before an item enters service. */
export const isEntry = (rule: Rule) => rule.is === 'outage' && rule.from === 1 && rule.to !== undefined;
export const isRetirement = (rule: Rule) => rule.is === 'outage' && rule.to === undefined;

/** Whether an item can have only one of the two, so that a new one corrects the old. */
export function excludes(one: Rule, other: Rule): boolean {
  if (one.is === 'outage' || other.is === 'outage') return isSame(one, other);
  if (one.field !== other.field) return false;
  return one.is === 'spell' && other.is === 'spell'
    ? isSame(spanOf(one), spanOf(other))
    : one.is === other.is;
}

/** A field's series, or the one that it starts from: a limit that was 0 joins its item's outages. */
function startingSeries(holder: object, field: Field): Series {
  const series = seriesOf(holder, field) ?? (field === 'reverseCapacity' ? seriesOf(holder, 'capacity') : 0);
  return series || withParts(0, { spells: limitsOf(holder).includes(field) ? outagesOf(holder) : [] });
}

/** Gives a field other numbers, under the rules that it has. */
export function setBase(holder: object, field: Field, base: PlainSeries | undefined): void {
  const hasOwnRules = rulesOf(holder).some((rule) => rule.is !== 'outage' && rule.field === field);
  const isCapacity = field === limitsOf(holder)[0];
  if (!base && !hasOwnRules && !(isCapacity && base === 0)) return setField(holder, field, base);
  const empty = field === 'reverseCapacity' ? baseOf(seriesOf(holder, 'capacity') ?? 0) : 0;
  setField(holder, field, withParts(startingSeries(holder, field), { base: base ?? empty }));
}

/** An outage outweighs any other value, so a new spell goes before the outages that end the list. */
export function addRule(holder: object, rule: Rule): void {
  for (const rival of rulesOf(holder).filter((other) => excludes(rule, other))) removeRule(holder, rival);
  if (rule.is === 'outage') {
    for (const field of liveLimits(holder))
      editSpells(holder, field, (spells) => [...spells, spellFor(rule)]);
    return;
  }
  const series = startingSeries(holder, rule.field);
  if (rule.is === 'growth') {
    const growth = { rate: rule.rate, every: rule.every };
    if (baseOf(series) && growth.rate) setField(holder, rule.field, withParts(series, { growth }));
    return;
  }
  const { spells = [] } = asRuled(series);
  const isOutage = outageTest(holder, rule.field);
  const place = spells.findLastIndex((spell) => !isOutage(spell)) + 1;
  setField(holder, rule.field, withParts(series, { spells: spells.toSpliced(place, 0, spellFor(rule)) }));
}

export function removeRule(holder: object, rule: Rule): void {
  if (rule.is !== 'growth') return replaceSpell(holder, rule, []);
  setField(holder, rule.field, withParts(seriesOf(holder, rule.field) ?? 0, { growth: undefined }));
}

/** Puts one rule in another's place, which matters where spells overlap. Either may be missing. */
export function replaceRule(holder: object, old?: Rule, next?: Rule): void {
  const isInPlace =
    (old?.is === 'outage' && next?.is === 'outage') ||
    (old?.is === 'spell' && next?.is === 'spell' && old.field === next.field);
  if (isInPlace) return replaceSpell(holder, old, [spellFor(next)]);
  if (old) removeRule(holder, old);
  if (next) addRule(holder, next);
}

function replaceSpell(holder: object, rule: Rule & Span, by: Spell[]): void {
  for (const field of rule.is === 'outage' ? liveLimits(holder) : [rule.field])
    editSpells(holder, field, (spells) => spells.flatMap((one) => (isSame(one, spellFor(rule)) ? by : one)));
}

function editSpells(holder: object, field: Field, edit: (spells: Spell[]) => Spell[]): void {
  const spells = edit(spellsOf(holder, field));
  setField(holder, field, withParts(seriesOf(holder, field) ?? 0, { spells }));
}

/** Writes a holder's series just as `source` does wherever they mean the same, so that its results are found again. */
export function matchSpelling(holder: object, source: object, fields: readonly Field[]): void {
  const meaning = (from: object, field: Field) => {
    const { spells = [], ...rest } = asRuled(startingSeries(from, field));
    return { ...rest, spells: spells.map((spell) => JSON.stringify(spellFor(spell))).sort() };
  };
  for (const field of fields)
    if (isSame(meaning(holder, field), meaning(source, field)))
      setField(holder, field, seriesOf(source, field));
}

/** Gives a field the numbers and the rules that it has in `source`. Outages come and go in all limits at once. */
export function copySeries(holder: object, source: object, field: Field): void {
  const bearing = (from: object) => rulesOf(from).filter((rule) => bearsOn(from, rule, field));
  const series = seriesOf(source, field);
  for (const rule of bearing(holder)) removeRule(holder, rule);
  setBase(holder, field, series && baseOf(series));
  for (const rule of bearing(source)) addRule(holder, rule);
  matchSpelling(holder, source, [field, ...limitsOf(holder)]);
}
